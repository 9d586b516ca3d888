package splinterview.interpolation.simplify;

import java.math.BigInteger;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Rewriter;
import splinterview.logic.Symbol;
import splinterview.logic.Term;

/** Puts whole parts back into a ceiling where that saves writing a variable twice: 3x + 3⌈x/4⌉ is 3⌈5x/4⌉. */
final class CeilingFolding extends Rewriter {
    CeilingFolding(Budget budget) {
        super(budget);
    }

    @Override
    protected Formula rewrite(Formula formula) {
        if (formula instanceof Constraint constraint) {
            boolean periodic = AxisRestriction.ofLiteral(formula)
                    .filter(slice -> slice.axis().isPeriodic())
                    .isPresent();
            return periodic ? formula : constraint.with(absorb(apply(constraint.term())));
        }
        return super.rewrite(formula);
    }

    @Override
    protected Term rewrite(Symbol symbol) {
        return symbol instanceof Ceiling ceiling
                ? Ceiling.of(absorb(apply(ceiling.numerator())), ceiling.divisor())
                : super.rewrite(symbol);
    }

    private static Term absorb(Term given) {
        Term t = given;
        for (int i = 0; i < given.size(); i++) {
            if (given.symbol(i) instanceof Ceiling ceiling && t.contains(ceiling)) {
                Term outer = t;
                BigInteger k = outer.coefficient(ceiling);
                Term whole = outer.linear()
                        .filter(s ->
                                ceiling.numerator().contains(s) && Integers.divides(k.abs(), outer.coefficient(s)));
                Term inside = Term.sum(BigInteger.ONE, ceiling.numerator(), ceiling.divisor(), whole.divide(k));
                t = outer.minus(whole).replace(ceiling, Ceiling.of(inside, ceiling.divisor()));
            }
        }
        return t;
    }
}
