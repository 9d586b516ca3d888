package splinterview.explain.figure.proof;

import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.narration.Words;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;
import splinterview.solver.omega.VariableBounds;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Writes the nodes of an arithmetic search. */
final class SearchInferences {
    private static final Printer WRITTEN = Printer.WRITTEN.capped(Inference.LONGEST);
    private static final Printer READABLE = Printer.READABLE.capped(Inference.LONGEST);

    private final Timeline timeline;

    SearchInferences(Timeline timeline) {
        this.timeline = timeline;
    }

    Inference write(int step, Budget spare) {
        Step.Action action = timeline.action(step);
        if (action instanceof Step.Derive derive) {
            Fact fact = derive.fact();
            return new Inference(
                    styled(WRITTEN.text(timeline.written(fact)), Ink.TEXT),
                    Words.partial(timeline, fact)
                            .map(text -> Inference.bracketed(text.capped(Inference.LONGEST), timeline.locality()))
                            .orElse(RichText.EMPTY),
                    timeline.origin(step));
        }
        if (action instanceof Step.Conclude conclude) {
            Refutation node = conclude.node();
            return new Inference(
                    RichText.of("⊥"),
                    timeline.annotation()
                            .map(system -> interpolant(system, node, spare))
                            .orElse(RichText.EMPTY),
                    timeline.origin(step));
        }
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

    RichText rule(int step) {
        Justification by = timeline.fact(step).map(Fact::justification).orElse(null);
        if (by == null && timeline.node(step).isEmpty()) {
            return RichText.EMPTY;
        }
        boolean splinter = by instanceof Justification.Assume assume && assume.split() instanceof Split.Splin;
        boolean inexact = by instanceof Justification.Sum sum
                && sum.isProjection()
                && !VariableBounds.of(sum.eliminated().orElseThrow(), sum.premises())
                        .isExact();
        RichText name = styled(Words.rule(timeline, step), splinter ? Ink.SPLINTER : Ink.MUTED);
        return inexact ? name.plus(RichText.of(" inexact", Ink.THIN)) : name;
    }

    private RichText interpolant(Annotation system, Refutation node, Budget spare) {
        return Inference.bracketed(
                spare,
                budget -> system instanceof PaperAnnotation
                        ? WRITTEN.text(system.interpolant(node, budget), budget)
                        : READABLE.text(Inference.shortened(system.interpolant(node, budget), budget), budget),
                timeline.locality());
    }

    private RichText styled(MathText text, Ink ink) {
        return RichText.of(text, timeline.locality(), ink);
    }
}
