package splinterview.explain.figure.proof;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.narration.Words;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Split;
import splinterview.proof.resolution.Clause;
import splinterview.search.Step;
import splinterview.solver.omega.VariableBounds;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Writes the nodes of a proof, each when first needed. Safe to use from any thread. */
final class InferenceWriter {
    /** The longest formula in a node, in characters. */
    private static final int LONGEST = 400;

    /** The work that one node's interpolant may take. */
    private static final long MOST_TICKS = 150_000;

    private static final Printer WRITTEN = Printer.WRITTEN.capped(LONGEST);

    private final SolutionSteps steps;
    private final int lemma;
    private final Timeline timeline;
    private final AtomicReferenceArray<Inference> written;

    InferenceWriter(SolutionSteps steps, int lemma) {
        this.steps = steps;
        this.lemma = lemma;
        this.timeline = steps.timeline(lemma);
        this.written = new AtomicReferenceArray<>(steps.size(lemma));
    }

    /** A partial interpolant that takes too much of the spare budget is deferred. */
    Inference get(int step, Budget spare) {
        if (written.get(step) == null) {
            written.compareAndSet(step, null, write(step, spare));
        }
        return written.get(step);
    }

    /** Writes a step with a budget of its own, unless its words are final. */
    void complete(int step) {
        Inference known = written.get(step);
        if (known == null || known.isDeferred()) {
            written.set(step, write(step, Budget.unlimited()).settled());
        }
    }

    List<Integer> premises(int step) {
        return steps.premises(new Place(lemma, step));
    }

    private Inference write(int step, Budget spare) {
        Place place = new Place(lemma, step);
        Optional<Formula> conclusion = steps.conclusion(place);
        if (conclusion.isPresent()) {
            Printer printer = steps.isResolution(lemma) ? Printer.READABLE.capped(LONGEST) : WRITTEN;
            RichText partial = steps.fact(place)
                    .map(fact -> bracketed(Words.partial(timeline, fact)))
                    .orElseGet(() -> interpolant(place, spare));
            return new Inference(styled(printer.text(conclusion.get()), Ink.TEXT), partial, steps.origin(place));
        }
        Step.Action action = timeline.action(step);
        if (action instanceof Step.Retreat retreat) {
            return remark(
                    retreat.hole().values().isEmpty()
                            ? MathText.of("Hole")
                            : MathText.of("Hole at ").plus(WRITTEN.text(retreat.hole())),
                    Phrase.of("no integer {} fits", retreat.variable()),
                    Ink.THIN);
        }
        return action instanceof Step.Satisfy satisfy
                ? remark(MathText.of("Satisfiable"), WRITTEN.text(satisfy.model()), Ink.GOOD)
                : Inference.remark(styled(Words.title(timeline, step), Ink.TEXT), RichText.EMPTY);
    }

    private Inference remark(MathText headline, MathText detail, Ink ink) {
        return Inference.remark(styled(headline, ink), styled(detail, Ink.MUTED));
    }

    /** The words beside a step's bar; empty for a hole or a model, which has no bar. */
    RichText rule(int step) {
        if (steps.isResolution(lemma)) {
            return rule(steps.clauses().get(step));
        }
        if (!timeline.hasResult(step)) {
            return RichText.EMPTY;
        }
        Justification by = timeline.fact(step).map(Fact::justification).orElse(null);
        boolean splinter = by instanceof Justification.Assume assume && assume.split() instanceof Split.Splin;
        boolean inexact = by instanceof Justification.Sum sum
                && sum.isProjection()
                && !VariableBounds.of(sum.eliminated().orElseThrow(), sum.premises())
                        .isExact();
        RichText name = styled(Words.rule(timeline, step), splinter ? Ink.SPLINTER : Ink.MUTED);
        return inexact ? name.plus(RichText.of(" inexact", Ink.THIN)) : name;
    }

    private static RichText rule(Clause clause) {
        if (clause instanceof Clause.Resolvent chain && chain.steps().size() > 1) {
            return RichText.of(clause.rule() + " ×" + chain.steps().size(), Ink.MUTED);
        }
        return clause instanceof Clause.Lemma
                ? RichText.of(clause.rule() + " ▸", Ink.ACCENT)
                : RichText.of(clause.rule(), Ink.MUTED);
    }

    private RichText interpolant(Place place, Budget spare) {
        if (!steps.isAnnotated(lemma)) {
            return RichText.EMPTY;
        }
        try {
            spare.check();
            Budget budget = spare.part(MOST_TICKS);
            return bracketed(Words.interpolant(steps, place, LONGEST, raw -> shortened(raw, budget), budget));
        } catch (LimitReached spent) {
            return Inference.DEFERRED;
        }
    }

    /** The formula simplified, or as it is if that would take most of a node's budget. */
    private static Formula shortened(Formula raw, Budget budget) {
        return budget.attempt(MOST_TICKS / 2, part -> Simplifier.simplify(raw, part))
                .orElse(raw);
    }

    private RichText bracketed(Optional<MathText> partial) {
        return partial.map(text -> styled(Phrase.of("[{}]", text), Ink.INTERPOLANT))
                .orElse(RichText.EMPTY);
    }

    private RichText styled(MathText text, Ink ink) {
        return RichText.of(text, timeline.locality(), ink);
    }
}
