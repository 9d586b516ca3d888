package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Locality;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;
import splinterview.solver.omega.VariableBounds;

/**
 * Projects the local variables whose projection is exact and makes the system smaller, those in the shortest facts
 * first. An unrolled loop collapses in n log n time, where the simplex would fill in n² entries.
 */
final class FourierMotzkin {
    /** Rejected projections may together cost this many passes over the system. */
    private static final int FAILED_PASSES = 8;

    private static final int IMBALANCE = 16;

    /** A variable, with the number of entries in its facts when it was queued. */
    private record Candidate(Variable variable, long entries) {}

    private final Locality locality;
    private final Budget budget;
    private final Map<Constraint, Fact> facts = new LinkedHashMap<>();
    private final Map<Variable, Set<Fact>> occurrences = new HashMap<>();
    private final Queue<Candidate> waiting =
            new PriorityQueue<>(Comparator.comparingLong(Candidate::entries).thenComparing(Candidate::variable));
    private final Set<Variable> queued = new LinkedHashSet<>();
    private final Deque<VariableBounds> projected = new ArrayDeque<>();

    FourierMotzkin(List<Fact> given, Locality locality, Budget budget) {
        this.locality = locality;
        this.budget = budget;
        given.forEach(this::enter);
        long allowance = FAILED_PASSES * entries(given);
        while (!waiting.isEmpty() && allowance > 0) {
            Candidate next = waiting.remove();
            Variable x = next.variable();
            List<Fact> bounds = List.copyOf(factsWith(x));
            long entries = entries(bounds);
            budget.tick(bounds.size());
            if (entries > next.entries()) {
                waiting.add(new Candidate(x, entries));
            } else {
                queued.remove(x);
                allowance -= !isCheap(bounds) || project(x, bounds) ? 0 : entries;
            }
        }
    }

    List<Fact> facts() {
        return List.copyOf(facts.values());
    }

    /** Gives the projected variables values. */
    void extend(Map<Variable, BigInteger> values) {
        projected.forEach(
                bounds -> values.put(bounds.variable(), bounds.fit(values).orElseThrow()));
    }

    /** A projection copies the longest fact, which keeps the total at n log n only if the next is of similar length. */
    private static boolean isCheap(List<Fact> bounds) {
        int[] sizes =
                bounds.stream().mapToInt(fact -> fact.term().size()).sorted().toArray();
        return bounds.stream().noneMatch(Fact::isEquality)
                && (sizes.length < 2 || sizes[sizes.length - 1] <= IMBALANCE * sizes[sizes.length - 2]);
    }

    private boolean project(Variable x, List<Fact> all) {
        VariableBounds bounds = VariableBounds.of(x, all);
        if (bounds.pairs() > all.size() || !bounds.isExact()) {
            return false;
        }
        budget.tick(entries(all));
        all.forEach(fact -> budget.tick(LongNumbers.ticks(fact.term())));
        List<Fact> shadow = new ArrayList<>();
        for (Fact upper : bounds.upper()) {
            bounds.lower()
                    .forEach(lower ->
                            shadow.add(bounds.project(upper, lower).tightened().scaled()));
        }
        shadow.removeIf(this::isRedundant);
        if (entries(shadow) >= entries(all) || links(shadow) >= Math.max(1, links(all))) {
            return false;
        }
        all.forEach(this::leave);
        shadow.forEach(this::enter);
        projected.push(bounds);
        return true;
    }

    private static long entries(List<Fact> facts) {
        return facts.stream().mapToLong(fact -> fact.term().size()).sum();
    }

    /** The number of facts that are more than a bound on one variable. */
    private static long links(List<Fact> facts) {
        return facts.stream().filter(fact -> fact.term().size() > 1).count();
    }

    private boolean isRedundant(Fact fact) {
        Fact rival = facts.get(fact.shown().direction());
        return (rival != null && rival.term().constant().compareTo(fact.term().constant()) >= 0)
                || (!fact.isEquality() && followsFromRanges(fact.term()));
    }

    /** Whether t ≤ 0 holds throughout the box of the bounds on single variables. */
    private boolean followsFromRanges(Term t) {
        BigInteger most = t.constant();
        for (int i = 0; i < t.size(); i++) {
            Term x = Term.of(t.symbol(i));
            Fact bound = facts.get(Constraint.atMostZero(t.coefficient(i).signum() > 0 ? x : x.negate()));
            if (bound == null) {
                return false;
            }
            most = most.subtract(t.coefficient(i).abs().multiply(bound.term().constant()));
        }
        return most.signum() <= 0;
    }

    private void enter(Fact fact) {
        if (isRedundant(fact)) {
            return;
        }
        Fact weaker = facts.get(fact.shown().direction());
        if (weaker != null) {
            leave(weaker);
        }
        facts.put(fact.shown().direction(), fact);
        Term t = fact.term();
        for (int i = 0; i < t.size(); i++) {
            Variable x = t.variable(i);
            factsWith(x).add(fact);
            if (!locality.isShared(x) && queued.add(x)) {
                waiting.add(new Candidate(x, t.size()));
            }
        }
    }

    private void leave(Fact fact) {
        facts.remove(fact.shown().direction());
        for (int i = 0; i < fact.term().size(); i++) {
            factsWith(fact.term().variable(i)).remove(fact);
        }
    }

    private Set<Fact> factsWith(Variable x) {
        return occurrences.computeIfAbsent(x, key -> new LinkedHashSet<>());
    }
}
