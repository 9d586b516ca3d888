package splinterview.explain.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import splinterview.explain.exploration.Origin;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;

/**
 * Groups the clauses of a resolution proof. Some clauses are chosen as the conclusions of steps, and each takes those
 * of its ancestors that no earlier step has. A step therefore uses only earlier ones.
 *
 * <p>The conclusions are the clauses that need both sides, and their premises, so that a derivation from one side alone
 * is one step. Where those are too many to read, only the notable ones stay, or else the proof is cut into subproofs
 * of like size. Each step is then grouped again in the same way.
 */
final class ClauseGrouping {
    /** The most steps of an outline, which is about a screenful. */
    private static final int MOST_STEPS = 20;

    /** An outline with at most so many steps is cut into subproofs as well. */
    private static final int FEWEST_STEPS = 3;

    private final SolutionSteps proof;

    /** The sides that each clause needs. */
    private final List<Origin> origins = new ArrayList<>();

    /** These clauses remain steps of their own, unless that makes too many steps. */
    private final BitSet notable = new BitSet();

    /** For each clause, the first clause that uses it. These links form a spanning tree of the proof. */
    private final int[] firstUsers;

    /** The clauses that need both sides, and their premises. */
    private final BitSet meeting = new BitSet();

    /** Notable are the clauses where atoms of the interpolant enter or, failing those, the two-sided lemmas. */
    ClauseGrouping(SolutionSteps proof, Clauses inputs, List<AtomEntry> entries) {
        this.proof = proof;
        entries.forEach(entry -> notable.set(entry.rule()));
        firstUsers = new int[proof.clauses().size()];
        Arrays.fill(firstUsers, firstUsers.length);
        for (int clause = 0; clause < firstUsers.length; clause++) {
            Origin own = ownOrigin(proof.clauses().get(clause), inputs);
            origins.add(premises(clause).stream().map(origins::get).reduce(own, Origin::with));
            for (int premise : premises(clause)) {
                firstUsers[premise] = Math.min(firstUsers[premise], clause);
            }
            if (origin(clause) == Origin.BOTH) {
                meeting.set(clause);
                premises(clause).forEach(meeting::set);
                if (entries.isEmpty() && proof.isLemma(clause)) {
                    notable.set(clause);
                }
            }
        }
    }

    /** A lemma needs the sides that own its atoms. It needs neither if all of them are shared. */
    private static Origin ownOrigin(Clause clause, Clauses inputs) {
        Origin origin = clause instanceof Clause.Input input ? Origin.of(input.side()) : Origin.NEITHER;
        if (clause instanceof Clause.Lemma) {
            for (Literal literal : clause.literals()) {
                origin =
                        origin.with(inputs.owner(literal.atom()).map(Origin::of).orElse(Origin.NEITHER));
            }
        }
        return origin;
    }

    Origin origin(int clause) {
        return origins.get(clause);
    }

    private List<Integer> premises(int clause) {
        return proof.premises(Place.at(clause));
    }

    List<OutlineStep> steps() {
        return steps(IntStream.range(0, origins.size()).toArray());
    }

    /** The steps for some clauses in ascending order, all of which are ancestors of the last. */
    private List<OutlineStep> steps(int[] clauses) {
        BitSet left = new BitSet();
        IntStream.of(clauses).forEach(left::set);
        List<OutlineStep> steps = new ArrayList<>();
        for (int conclusion : conclusions(clauses)) {
            int[] own = takeAncestors(conclusion, left);
            Kind kind = origin(conclusion) == Origin.BOTH ? Kind.TWO_SIDED : Kind.ONE_SIDED;
            boolean regroup = own.length > 1 && own.length < clauses.length && kind == Kind.TWO_SIDED;
            steps.add(OutlineStep.of(kind, conclusion, regroup ? steps(own) : facts(own)));
        }
        return steps;
    }

    private int[] conclusions(int[] clauses) {
        int root = clauses[clauses.length - 1];
        int[] all = select(clauses, clause -> meeting.get(clause) || clause == root);
        if (all.length <= MOST_STEPS) {
            return all;
        }
        int[] few = withJoins(clauses, notable::get);
        if (few.length > MOST_STEPS) {
            few = select(clauses, clause -> notable.get(clause) || clause == root);
        }
        if (few.length > MOST_STEPS) {
            few = subproofs(clauses, notable::get, few.length);
        }
        if (few.length <= FEWEST_STEPS) {
            few = IntStream.concat(IntStream.of(few), IntStream.of(subproofs(clauses, meeting::get, all.length)))
                    .distinct()
                    .sorted()
                    .toArray();
        }
        return few.length > 1 ? few : all;
    }

    /** The chosen clauses, those where two paths from them join in the spanning tree, and the last. */
    private int[] withJoins(int[] clauses, IntPredicate chosen) {
        Map<Integer, Integer> paths = new HashMap<>();
        IntStream.Builder kept = IntStream.builder();
        for (int clause : clauses) {
            int arriving = paths.getOrDefault(clause, 0);
            if (chosen.test(clause) || arriving > 0) {
                paths.merge(firstUsers[clause], 1, Integer::sum);
            }
            if (chosen.test(clause) || (arriving > 1 && meeting.get(clause)) || clause == clauses[clauses.length - 1]) {
                kept.add(clause);
            }
        }
        return kept.build().toArray();
    }

    /** Cuts the spanning tree into parts that each have a like share of the {@code total} counted clauses. */
    private int[] subproofs(int[] clauses, IntPredicate counted, int total) {
        int share = Math.max(MOST_STEPS / 4, total / (MOST_STEPS - FEWEST_STEPS) + 1);
        Map<Integer, Integer> weights = new HashMap<>();
        IntStream.Builder cuts = IntStream.builder();
        for (int clause : clauses) {
            int weight = weights.getOrDefault(clause, 0) + (counted.test(clause) ? 1 : 0);
            if ((weight >= share && meeting.get(clause)) || clause == clauses[clauses.length - 1]) {
                cuts.add(clause);
            } else {
                weights.merge(firstUsers[clause], weight, Integer::sum);
            }
        }
        return cuts.build().toArray();
    }

    /** Removes a clause and its ancestors from those that are left, and returns them in ascending order. */
    private int[] takeAncestors(int conclusion, BitSet left) {
        IntStream.Builder taken = IntStream.builder();
        Deque<Integer> open = new ArrayDeque<>(List.of(conclusion));
        left.clear(conclusion);
        while (!open.isEmpty()) {
            int clause = open.pop();
            taken.add(clause);
            for (int premise : premises(clause)) {
                if (left.get(premise)) {
                    left.clear(premise);
                    open.push(premise);
                }
            }
        }
        return taken.build().sorted().toArray();
    }

    /** One step for each clause, except that an input clause goes with the first that uses it. */
    private List<OutlineStep> facts(int[] clauses) {
        Map<Integer, TreeSet<Integer>> steps = new TreeMap<>();
        for (int clause : clauses) {
            boolean folded = proof.clauses().get(clause) instanceof Clause.Input
                    && !notable.get(clause)
                    && Arrays.binarySearch(clauses, firstUsers[clause]) >= 0;
            steps.computeIfAbsent(folded ? firstUsers[clause] : clause, anchor -> new TreeSet<>())
                    .add(clause);
        }
        return steps.entrySet().stream()
                .map(step -> OutlineStep.of(
                        Kind.FACT, step.getKey(), step.getValue().stream().mapToInt(Integer::intValue)))
                .toList();
    }

    private static int[] select(int[] clauses, IntPredicate wanted) {
        return IntStream.of(clauses).filter(wanted).toArray();
    }
}
