package splinterview.ui.editor;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Term;
import splinterview.logic.Variables;
import splinterview.solver.encoding.Literals;

/**
 * Finds the conjunct that an input clause or a hypothesis was made from. A proof records only its side and its line, so
 * among the conjuncts there this takes the smallest that has all of the clause's literals and gates, with their signs.
 */
final class ConjunctIndex {
    /** The key of a conjunct that is this one literal. */
    private record Unit(Object literal) {}

    /** The key of a subformula that occurs with this polarity. */
    private record Signed(Formula formula, boolean positive) {}

    /** For each subformula, literal in normal form and symbol, the conjuncts that have it. */
    private final Map<Object, BitSet> having = new HashMap<>();

    private final int[] sizes;

    ConjunctIndex(List<Formula> conjuncts, Budget budget) {
        sizes = new int[conjuncts.size()];
        for (int i = 0; i < sizes.length; i++) {
            add(new Unit(key(conjuncts.get(i))), i);
            collect(conjuncts.get(i), true, i, budget);
        }
    }

    private boolean add(Object key, int conjunct) {
        BitSet set = having.computeIfAbsent(key, any -> new BitSet());
        boolean fresh = !set.get(conjunct);
        set.set(conjunct);
        return fresh;
    }

    private void collect(Formula formula, boolean positive, int conjunct, Budget budget) {
        budget.tick();
        if (formula instanceof Formula.Not not) {
            collect(not.body(), !positive, conjunct, budget);
            return;
        }
        if (!add(new Signed(formula, positive), conjunct)) {
            return;
        }
        sizes[conjunct]++;
        add(key(positive ? formula : Formula.not(formula)), conjunct);
        if (formula instanceof Junction junction) {
            junction.parts().forEach(part -> collect(part, positive, conjunct, budget));
        } else if (formula instanceof Formula.Exists exists) {
            collect(exists.body(), positive, conjunct, budget);
        } else if (formula instanceof Formula.Stride stride) {
            collect(remainderEquation(stride), positive, conjunct, budget);
        } else if (formula instanceof Constraint constraint) {
            Term t = constraint.term();
            if (constraint.isEquality() && !positive) {
                add(key(Constraint.atMostZero(t.plus(1))), conjunct);
                add(key(Constraint.atMostZero(t.negate().plus(1))), conjunct);
            }
            collect(t, conjunct, budget);
        } else if (formula instanceof Formula.Proposition proposition) {
            add(proposition.variable(), conjunct);
        }
    }

    /** The form in which the encoding states a stride. */
    private static Formula remainderEquation(Formula.Stride stride) {
        Term t = stride.term();
        t = t.isConstant() || t.coefficient(0).signum() > 0 ? t : t.negate();
        return Constraint.zero(Ceiling.mod(t.linear(), stride.period())
                .plus(t.constant().negate().mod(stride.period()).negate()));
    }

    private void collect(Term term, int conjunct, Budget budget) {
        for (int i = 0; i < term.size(); i++) {
            boolean fresh = add(term.symbol(i), conjunct);
            if (fresh && term.symbol(i) instanceof Ceiling ceiling) {
                collect(ceiling.numerator(), conjunct, budget);
            } else if (fresh && term.symbol(i) instanceof Conditional conditional) {
                collect(conditional.condition(), true, conjunct, budget);
                collect(conditional.condition(), false, conjunct, budget);
                collect(conditional.then(), conjunct, budget);
                collect(conditional.otherwise(), conjunct, budget);
            }
        }
    }

    /** The same for two literals that the encoding makes one. A gate's subformula counts with either sign. */
    private static Object key(Formula literal) {
        Formula atom = literal instanceof Formula.Not not ? not.body() : literal;
        if (atom instanceof Constraint constraint) {
            return literal instanceof Formula.Not ? Literals.of(constraint).negate() : Literals.of(constraint);
        }
        if (atom instanceof Formula.Truth truth) {
            return Literals.of(truth.value());
        }
        return atom instanceof Junction ? atom : literal;
    }

    /** The conjunct among these that has the literal or subformula itself; empty if none has. */
    BitSet having(Formula formula, BitSet among) {
        BitSet candidates = (BitSet) among.clone();
        return narrow(candidates, new Unit(key(formula))) || narrow(candidates, key(formula))
                ? smallest(candidates)
                : new BitSet();
    }

    /**
     * The source of a clause among these conjuncts. If a literal is in none, as when it defines a conditional, they are
     * all those that have the clause's other literals and its symbols.
     *
     * @param literals with each auxiliary variable replaced by what it stands for
     */
    BitSet source(List<Formula> literals, BitSet among) {
        BitSet candidates = (BitSet) among.clone();
        if (literals.size() <= 1 && narrow(candidates, new Unit(key(Formula.or(literals))))) {
            return smallest(candidates);
        }
        List<Formula> unmatched = literals.stream()
                .filter(literal -> !narrow(candidates, key(literal)))
                .toList();
        for (Formula literal : unmatched) {
            if (literal instanceof Constraint constraint) {
                for (int i = constraint.term().size() - 1; i >= 0; i--) {
                    narrow(candidates, constraint.term().symbol(i));
                }
            }
            Variables.of(literal).forEach(variable -> narrow(candidates, variable));
        }
        return unmatched.isEmpty() && !literals.isEmpty() ? smallest(candidates) : candidates;
    }

    /** Keeps the candidates that have the key, if any has. */
    private boolean narrow(BitSet candidates, Object key) {
        BitSet with = having.get(key);
        boolean any = with != null && with.intersects(candidates);
        if (any) {
            candidates.and(with);
        }
        return any;
    }

    /** Several, if they tie. */
    private BitSet smallest(BitSet candidates) {
        int least = candidates.stream().map(i -> sizes[i]).min().orElse(0);
        BitSet found = new BitSet();
        candidates.stream().filter(i -> sizes[i] == least).forEach(found::set);
        return found;
    }
}
