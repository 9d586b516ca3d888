package splinterview.explain.narration;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import splinterview.engine.CutProof;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.proof.resolution.Clause;
import splinterview.search.Step;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Explains steps. */
public final class Words {
    private Words() {}

    /** A few words that name the step. No interpolant is computed for them. */
    public static MathText title(Timeline timeline, int step) {
        return Titles.of(timeline, timeline.action(step));
    }

    /** The label of the inference at a step that derives a fact or concludes a node. */
    public static MathText rule(Timeline timeline, int step) {
        Fact fact = timeline.fact(step).orElse(null);
        if (fact == null) {
            return MathText.of(Titles.rule(timeline, timeline.node(step).orElseThrow()));
        }
        Justification by = fact.justification();
        if (by instanceof Justification.Assume assume && assume.split() instanceof Split.Splin) {
            return MathText.of(fact.isEquality() ? "splinter " + assume.branch() : "rest");
        }
        return by instanceof Justification.Sum sum && sum.eliminated().isPresent()
                ? Phrase.of("{} {}", by.rule(), sum.eliminated().get())
                : MathText.of(isSkippedScale(timeline, fact) ? "Scale skipped" : by.rule());
    }

    /** Whether the search divides here and the system in use does not, so that it writes the fact like its premise. */
    public static boolean isSkippedScale(Timeline timeline, Fact fact) {
        return fact.justification() instanceof Justification.Scale scale
                && timeline.written(fact).equals(timeline.written(scale.premise()));
    }

    /**
     * Why a branch is not refuted, given the first step after it. If the branch lies in the real shadow of an earlier
     * projection, its solution may be a hole, which solves neither the branch nor the pair.
     */
    public static MathText unrefuted(Timeline timeline, int after) {
        if (after == timeline.size()) {
            return MathText.of("the search stopped at a limit");
        }
        return timeline.action(after) instanceof Step.Retreat retreat
                ? Phrase.of("the real shadow along {} has a solution, which is a hole", retreat.variable())
                : Phrase.of("{} have a solution", timeline.sides());
    }

    /** The title of any step of a solution. */
    public static MathText title(SolutionSteps steps, Place place) {
        return steps.clause(place)
                .map(ClauseWords::title)
                .orElseGet(() -> title(steps.timeline(place.lemma()), place.step()));
    }

    /** The explanation of any step of a solution, be it a clause or arithmetic. */
    public static Explanation of(SolutionSteps steps, Place place, Budget budget) {
        Optional<Clause> clause = steps.clause(place);
        if (clause.isEmpty()) {
            return of(steps.timeline(place.lemma()), place.step(), budget);
        }
        CutProof solution = steps.solution();
        ClauseWords words = new ClauseWords(steps, clause.get());
        return DeepStack.call(() -> new Explanation(
                title(steps, place),
                words.what().lines(),
                solution.resolution()
                        .map(annotation ->
                                words.interpolation(annotation, budget).lines())
                        .orElse(List.of())));
    }

    /** The explanation of a step at any level of detail. */
    public static Explanation of(Outline outline, OutlineStep step, Budget budget) {
        return step.size() == 1
                ? of(outline.solution(), outline.place(step), budget)
                : DeepStack.call(() -> new OutlineWords(outline, step, budget).explanation());
    }

    /** The whole explanation. A step that concludes a node computes its interpolant, which can take long. */
    public static Explanation of(Timeline timeline, int step, Budget budget) {
        Passage what = new Passage();
        if (timeline.action(step) instanceof Step.Derive derive) {
            new FactWords(timeline, what).explain(derive.fact());
        } else {
            new SearchWords(timeline, step, what).explain();
        }
        if (!timeline.isNeeded(step)) {
            what.remark("The final proof does not need this step.");
        }
        Passage interpolation = DeepStack.call(() -> interpolation(timeline, step, budget));
        return new Explanation(title(timeline, step), what.lines(), interpolation.lines());
    }

    /** A node's interpolant as its explanation ends with it. Empty if the system gives nodes none. */
    public static Optional<MathText> interpolant(Timeline timeline, Refutation node, Budget budget) {
        return timeline.annotation()
                .map(annotation -> DeepStack.call(() -> {
                    Formula raw = annotation.interpolant(node, budget);
                    return annotation instanceof PaperAnnotation
                            ? Phrase.of("{}", raw)
                            : Phrase.readable(Phrase.simplified(raw, budget));
                }));
    }

    /** The partial interpolant of a rule's fact, node or clause. Empty if the system gives it none. */
    public static Optional<MathText> partial(Outline outline, int rule, Budget budget) {
        SolutionSteps steps = outline.solution();
        if (outline.isResolution()) {
            return DeepStack.call(() -> steps.interpolant(Place.at(rule), budget)
                    .map(raw -> Phrase.readable(Phrase.simplified(raw, budget))));
        }
        Timeline timeline = outline.timeline();
        return timeline.fact(rule)
                .flatMap(fact -> partial(timeline, fact))
                .or(() -> timeline.node(rule).flatMap(node -> interpolant(timeline, node, budget)));
    }

    /** A clause's or a node's partial interpolant, cut at a length. It is simplified, unless it is the paper's. */
    public static Optional<MathText> interpolant(
            SolutionSteps steps, Place place, int longest, UnaryOperator<Formula> simplifier, Budget budget) {
        boolean paper = steps.timeline(place.lemma()).annotation().orElse(null) instanceof PaperAnnotation;
        Printer printer = (paper ? Printer.WRITTEN : Printer.READABLE).capped(longest);
        return steps.interpolant(place, budget).map(raw -> printer.text(paper ? raw : simplifier.apply(raw), budget));
    }

    /** A fact's partial interpolant. Empty if the system gives it none. */
    public static Optional<MathText> partial(Timeline timeline, Fact fact) {
        return timeline.annotation()
                .flatMap(annotation -> DeepStack.call(() -> annotation.partial(fact))
                        .map(partial -> annotation instanceof PaperAnnotation paper
                                ? PaperWords.postponed(paper, fact, partial)
                                : Phrase.of("{}", partial)));
    }

    private static Passage interpolation(Timeline timeline, int step, Budget budget) {
        Passage out = new Passage();
        Annotation annotation = timeline.annotation().orElse(null);
        if (annotation instanceof PaperAnnotation paper) {
            new PaperWords(timeline, paper, out, budget).explain(step);
        } else if (annotation != null) {
            new InterpolantWords(timeline, annotation, out, budget).explain(step);
        }
        return out;
    }
}
