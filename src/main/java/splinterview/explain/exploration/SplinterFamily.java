package splinterview.explain.exploration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;

/** One split of a run, and what became of each of its branches. */
public final class SplinterFamily {
    /** How a branch ended. */
    public enum Ending {
        CLOSED,
        /** Closed without its assumption, so that the search dropped the split. */
        CLOSED_WITHOUT_ASSUMPTION,
        /** It has a solution, of the problem or of the real shadow that the split lies in. */
        SOLVED,
        /** The search reached a limit in it. */
        UNFINISHED,
        NOT_TRIED
    }

    /**
     * One branch.
     *
     * @param start the step that assumes it
     * @param steps how many it took, those of nested splits included
     * @param proof present if it was closed
     */
    public record Branch(
            int number, Fact assumption, OptionalInt start, int steps, Ending ending, Optional<Refutation> proof) {}

    private final Timeline timeline;
    private final int opening;
    private final Split split;
    private final List<Integer> starts = new ArrayList<>();

    /** The first step after the last branch that was tried. */
    private final int end;

    /** Takes time in proportion to the steps inside the split. */
    public SplinterFamily(Timeline timeline, int opening) {
        this.timeline = timeline;
        this.opening = opening;
        this.split = ((Step.Open) timeline.action(opening)).split();
        int step = opening + 1;
        for (; step < timeline.size() && splitAround(timeline, step) >= opening; step++) {
            if (splitAround(timeline, step) == opening
                    && timeline.fact(step).equals(timeline.step(step).branch())) {
                starts.add(step);
            }
        }
        this.end = step;
    }

    /** The steps that open a split. */
    public static List<Integer> openings(Timeline timeline) {
        return IntStream.range(0, timeline.size())
                .filter(step -> timeline.action(step) instanceof Step.Open)
                .boxed()
                .toList();
    }

    /** The opening of the split that a step chooses, opens or concludes, or else of the innermost one around it. */
    public static OptionalInt openingAt(Timeline timeline, int step) {
        for (int near = step; near < Math.min(step + 2, timeline.size()); near++) {
            if (timeline.action(near) instanceof Step.Open) {
                return OptionalInt.of(near);
            }
        }
        int opening = timeline.node(step).orElse(null) instanceof Refutation.Cases cases
                ? timeline.opening(cases.split())
                : splitAround(timeline, step);
        return opening < 0 ? OptionalInt.empty() : OptionalInt.of(opening);
    }

    /** The opening of the innermost split that a step lies in, or −1. A nested split opens later than its parent. */
    private static int splitAround(Timeline timeline, int step) {
        return timeline.step(step).branch().map(timeline::opening).orElse(-1);
    }

    public int opening() {
        return opening;
    }

    public Split split() {
        return split;
    }

    /** The branch that a step lies in, if it lies in this split. */
    public OptionalInt branchAt(int step) {
        int found = Collections.binarySearch(starts, step);
        int number = found >= 0 ? found : -found - 2;
        return number >= 0 && step < end ? OptionalInt.of(number) : OptionalInt.empty();
    }

    /** Made on demand, as a family can be very large. */
    public Branch branch(int number) {
        if (number >= starts.size()) {
            return new Branch(number, split.assume(number), OptionalInt.empty(), 0, Ending.NOT_TRIED, Optional.empty());
        }
        int start = starts.get(number);
        boolean isLast = number == starts.size() - 1;
        int after = isLast ? end : starts.get(number + 1);
        Ending ending = isLast ? lastEnding() : Ending.CLOSED;
        return new Branch(
                number,
                timeline.fact(start).orElseThrow(),
                OptionalInt.of(start),
                after - start,
                ending,
                ending == Ending.UNFINISHED ? Optional.empty() : timeline.node(after - 1));
    }

    private Ending lastEnding() {
        if (end == timeline.size()) {
            return timeline.proof().isPresent() ? Ending.CLOSED_WITHOUT_ASSUMPTION : Ending.UNFINISHED;
        }
        if (timeline.node(end - 1).isEmpty()) {
            return Ending.SOLVED;
        }
        boolean concluded = timeline.node(end).orElse(null) instanceof Refutation.Cases cases
                && timeline.opening(cases.split()) == opening;
        return concluded ? Ending.CLOSED : Ending.CLOSED_WITHOUT_ASSUMPTION;
    }
}
