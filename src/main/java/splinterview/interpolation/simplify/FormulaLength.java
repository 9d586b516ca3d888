package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Junction;
import splinterview.logic.Symbol;
import splinterview.logic.Term;

/** What the simplifier minimises: about the number of symbols in print, where a repeated part is written once. */
final class FormulaLength {
    /** A repeated part costs its name. */
    private static final int REFERENCE = 2;
    /** The signs of ∃ j ∈ {0…s}. */
    private static final int QUANTIFIER = 9;

    private final Set<Object> written = new HashSet<>();

    private FormulaLength() {}

    static long of(Formula formula) {
        return new FormulaLength().formula(formula);
    }

    private long formula(Formula formula) {
        if (formula instanceof Formula.Not not) {
            return 1 + formula(not.body());
        }
        if (formula instanceof Formula.Truth || formula instanceof Formula.Proposition) {
            return 1;
        }
        if (!written.add(formula)) {
            return REFERENCE;
        }
        if (formula instanceof Constraint constraint) {
            return constraint(constraint);
        }
        if (formula instanceof Formula.Stride stride) {
            return 4 + sum(stride.term().linear());
        }
        if (formula instanceof Formula.Exists exists) {
            return QUANTIFIER + formula(exists.body());
        }
        long length = 1;
        for (Formula part : ((Junction) formula).parts()) {
            length += formula(part);
        }
        return length;
    }

    private long constraint(Constraint constraint) {
        return AxisRestriction.ofLiteral(constraint)
                .map(AxisRestriction::axis)
                .filter(AtomAxis::isPeriodic)
                .map(axis -> 5 + sum(axis.u()))
                .orElseGet(() -> 2 + sum(constraint.term().linear()));
    }

    private long sum(Term term) {
        boolean hasConstant = term.constant().signum() != 0 || term.isConstant();
        long length = hasConstant ? 1 : 0;
        length += length + term.size() > 1 ? 1 : 0;
        for (int i = 0; i < term.size(); i++) {
            BigInteger k = term.coefficient(i);
            length += symbol(term.symbol(i)) + (Integers.isUnit(k) ? 0 : 2);
        }
        return length;
    }

    private long symbol(Symbol symbol) {
        if (symbol instanceof Ceiling ceiling) {
            return written.add(symbol) ? 2 + sum(ceiling.numerator()) : REFERENCE;
        }
        if (symbol instanceof Conditional choice) {
            return written.add(symbol)
                    ? 1 + formula(choice.condition()) + sum(choice.then()) + sum(choice.otherwise())
                    : REFERENCE;
        }
        return 1;
    }
}
