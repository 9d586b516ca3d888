package splinterview.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import splinterview.limits.Budget;

/** Replaces free variables by terms that use no bound variable, and folds the atoms that become constant. */
public class Substitution extends Rewriter {
    private final Map<Variable, Term> values;

    public Substitution(Map<Variable, Term> values, Budget budget) {
        super(budget);
        this.values = values;
    }

    /** The formula with each bounded quantifier written out as a disjunction. */
    public static Formula expandQuantifiers(Formula formula, Budget budget) {
        return new Rewriter(budget) {
            @Override
            protected Formula rewrite(Formula part) {
                if (!(part instanceof Formula.Exists exists)) {
                    return super.rewrite(part);
                }
                return Formula.or(
                        instances(exists, budget).stream().map(this::apply).toList());
            }
        }.apply(formula);
    }

    /** The body of a quantifier at each value of its index. */
    public static List<Formula> instances(Formula.Exists exists, Budget budget) {
        List<Formula> instances = new ArrayList<>();
        for (BigInteger i = exists.from(); i.compareTo(exists.to()) <= 0; i = i.add(BigInteger.ONE)) {
            instances.add(new Substitution(Map.of(exists.index(), Term.constant(i)), budget).apply(exists.body()));
        }
        return instances;
    }

    @Override
    protected Formula rewrite(Formula formula) {
        if (formula instanceof Formula.Exists exists && values.containsKey(exists.index())) {
            Map<Variable, Term> free = new HashMap<>(values);
            free.remove(exists.index());
            return new Substitution(free, budget).apply(formula);
        }
        return folded(super.rewrite(formula));
    }

    @Override
    protected Term rewrite(Symbol symbol) {
        Term value = symbol instanceof Variable variable ? values.get(variable) : null;
        return value != null ? value : super.rewrite(symbol);
    }
}
