package splinterview.proof;

import java.util.List;
import splinterview.logic.Constraint;
import splinterview.logic.Term;

/** A case distinction whose branches cover the integers. */
public sealed interface Split {
    int branches();

    List<Fact> premises();

    /** A new fact that stands for the assumption of a branch. */
    Fact assume(int branch);

    String rule();

    /** The paper's Splin on a bound t ≤ 0: the splinters t + i = 0 for i = 0…s, and last the rest, t + s + 1 ≤ 0. */
    record Splin(Fact bound, int s) implements Split {
        @Override
        public int branches() {
            return s + 2;
        }

        @Override
        public List<Fact> premises() {
            return List.of(bound);
        }

        @Override
        public Fact assume(int branch) {
            return bound.derive(
                    form -> branch <= s
                            ? Constraint.zero(form.term().plus(branch))
                            : Constraint.atMostZero(form.term().plus(branch)),
                    new Justification.Assume(this, branch));
        }

        @Override
        public String rule() {
            return "Splin";
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Splin that && bound.equals(that.bound) && s == that.s;
        }

        @Override
        public int hashCode() {
            return 31 * bound.hashCode() + s;
        }
    }

    /** t ≤ 0 or t ≥ 1, for a plain term t with the local variables of at most one side. */
    record Branch(Term term) implements Split {
        @Override
        public int branches() {
            return 2;
        }

        @Override
        public List<Fact> premises() {
            return List.of();
        }

        @Override
        public Fact assume(int branch) {
            Constraint half =
                    Constraint.atMostZero(branch == 0 ? term : term.negate().plus(1));
            return new Fact(half, half, new Justification.Assume(this, branch));
        }

        @Override
        public String rule() {
            return "Branch";
        }
    }
}
