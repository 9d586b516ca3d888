package splinterview.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.purification.AuxiliaryVariables;
import splinterview.proof.purification.Purifier;

/** Reads one side of a problem that has no Boolean structure as a list of hypotheses. */
final class HypothesisReader {
    private final Side side;
    private final List<Hypothesis> hypotheses;
    private final Purifier purifier;
    private final Set<Formula> seen = new HashSet<>();
    private final Set<Ceiling> linearCeilings = new HashSet<>();
    private Formula source = Formula.TRUE;
    private int line;

    private HypothesisReader(Side side, AuxiliaryVariables auxiliaries, List<Hypothesis> hypotheses) {
        this.side = side;
        this.hypotheses = hypotheses;
        this.purifier = new Purifier(side, auxiliaries, this::define, Budget.unlimited());
    }

    /** Empty if the problem has Boolean structure. */
    static Optional<Conjunction> read(Problem problem) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        AuxiliaryVariables auxiliaries = new AuxiliaryVariables(problem.locality());
        for (Side side : Side.values()) {
            HypothesisReader reader = new HypothesisReader(side, auxiliaries, hypotheses);
            for (Assertion assertion : problem.assertions(side)) {
                reader.line = assertion.line();
                if (!reader.read(assertion.formula(), true)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Conjunction(hypotheses, auxiliaries.locality()));
    }

    /** False if the formula needs a case split. */
    private boolean read(Formula formula, boolean positive) {
        if (formula instanceof Formula.Not not) {
            return read(not.body(), !positive);
        }
        source = positive ? formula : Formula.not(formula);
        if (!seen.add(source)) {
            return true;
        }
        if (formula instanceof Junction junction && junction.isAnd() == positive) {
            for (Formula part : junction.parts()) {
                if (!read(part, positive)) {
                    return false;
                }
            }
        } else if (source instanceof Constraint constraint && hasNoConditional(constraint.term())) {
            add(constraint.with(purifier.pure(constraint.term())));
        } else if (formula instanceof Formula.Stride stride && hasNoConditional(stride.term())) {
            purifier.asserted(stride, positive).forEach(this::add);
        } else if (source.equals(Formula.FALSE)) {
            add(Constraint.atMostZero(Term.constant(1)));
        } else {
            return source.equals(Formula.TRUE);
        }
        return true;
    }

    private boolean hasNoConditional(Term term) {
        for (int i = term.size() - 1; i >= 0 && !(term.symbol(i) instanceof Variable); i--) {
            if (!(term.symbol(i) instanceof Ceiling ceiling)
                    || (linearCeilings.add(ceiling) && !hasNoConditional(ceiling.numerator()))) {
                return false;
            }
        }
        return true;
    }

    /** Without conditionals, a definition is the two bounds of a ceiling. */
    private void define(Formula bounds) {
        ((Junction) bounds).parts().forEach(bound -> add((Constraint) bound));
    }

    private void add(Constraint constraint) {
        hypotheses.add(new Hypothesis(constraint, side, source, line));
    }
}
