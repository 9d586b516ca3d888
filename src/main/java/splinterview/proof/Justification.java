package splinterview.proof;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** The rule that gives a fact. */
public sealed interface Justification {
    List<Fact> premises();

    /** The rule's name on screen and in exports. */
    String rule();

    /** A constraint of A or B. */
    record Hyp(Hypothesis hypothesis) implements Justification {
        @Override
        public List<Fact> premises() {
            return List.of();
        }

        @Override
        public String rule() {
            return hypothesis.constraint().isEquality() ? "HypEq" : "HypIn";
        }
    }

    /**
     * k₁t₁ + k₂t₂, where the factor of an inequality is positive. In a projection the first premise is the upper
     * bound and the second the lower; in a substitution the second is the equality.
     *
     * @param eliminated the variable of the shown forms that the factors were chosen to cancel, if there is one
     */
    record Sum(BigInteger k1, Fact first, BigInteger k2, Fact second, Optional<Variable> eliminated)
            implements Justification {
        @Override
        public List<Fact> premises() {
            return List.of(first, second);
        }

        /** Whether this is Fourier-Motzkin's combination of two bounds on a variable. */
        public boolean isProjection() {
            return eliminated.isPresent() && !first.isEquality() && !second.isEquality();
        }

        @Override
        public String rule() {
            return isProjection() ? "Proj" : eliminated.isPresent() ? "ElimEq" : "Sum";
        }
    }

    /** The paper's 𝒯. */
    record Tighten(Fact premise) implements Justification {
        @Override
        public List<Fact> premises() {
            return List.of(premise);
        }

        @Override
        public String rule() {
            return "Tighten";
        }
    }

    /** t/g, for a positive g that divides everything. */
    record Scale(Fact premise, BigInteger g) implements Justification {
        @Override
        public List<Fact> premises() {
            return List.of(premise);
        }

        @Override
        public String rule() {
            return "Scale";
        }
    }

    /**
     * Pugh's mod-hat equality, with m = |a| + 1 for the variable's coefficient a in the pivot. It only changes
     * variables: its plain form is the pivot's.
     *
     * @param definition σ as a term over the variables of the pivot's shown form
     */
    record Rename(Fact pivot, Variable variable, BigInteger m, Variable sigma, Term definition)
            implements Justification {
        @Override
        public List<Fact> premises() {
            return List.of(pivot);
        }

        @Override
        public String rule() {
            return "Rename";
        }
    }

    /** What one branch of a split assumes. */
    record Assume(Split split, int branch) implements Justification {
        @Override
        public List<Fact> premises() {
            return split.premises();
        }

        @Override
        public String rule() {
            return "Assume";
        }
    }
}
