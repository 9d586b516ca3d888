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
import splinterview.interpolation.Annotation;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.proof.Justification;
import splinterview.proof.resolution.Clause;
import splinterview.search.Step;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The steps that conclude something, dead ends included, each after the steps that it uses. */
public final class Derivation {
    /** The work for one step's interpolant. Past it the step gets a notice, rather than hold up the rest. */
    private static final long INTERPOLANT_TICKS = 500_000;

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

    @FunctionalInterface
    private interface Interpolants {
        Optional<MathText> of(int step, Budget budget);
    }

    private final List<Inference> inferences;
    private final Interpolants interpolants;

    private Derivation(List<Inference> inferences, Interpolants interpolants) {
        this.inferences = List.copyOf(inferences);
        this.interpolants = interpolants;
    }

    /** The steps of a lemma, or those of {@link Place#MAIN}, with formulas cut off at so many characters. */
    public static Derivation of(SolutionSteps proofSteps, int lemma, int longest, Budget budget) {
        return lemma == Place.MAIN && !proofSteps.clauses().isEmpty()
                ? resolution(proofSteps, longest, budget)
                : search(proofSteps.timeline(lemma), longest, budget);
    }

    private static Derivation resolution(SolutionSteps proofSteps, int longest, Budget budget) {
        Printer printer = Printer.READABLE.capped(longest);
        List<Inference> inferences = new ArrayList<>();
        for (Clause clause : proofSteps.clauses()) {
            budget.tick(1L + clause.literals().size());
            List<Inference> premises = clause.premises().stream()
                    .distinct()
                    .map(proofSteps::indexOf)
                    .map(inferences::get)
                    .toList();
            Origin own = clause instanceof Clause.Input input ? Origin.of(input.side()) : Origin.NEITHER;
            Origin origin = premises.stream().map(Inference::origin).reduce(own, Origin::with);
            inferences.add(new Inference(
                    inferences.size(),
                    MathText.of(clause.rule()),
                    printer.text(clause.formula(), budget),
                    origin,
                    true,
                    Kind.FOLLOWS,
                    premises.stream().map(Inference::step).toList()));
        }
        return new Derivation(
                inferences,
                (step, part) -> proofSteps
                        .solution()
                        .resolution()
                        .map(labelled ->
                                labelled.interpolant(proofSteps.clauses().get(step), part))
                        .map(raw -> printer.text(Simplifier.simplify(raw, part), part)));
    }

    private static Derivation search(Timeline timeline, int longest, Budget budget) {
        List<Inference> inferences = new ArrayList<>();
        for (int step = 0; step < timeline.size(); step++) {
            budget.tick();
            inference(timeline, step, Printer.WRITTEN.capped(longest)).ifPresent(inferences::add);
        }
        return new Derivation(
                inferences,
                (step, part) ->
                        timeline.annotation().flatMap(system -> partial(timeline, system, step, longest, part)));
    }

    private static Optional<Inference> inference(Timeline timeline, int step, Printer printer) {
        Step.Action action = timeline.action(step);
        MathText rule;
        MathText conclusion;
        Kind kind = Kind.FOUND;
        if (action instanceof Step.Derive derive) {
            rule = Words.rule(timeline, step);
            conclusion = printer.text(timeline.written(derive.fact()));
            kind = derive.fact().justification() instanceof Justification.Assume ? Kind.ASSUMED : Kind.FOLLOWS;
        } else if (action instanceof Step.Conclude) {
            rule = Words.rule(timeline, step);
            conclusion = MathText.of("⊥");
            kind = Kind.FOLLOWS;
        } else if (action instanceof Step.Retreat retreat) {
            rule = Phrase.of("Hole: no {} fits", retreat.variable());
            conclusion = printer.text(retreat.hole());
        } else if (action instanceof Step.Satisfy satisfy) {
            rule = MathText.of("Model");
            conclusion = printer.text(satisfy.model());
        } else {
            return Optional.empty();
        }
        return Optional.of(new Inference(
                step, rule, conclusion, timeline.origin(step), timeline.isNeeded(step), kind, timeline.premises(step)));
    }

    private static Optional<MathText> partial(
            Timeline timeline, Annotation system, int step, int longest, Budget budget) {
        Printer written = Printer.WRITTEN.capped(longest);
        return timeline.fact(step)
                .flatMap(fact -> Words.partial(timeline, fact).map(partial -> partial.capped(longest)))
                .or(() -> timeline.node(step)
                        .map(node -> system.interpolant(node, budget))
                        .map(raw -> system instanceof PaperAnnotation
                                ? written.text(raw, budget)
                                : Printer.READABLE.capped(longest).text(Simplifier.simplify(raw, budget), budget)));
    }

    public List<Inference> inferences() {
        return inferences;
    }

    /** Without the dead ends. A hole that forced a split stays, but loses the bounds that ⊥ does not need. */
    public List<Inference> needed() {
        return needed(inferences);
    }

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
            return of(outline.solution(), outline.lemma(), longest, budget).inferences();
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

    /** The step's partial interpolant; empty if it has none, and a notice if it would take too long to work out. */
    public Optional<MathText> interpolant(Inference inference, Budget budget) {
        return budget.attempt(INTERPOLANT_TICKS, part -> interpolants.of(inference.step(), part))
                .orElse(Optional.of(MathText.of("too long to work out")));
    }
}
