package splinterview.explain.narration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** The rows of an arithmetic search's outline. */
final class SearchSummaries {
    private static final int MOST_RESULTS = 4;
    private static final int MOST_VARIABLES = 4;
    private static final int MOST_HYPOTHESES = 6;

    private final Outline outline;
    private final Timeline timeline;

    SearchSummaries(Outline outline) {
        this.outline = outline;
        this.timeline = outline.timeline();
    }

    Summary of(OutlineStep step) {
        List<Integer> results = results(step);
        return new Summary(
                title(step),
                note(step),
                results.stream()
                        .limit(MOST_RESULTS)
                        .map(rule -> new Summary.Result(rule, result(rule)))
                        .toList(),
                Math.max(0, results.size() - MOST_RESULTS));
    }

    /** The rules whose results a row shows: only ⊥ if the step ends in it, and none for an unrefuted split or branch. */
    List<Integer> results(OutlineStep step) {
        if (step.kind() == Kind.SPLIT || step.kind() == Kind.BRANCH) {
            return closing(step).stream().toList();
        }
        boolean ends = timeline.node(step.last()).isPresent() || timeline.action(step.last()) instanceof Step.Satisfy;
        if (step.kind() == Kind.FACT && timeline.fact(step.last()).isPresent()) {
            return List.of(step.last());
        }
        return ends ? List.of(step.last()) : outline.results(step);
    }

    /** The rule that concludes ⊥ for a step. The root of the proof is not part of any step, and follows the last. */
    Optional<Integer> closing(OutlineStep step) {
        int next = step.last() + 1;
        Optional<Fact> branch = timeline.step(step.anchor()).branch();
        if (next == timeline.size() - 1
                && timeline.proof().isPresent()
                && branch.map(timeline.branchPath(next)::contains).orElse(true)) {
            return Optional.of(next);
        }
        boolean cutShort = next == timeline.size() && (step.kind() == Kind.SPLIT || step.kind() == Kind.BRANCH);
        return timeline.node(step.last()).isPresent() && !cutShort ? Optional.of(step.last()) : Optional.empty();
    }

    /** Whether a split ends by joining its branches, and is not dropped or left open. */
    boolean isJoined(OutlineStep split) {
        return closing(split).flatMap(timeline::node).orElse(null) instanceof Refutation.Cases cases
                && timeline.opening(cases.split()) == split.anchor();
    }

    MathText result(int rule) {
        if (timeline.action(rule) instanceof Step.Satisfy satisfy) {
            return Phrase.of("{}", SearchWords.withoutAuxiliaries(satisfy.model()));
        }
        return timeline.fact(rule)
                .map(fact -> Phrase.of("{}", timeline.written(fact)))
                .orElse(MathText.of("⊥"));
    }

    MathText title(OutlineStep step) {
        return switch (step.kind()) {
            case HYPOTHESES -> MathText.of("Hypotheses");
            case EQUALITIES -> Phrase.of("Eliminate {}", Phrase.list(eliminated(step), ", ", MOST_VARIABLES));
            case PROJECTION, PROJECTIONS ->
                Phrase.of("Project {}", Phrase.list(eliminated(step), ", ", MOST_VARIABLES));
            case COMBINATION -> Phrase.of(cuts(step) > 0 ? "Combine and round" : "Combine");
            case COMBINATIONS -> Phrase.of("Derive {}", Phrase.count(cuts(step), "cut"));
            case SPLIT -> splitTitle((Step.Open) timeline.action(step.anchor()));
            case BRANCH ->
                Phrase.of(
                        "If {}",
                        Phrase.solved(timeline.fact(step.anchor()).orElseThrow().shown()));
            case CONCLUSION ->
                timeline.proof().isEmpty()
                        ? Words.title(timeline, step.anchor())
                        : MathText.of(timeline.isLemma() ? "The lemma holds" : "A and B contradict");
            default -> Words.title(timeline, step.anchor());
        };
    }

    private static MathText splitTitle(Step.Open open) {
        if (!(open.split() instanceof Split.Splin splin)) {
            return Phrase.sentence(
                    "Branch on {}", Phrase.solved(open.split().assume(0).shown()));
        }
        if (!(open.reason() instanceof Step.Band)) {
            return Phrase.sentence("Split {}", splin.bound());
        }
        Term bound = splin.bound().term();
        Term term = bound.coefficient(0).signum() > 0 ? bound : bound.negate().plus(-splin.s());
        return splin.s() == 0
                ? Phrase.sentence(
                        "Two bounds make {} = {}",
                        term.linear(),
                        term.constant().negate())
                : Phrase.sentence(
                        "Try each value in {} ≤ {} ≤ {}",
                        term.plus(splin.s()).constant().negate(),
                        term.linear(),
                        term.constant().negate());
    }

    /** The variables that the step's choices eliminate, in order. */
    List<Variable> eliminated(OutlineStep step) {
        return step.rules()
                .mapToObj(timeline::action)
                .flatMap(action ->
                        action instanceof Step.Choose choose ? choose.option().variable().stream() : Stream.empty())
                .distinct()
                .toList();
    }

