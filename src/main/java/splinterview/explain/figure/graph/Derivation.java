package splinterview.explain.figure.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Origin;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.narration.Summary;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.search.Step;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The steps that conclude something, dead ends included, each after the steps that it uses. */
public final class Derivation {
    /** How a step stands to its premises. */
    public enum Kind {
        FOLLOWS,
        /** A branch's assumption, which a proof tree draws as a leaf. */
        ASSUMED,
        /** A hole or a model: the search found it, and nothing rests on it. */
        FOUND
    }

    /**
     * One inference.
     *
     * @param step its place in the timeline, from 0
     * @param needed whether ⊥ depends on it
     * @param premises steps
     */
    public record Inference(
            int step,
            MathText rule,
            MathText conclusion,
            Origin origin,
            boolean needed,
            Kind kind,
            List<Integer> premises) {}

    private Derivation() {}

    /** The steps of a lemma, or those of {@link Place#MAIN}, with formulas cut off at so many characters. */
    public static List<Inference> of(SolutionSteps steps, int lemma, int longest, Budget budget) {
        Printer printer = (steps.isResolution(lemma) ? Printer.READABLE : Printer.WRITTEN).capped(longest);
        Timeline timeline = steps.timeline(lemma);
        List<Inference> inferences = new ArrayList<>();
        for (int step = 0; step < steps.size(lemma); step++) {
            budget.tick();
            Place place = new Place(lemma, step);
            Optional<Formula> conclusion = steps.conclusion(place);
            if (conclusion.isPresent()) {
                boolean assumed =
                        steps.fact(place).map(Fact::justification).orElse(null) instanceof Justification.Assume;
                MathText rule = steps.isResolution(lemma)
                        ? MathText.of(steps.clauses().get(step).rule())
                        : Words.rule(timeline, step);
                MathText text = printer.text(conclusion.get(), budget);
                inferences.add(at(steps, place, rule, text, assumed ? Kind.ASSUMED : Kind.FOLLOWS));
            } else if (timeline.action(step) instanceof Step.Retreat retreat) {
                MathText rule = Phrase.of("Hole: no {} fits", retreat.variable());
                inferences.add(at(steps, place, rule, printer.text(retreat.hole()), Kind.FOUND));
            } else if (timeline.action(step) instanceof Step.Satisfy satisfy) {
                inferences.add(at(steps, place, MathText.of("Model"), printer.text(satisfy.model()), Kind.FOUND));
            }
        }
        return inferences;
    }

    private static Inference at(SolutionSteps steps, Place place, MathText rule, MathText conclusion, Kind kind) {
        boolean needed = steps.isResolution(place.lemma())
                || steps.timeline(place.lemma()).isNeeded(place.step());
        return new Inference(place.step(), rule, conclusion, steps.origin(place), needed, kind, steps.premises(place));
    }

    /** Without the dead ends. A hole that forced a split stays, but loses the bounds that ⊥ does not need. */
    public static List<Inference> needed(List<Inference> all) {
        Set<Integer> kept =
                all.stream().filter(Inference::needed).map(Inference::step).collect(Collectors.toSet());
        return restricted(all, kept::contains);
    }

    static List<Inference> restricted(List<Inference> all, Predicate<Integer> kept) {
        return all.stream()
                .filter(one -> kept.test(one.step()))
                .map(one -> new Inference(
                        one.step(),
                        one.rule(),
                        one.conclusion(),
                        one.origin(),
                        one.needed(),
                        one.kind(),
                        one.premises().stream().filter(kept).toList()))
                .toList();
    }

    /** One inference for each step of a level, under the number of its anchor. */
    public static List<Inference> atLevel(Outline outline, Detail detail, int longest, Budget budget) {
        if (detail == Detail.RULES) {
            return of(outline.solution(), outline.lemma(), longest, budget);
        }
        List<Inference> inferences = new ArrayList<>();
        for (OutlineStep step : outline.steps(detail)) {
            budget.tick(step.size());
            Summary summary = Summary.of(outline, step);
            inferences.add(new Inference(
                    step.anchor(),
                    summary.title(),
                    (summary.results().isEmpty() ? summary.note() : summary.result()).capped(longest),
                    outline.origin(step),
                    outline.isNeeded(step),
                    Kind.FOLLOWS,
                    outline.premises(step, detail).stream()
                            .map(OutlineStep::anchor)
                            .toList()));
        }
        return inferences;
    }
}
