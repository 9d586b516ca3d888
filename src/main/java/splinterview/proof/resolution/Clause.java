package splinterview.proof.resolution;

import java.util.ArrayList;
import java.util.List;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.proof.Conjunction;
import splinterview.proof.Refutation;

/** A disjunction of literals, with the reason why it holds. */
public abstract sealed class Clause {
    private final List<Literal> literals;

    private Clause(List<Literal> literals) {
        this.literals = List.copyOf(literals);
    }

    public final List<Literal> literals() {
        return literals;
    }

    /** The disjunction; ⊥ for the empty clause. */
    public final Formula formula() {
        return Formula.or(literals.stream().map(Literal::formula).toList());
    }

    public List<Clause> premises() {
        return List.of();
    }

    /** The rule's name on screen and in exports. */
    public abstract String rule();

    @Override
    public final String toString() {
        return literals + " by " + rule();
    }

    /** A clause of A or B. */
    public static final class Input extends Clause {
        private final Side side;
        private final int line;
        private final int assertion;

        /** A clause of the side's first assertion. */
        public Input(List<Literal> literals, Side side, int line) {
            this(literals, side, line, 0);
        }

        public Input(List<Literal> literals, Side side, int line, int assertion) {
            super(literals);
            this.assertion = assertion;
            this.side = side;
            this.line = line;
        }

        public Side side() {
            return side;
        }

        /** The position of the assertion that it comes from, among those of its side. */
        public int assertion() {
            return assertion;
        }

        /** The input line that it comes from, or 0. */
        public int line() {
            return line;
        }

        @Override
        public String rule() {
            return "Hyp";
        }
    }

    /** A clause that holds in arithmetic. */
    public static final class Lemma extends Clause {
        private final Conjunction conjunction;
        private final Refutation refutation;

        public Lemma(List<Literal> literals, Conjunction conjunction, Refutation refutation) {
            super(literals);
            this.conjunction = conjunction;
            this.refutation = refutation;
        }

        /** The opposite of each literal, in their order. A shared literal is B's, as in McMillan's labelling. */
        public Conjunction conjunction() {
            return conjunction;
        }

        public Refutation refutation() {
            return refutation;
        }

        @Override
        public String rule() {
            return "Lemma";
        }
    }

    /** One resolution of a chain: the premise has the pivot, and the clause so far has its negation. */
    public record Step(Literal pivot, Clause premise) {}

    /** What is left of the first clause after a chain of resolutions. */
    public static final class Resolvent extends Clause {
        private final Clause first;
        private final List<Step> steps;

        public Resolvent(List<Literal> literals, Clause first, List<Step> steps) {
            super(literals);
            this.first = first;
            this.steps = List.copyOf(steps);
        }

        public Clause first() {
            return first;
        }

        public List<Step> steps() {
            return steps;
        }

        @Override
        public List<Clause> premises() {
            List<Clause> premises = new ArrayList<>(steps.size() + 1);
            premises.add(first);
            steps.forEach(step -> premises.add(step.premise()));
            return premises;
        }

        @Override
        public String rule() {
            return "Res";
        }
    }
}
