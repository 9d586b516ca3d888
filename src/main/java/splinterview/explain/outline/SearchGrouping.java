package splinterview.explain.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Move;
import splinterview.search.Step;

/**
 * Groups the rules of an arithmetic search by recursive descent. The Omega test records its decisions, and each takes
 * the rules up to the next. Branch and cut records none, so its facts are grouped up to each cut.
 */
final class SearchGrouping {
    /** A longer run of like steps becomes one step. */
    private static final int LONGEST_RUN = 4;

    private final Timeline timeline;

    /** The rule that concludes the whole search, or else the number of rules. */
    private final int end;

    private int next;

    private SearchGrouping(Timeline timeline) {
        this.timeline = timeline;
        int last = timeline.size() - 1;
        boolean finished = last >= 0
                && (timeline.action(last) instanceof Step.Satisfy
                        || (timeline.proof().isPresent() && timeline.proof().equals(timeline.node(last))));
        this.end = finished ? last : last + 1;
    }

    /** Recurses as deeply as the splits are nested. */
    static List<OutlineStep> of(Timeline timeline) {
        SearchGrouping grouping = new SearchGrouping(timeline);
        List<OutlineStep> steps = new ArrayList<>();
        if (grouping.at(SearchGrouping::isHypothesis)) {
            steps.add(grouping.hypotheses());
        }
        while (grouping.next < grouping.end) {
            steps.addAll(grouping.block(timeline.step(grouping.next).branch()));
        }
        if (grouping.end < timeline.size()) {
            steps.add(new OutlineStep(Kind.CONCLUSION, grouping.end));
        }
        return steps;
    }

    private OutlineStep hypotheses() {
        int first = next;
        while (at(action -> isHypothesis(action) || normalised(action).isPresent())) {
            next++;
        }
        return OutlineStep.of(Kind.HYPOTHESES, next - 1, IntStream.range(first, next));
    }

    /** The steps of a branch, up to its end. */
    private List<OutlineStep> block(Optional<Fact> branch) {
        List<OutlineStep> steps = new ArrayList<>();
        while (next < end && inBranch(branch)) {
            steps.add(step(branch));
        }
        List<OutlineStep> merged = mergeRuns(steps, Kind.PROJECTIONS, this::isExactProjection);
        return mergeRuns(merged, Kind.COMBINATIONS, step -> step.kind() == Kind.COMBINATION);
    }

    private OutlineStep step(Optional<Fact> branch) {
        int first = next;
        if (at(action -> action instanceof Step.Open || chooses(action, Move.Splinter.class))) {
            return split();
        }
        List<OutlineStep> parts = new ArrayList<>();
        if (at(action -> chooses(action, Move.Pivot.class))) {
            while (at(action -> chooses(action, Move.Pivot.class)) && inBranch(branch)) {
                decision(branch, parts);
            }
            return OutlineStep.of(Kind.EQUALITIES, first, parts);
        }
        if (at(Step.Choose.class::isInstance)) {
            decision(branch, parts);
            return OutlineStep.of(Kind.PROJECTION, first, parts);
        }
        if (at(Step.Derive.class::isInstance)) {
            return combination(branch);
        }
        next++;
        return new OutlineStep(timeline.action(first) instanceof Step.Retreat ? Kind.HOLE : Kind.FACT, first);
    }

    /** A choice and what it derives. The choice goes with the first new fact. */
    private void decision(Optional<Fact> branch, List<OutlineStep> parts) {
        int choice = next++;
        parts.add(derives(branch) ? fact(choice) : new OutlineStep(Kind.FACT, choice));
        while (derives(branch)) {
            parts.add(fact(next));
        }
        close(branch, parts);
    }

    private OutlineStep combination(Optional<Fact> branch) {
        List<OutlineStep> parts = new ArrayList<>();
        OutlineStep fact;
        do {
            fact = fact(next);
            parts.add(fact);
        } while (derives(branch) && fact.rules().noneMatch(this::rounds));
        close(branch, parts);
        return OutlineStep.of(Kind.COMBINATION, fact.anchor(), parts);
    }

