package splinterview.explain.cuts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import splinterview.engine.versions.Renaming;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.Subformulas;

/** What a guide can take from a formula, without versions, so that it holds for all cuts. */
public final class GuideTerms {
    private GuideTerms() {}

    /** The terms that the formula restricts: 2i − j for j₃ ≠ 2i₃, and x mod 4 for 4 ∣ x₁ + 1. */
    public static List<Term> of(Formula formula, Versions versions) {
        Renaming renaming = new Renaming(versions::programVariable, Budget.unlimited());
        Set<Term> terms = new LinkedHashSet<>();
        for (Formula atom : Subformulas.atoms(formula, Budget.unlimited())) {
            if (atom instanceof Constraint constraint && hasOneVersionEach(atom, versions)) {
                terms.add(primitive(renaming.apply(constraint.term())));
            } else if (atom instanceof Formula.Stride stride && hasOneVersionEach(atom, versions)) {
                terms.add(Ceiling.mod(renaming.apply(stride.term()).linear(), stride.period()));
            }
        }
        return terms.stream().filter(term -> !term.isConstant()).toList();
    }

    /** An atom such as i₁ = i₀ + 1 relates two states, and so restricts no term of one. */
    private static boolean hasOneVersionEach(Formula atom, Versions versions) {
        return variables(atom, versions).size() == Variables.of(atom).size();
    }

    private static Term primitive(Term term) {
        if (term.isConstant()) {
            return term;
        }
        Term linear = term.linear().divide(term.gcd());
        return linear.coefficient(0).signum() < 0 ? linear.negate() : linear;
    }

    /** The program variables of a formula. */
    public static List<Variable> variables(Formula formula, Versions versions) {
        return Variables.of(formula).stream()
                .map(versions::programVariable)
                .distinct()
                .toList();
    }
}
