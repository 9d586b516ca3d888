package splinterview.solver.simplex;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Integers;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;

/** Replays Farkas multipliers as a chain of Sums, in an order that cancels variables early and keeps facts short. */
public final class FarkasReplay {
    private final List<Farkas.Summand<Fact>> summands;
    private final boolean[] used;
    /** For each variable, the summands that have it. */
    private final Map<Symbol, Deque<Integer>> holders = new HashMap<>();

    private int firstUnused;

    private FarkasReplay(List<Farkas.Summand<Fact>> summands) {
        this.summands = summands;
        this.used = new boolean[summands.size()];
        for (int i = 0; i < summands.size(); i++) {
            Term t = summands.get(i).tag().term();
            for (int j = 0; j < t.size(); j++) {
                holders.computeIfAbsent(t.symbol(j), key -> new ArrayDeque<>(2)).add(i);
            }
        }
    }

    /**
     * A fact whose term is Σ kᵢtᵢ over the shown forms, divided by a positive number. A single summand gives its own
     * fact, so an equality may then have the other sign. There must be a summand.
     */
    public static Fact replay(Farkas<Fact> multipliers, Budget budget) {
        return new FarkasReplay(multipliers.summands()).chain(budget);
    }

    private Fact chain(Budget budget) {
        Farkas.Summand<Fact> start = take(next(Term.ZERO));
        Fact sum = start.tag();
        BigInteger factor = start.factor();
        for (int i = 1; i < summands.size(); i++) {
            budget.tick(1 + sum.term().size() / 8 + LongNumbers.ticks(sum.term()));
            Farkas.Summand<Fact> summand = take(next(sum.term()));
            BigInteger g = Integers.gcd(factor, summand.factor());
            sum = add(factor.divide(g), sum, summand.factor().divide(g), summand.tag());
            factor = g;
        }
        return sum;
    }

    private Farkas.Summand<Fact> take(int index) {
        used[index] = true;
        return summands.get(index);
    }

    /** A summand with the variable of the sum so far that the fewest others have. */
    private int next(Term sum) {
        Deque<Integer> fewest = null;
        for (int i = 0; i < sum.size(); i++) {
            Deque<Integer> candidates = Objects.requireNonNull(holders.get(sum.symbol(i)));
            while (!candidates.isEmpty() && used[candidates.element()]) {
                candidates.remove();
            }
            if (!candidates.isEmpty() && (fewest == null || candidates.size() < fewest.size())) {
                fewest = candidates;
            }
        }
        while (used[firstUnused]) {
            firstUnused++;
        }
        return fewest == null ? firstUnused : fewest.element();
    }

    /** Where a variable cancels, the premises stand as in a projection or a substitution. */
    private static Fact add(BigInteger k, Fact sum, BigInteger l, Fact next) {
        Term t = next.term();
        for (int i = 0; i < t.size(); i++) {
            BigInteger a = sum.term().coefficient(t.symbol(i));
            if (a.multiply(k).add(t.coefficient(i).multiply(l)).signum() == 0) {
                Optional<Variable> cancelled = Optional.of(t.variable(i));
                return next.isEquality() || (!sum.isEquality() && a.signum() > 0)
                        ? Fact.sum(k, sum, l, next, cancelled)
                        : Fact.sum(l, next, k, sum, cancelled);
            }
        }
        return Fact.sum(k, sum, l, next, Optional.empty());
    }
}
