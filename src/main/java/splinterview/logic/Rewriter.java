package splinterview.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import splinterview.limits.Budget;

/** Rebuilds a formula from the leaves up, each shared part once. Subclasses override the cases that they change. */
public class Rewriter {
    protected final Budget budget;
    private final Map<Formula, Formula> formulas = new HashMap<>();
    private final Map<Symbol, Term> symbols = new HashMap<>();

    protected Rewriter(Budget budget) {
        this.budget = budget;
    }

    public final Formula apply(Formula formula) {
        Formula result = formulas.get(formula);
        if (result == null) {
            budget.tick();
            result = rewrite(formula);
            formulas.put(formula, result);
        }
        return result;
    }

    public final Term apply(Term term) {
        Term.Builder changes = null;
        for (int i = 0; i < term.size(); i++) {
            Symbol symbol = term.symbol(i);
            Term value = apply(symbol);
            if (!value.equals(Term.of(symbol))) {
                changes = changes == null ? new Term.Builder().add(BigInteger.ONE, term) : changes;
                changes.add(term.coefficient(i).negate(), symbol).add(term.coefficient(i), value);
            }
        }
        return changes == null ? term : changes.build();
    }

    private Term apply(Symbol symbol) {
        Term result = symbols.get(symbol);
        if (result == null) {
            budget.tick();
            result = rewrite(symbol);
            symbols.put(symbol, result);
        }
        return result;
    }

    /** ⊤ or ⊥ for an atom whose term is constant, and else the formula itself. */
    public static Formula folded(Formula formula) {
        if (formula instanceof Constraint constraint && constraint.term().isConstant()) {
            return Formula.of(!constraint.isContradiction());
        }
        if (formula instanceof Formula.Stride stride && stride.term().isConstant()) {
            return Formula.of(Integers.divides(stride.period(), stride.term().constant()));
        }
        return formula;
    }

    /** By default, the same connective or relation over the rewritten parts. */
    protected Formula rewrite(Formula formula) {
        if (formula instanceof Constraint constraint) {
            return constraint.with(apply(constraint.term()));
        }
        if (formula instanceof Formula.Stride stride) {
            return new Formula.Stride(stride.period(), apply(stride.term()));
        }
        if (formula instanceof Formula.Not not) {
            return Formula.not(apply(not.body()));
        }
        if (formula instanceof Junction junction) {
            List<Formula> parts = new ArrayList<>();
            for (Formula part : junction.parts()) {
                parts.add(apply(part));
            }
            return Junction.of(junction.connective(), parts);
        }
        if (formula instanceof Formula.Exists exists) {
            return new Formula.Exists(exists.index(), exists.from(), exists.to(), apply(exists.body()));
        }
        return formula;
    }

    /** By default, the same symbol over the rewritten parts. */
    protected Term rewrite(Symbol symbol) {
        if (symbol instanceof Ceiling ceiling) {
            return Ceiling.of(apply(ceiling.numerator()), ceiling.divisor());
        }
        if (symbol instanceof Conditional conditional) {
            return Conditional.of(
                    apply(conditional.condition()), apply(conditional.then()), apply(conditional.otherwise()));
        }
        return Term.of(symbol);
    }
}
