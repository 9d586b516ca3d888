package splinterview.engine.guide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.solver.Satisfiability;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;

/**
 * Minimal unsatisfiable cores of a query's conjuncts, by Reiter's hitting-set tree: each further core avoids a conjunct of
 * every core before it on its path. A core is made minimal by deletion.
 *
 * @param cores each in the order of the query
 * @param complete whether these are all
 */
public record MinimalCores(List<List<Conjunct>> cores, boolean complete) {
    /** At most so many cores. At a limit of the budget, it returns those that it has. */
    public static MinimalCores of(ParsedQuery query, int most, Budget budget) {
        List<Conjunct> all = query.conjuncts();
        Search search = new Search(all.stream().map(Conjunct::formula).toList(), budget);
        boolean complete;
        try {
            complete = search.enumerate(most);
        } catch (LimitReached limit) {
            complete = false;
        }
        return new MinimalCores(
                search.cores.stream()
                        .map(core -> core.stream().mapToObj(all::get).toList())
                        .toList(),
                complete);
    }

    /** The items of {@link Guide#ignore} that leave only this core. */
    public static List<String> ignoring(ParsedQuery parsed, List<Conjunct> core) {
        Query query = parsed.query();
        Set<String> needed = new HashSet<>();
        core.forEach(conjunct -> needed.add(conjunct.item(query)));
        return parsed.conjuncts().stream()
                .map(conjunct -> conjunct.item(query))
                .filter(item -> !needed.contains(item))
                .toList();
    }

    private static final class Search {
        private final List<Formula> conjuncts;
        private final Budget budget;
        private final List<BitSet> cores = new ArrayList<>();
        /** Conjuncts without which the rest is satisfiable. */
        private final List<BitSet> corrections = new ArrayList<>();

        Search(List<Formula> conjuncts, Budget budget) {
            this.conjuncts = conjuncts;
            this.budget = budget;
        }

        /** Whether it found every core. */
        boolean enumerate(int most) {
            Deque<BitSet> paths = new ArrayDeque<>(List.of(new BitSet()));
            Set<BitSet> seen = new HashSet<>();
            while (!paths.isEmpty()) {
                budget.tick(1L + cores.size() + corrections.size());
                BitSet avoided = paths.remove();
                Optional<BitSet> core = cores.stream()
                        .filter(known -> !known.intersects(avoided))
                        .findFirst();
                if (core.isEmpty()
                        && corrections.stream()
                                .noneMatch(known -> without(known, avoided).isEmpty())) {
                    BitSet all = new BitSet();
                    all.set(0, conjuncts.size());
                    core = refute(without(all, avoided));
                    if (core.isEmpty()) {
                        corrections.add(avoided);
                    } else if (cores.size() == most) {
                        return false;
                    } else {
                        core = core.map(this::minimal);
                        cores.add(core.orElseThrow());
                    }
                }
                core.stream().flatMapToInt(BitSet::stream).forEach(member -> {
                    BitSet longer = (BitSet) avoided.clone();
                    longer.set(member);
                    if (seen.add(longer)) {
                        paths.add(longer);
                    }
                });
            }
            return true;
        }

        private BitSet minimal(BitSet unsatisfiable) {
            BitSet core = unsatisfiable;
            for (int member = core.nextSetBit(0); member >= 0; member = core.nextSetBit(member + 1)) {
                BitSet fewer = (BitSet) core.clone();
                fewer.clear(member);
                core = refute(fewer).orElse(core);
            }
            return core;
        }

        /** The members that a refutation uses; empty if they are satisfiable. */
        private Optional<BitSet> refute(BitSet members) {
            int[] indices = members.stream().toArray();
            return Satisfiability.assuming(
                    members.stream().mapToObj(conjuncts::get).toList(),
                    Assertion.of(Formula.TRUE),
                    budget,
                    model -> Optional.empty(),
                    used -> {
                        BitSet core = new BitSet();
                        used.forEach(index -> core.set(indices[index]));
                        return Optional.of(core);
                    });
        }

        private static BitSet without(BitSet set, BitSet removed) {
            BitSet rest = (BitSet) set.clone();
            rest.andNot(removed);
            return rest;
        }
    }
}