    private void close(Optional<Fact> branch, List<OutlineStep> parts) {
        if (at(Step.Conclude.class::isInstance)
                && inBranch(branch)
                && timeline.node(next).orElseThrow() instanceof Refutation.Close) {
            parts.add(new OutlineStep(Kind.FACT, next++));
        }
    }

    /** The next fact with its Tighten and Scale, and with the rules since {@code first}. */
    private OutlineStep fact(int first) {
        int anchor = next++;
        while (at(action -> normalised(action).isPresent() && normalised(action).equals(timeline.fact(next - 1)))) {
            next++;
        }
        return OutlineStep.of(Kind.FACT, anchor, IntStream.range(first, next));
    }

    private OutlineStep split() {
        int first = next;
        if (at(Step.Choose.class::isInstance)) {
            next++;
        }
        if (!at(Step.Open.class::isInstance)) {
            return new OutlineStep(Kind.FACT, first);
        }
        int opening = next++;
        Split split = ((Step.Open) timeline.action(opening)).split();
        List<OutlineStep> parts =
                new ArrayList<>(List.of(OutlineStep.of(Kind.FACT, opening, IntStream.range(first, next))));
        while (at(action ->
                rule(action) instanceof Justification.Assume assume && timeline.opening(assume.split()) == opening)) {
            parts.add(branch());
        }
        if (next < end
                && timeline.node(next).orElse(null) instanceof Refutation.Cases cases
                && cases.split().equals(split)) {
            parts.add(new OutlineStep(Kind.FACT, next++));
        }
        return OutlineStep.of(Kind.SPLIT, opening, parts);
    }

    private OutlineStep branch() {
        int start = next;
        List<OutlineStep> parts = new ArrayList<>(List.of(fact(start)));
        parts.addAll(block(timeline.fact(start)));
        return OutlineStep.of(Kind.BRANCH, start, parts);
    }

    private static List<OutlineStep> mergeRuns(List<OutlineStep> steps, Kind kind, Predicate<OutlineStep> belongs) {
        List<OutlineStep> merged = new ArrayList<>();
        int from = 0;
        while (from < steps.size()) {
            int to = from;
            while (to < steps.size() && belongs.test(steps.get(to))) {
                to++;
            }
            if (to - from > LONGEST_RUN) {
                merged.add(OutlineStep.of(kind, steps.get(to - 1).anchor(), steps.subList(from, to)));
                from = to;
            } else {
                merged.add(steps.get(from++));
            }
        }
        return merged;
    }

    private boolean isExactProjection(OutlineStep step) {
        return step.kind() == Kind.PROJECTION
                && ((Step.Choose) timeline.action(step.anchor())).option().exact();
    }

    private boolean at(Predicate<Step.Action> test) {
        return next < end && test.test(timeline.action(next));
    }

    private boolean inBranch(Optional<Fact> branch) {
        return timeline.step(next).branch().equals(branch);
    }

    private boolean derives(Optional<Fact> branch) {
        return at(Step.Derive.class::isInstance) && inBranch(branch);
    }

    private boolean rounds(int rule) {
        return rule(timeline.action(rule)) instanceof Justification.Tighten;
    }

    private static boolean chooses(Step.Action action, Class<? extends Move> move) {
        return action instanceof Step.Choose choose
                && move.isInstance(choose.option().move());
    }

    private static boolean isHypothesis(Step.Action action) {
        return rule(action) instanceof Justification.Hyp;
    }

    /** The premise of a Tighten or a Scale. */
    private static Optional<Fact> normalised(Step.Action action) {
        Justification rule = rule(action);
        return rule instanceof Justification.Tighten || rule instanceof Justification.Scale
                ? Optional.of(rule.premises().get(0))
                : Optional.empty();
    }

    private static @Nullable Justification rule(Step.Action action) {
        return action instanceof Step.Derive derive ? derive.fact().justification() : null;
    }
}