    private long cuts(OutlineStep step) {
        return facts(step).stream()
                .filter(fact -> fact.justification() instanceof Justification.Tighten)
                .count();
    }

    List<Fact> facts(OutlineStep step) {
        return step.rules()
                .boxed()
                .flatMap(rule -> timeline.fact(rule).stream())
                .toList();
    }

    MathText note(OutlineStep step) {
        Step.Action anchor = timeline.action(step.anchor());
        if (anchor instanceof Step.Retreat retreat) {
            return Phrase.sentence(
                    "at {} the bounds leave {}",
                    retreat.hole(),
                    RealRange.of(
                            retreat.variable(), timeline.step(step.anchor()).system(), retreat.hole()));
        }
        return switch (step.kind()) {
            case HYPOTHESES -> Phrase.of("A: {};  B: {}", given(step, Side.A), given(step, Side.B));
            case SPLIT -> splitNote(step, ((Step.Open) anchor).split());
            case BRANCH -> ending(step).orElseGet(() -> Words.unrefuted(timeline, step.last() + 1));
            case PROJECTION -> ending(step).orElseGet(() -> projectionNote(step, (Step.Choose) anchor));
            case PROJECTIONS ->
                ending(step)
                        .orElseGet(() -> Phrase.of(
                                "{} exact projections", step.children().size()));
            case EQUALITIES -> ending(step).orElseGet(() -> MathText.of("by the equalities"));
            case COMBINATION, COMBINATIONS ->
                ending(step)
                        .orElseGet(() -> Phrase.of(
                                "from {}", Phrase.count(outline.inputs(step).size(), "fact")));
            case FACT -> folded(step);
            default -> MathText.EMPTY;
        };
    }

    private MathText folded(OutlineStep step) {
        List<String> rules = facts(step).stream()
                .skip(1)
                .filter(fact -> !Words.isSkippedScale(timeline, fact))
                .map(fact -> fact.justification().rule())
                .toList();
        return rules.isEmpty() ? MathText.EMPTY : MathText.of("then " + String.join(" and ", rules));
    }

    /** A side's hypotheses as one formula, or if they are many, their number. */
    private MathText given(OutlineStep step, Side side) {
        List<Fact> facts = hypotheses(step, side);
        MathText text = facts.isEmpty() || facts.size() > MOST_HYPOTHESES
                ? MathText.of(Phrase.count(facts.size(), "constraint"))
                : Phrase.readable(Formula.and(facts.stream().map(Fact::shown).toList()));
        return text.plus(
                assumed(facts).map(origins -> " (with " + origins + ")").orElse(""));
    }

    /** Where those of the facts come from that are hypotheses, but not the user's. */
    Optional<String> assumed(List<Fact> facts) {
        return timeline.sources()
                .flatMap(sources -> facts.stream()
                        .flatMap(fact -> fact.justification() instanceof Justification.Hyp hyp
                                ? sources.assumption(hyp.hypothesis()).stream()
                                : Stream.empty())
                        .map(sources::name)
                        .distinct()
                        .reduce((first, second) -> first + ", " + second));
    }

    /** The step's hypotheses of one side. */
    List<Fact> hypotheses(OutlineStep step, Side side) {
        return facts(step).stream()
                .filter(fact -> fact.justification() instanceof Justification.Hyp hyp
                        && timeline.side(hyp.hypothesis()) == side)
                .toList();
    }

    private MathText projectionNote(OutlineStep step, Step.Choose choose) {
        if (choose.option().facts() == 0) {
            return MathText.of("bounded on one side only, so its facts go");
        }
        boolean idle = facts(step).stream().allMatch(fact -> fact.term().isConstant());
        return MathText.of((choose.option().exact() ? "exact" : "inexact") + (idle ? ", no contradiction" : ""));
    }

    private MathText splitNote(OutlineStep step, Split split) {
        String cases = split instanceof Split.Splin splin
                ? Phrase.count(splin.s() + 1, "splinter") + " and the rest"
                : "2 cases";
        if (closing(step).isEmpty()) {
            return Phrase.of("{}; {}", cases, Words.unrefuted(timeline, step.last() + 1));
        }
        if (!isJoined(step)) {
            return Phrase.of("{}; one is refuted without its assumption", cases);
        }
        String join = timeline.annotation()
                .map(annotation -> annotation
                        .handover(split)
                        .to()
                        .map(side -> side + "’s split, so they join by " + InterpolantWords.connective(side))
                        .orElse("a mixed bound, so they join by ∃"))
                .map(words -> "; " + words)
                .orElse("");
        return Phrase.of("{}, all refuted{}", cases, join);
    }

    /** Why a step ends in ⊥, if it does. */
    Optional<MathText> ending(OutlineStep step) {
        return closing(step)
                .flatMap(timeline::node)
                .map(node -> node instanceof Refutation.Close close
                        ? Contradictions.why(close.fact())
                        : Phrase.of(
                                "{} further cases, all refuted", node.branches().size()));
    }
}
