package splinterview.explain.figure.proof;

import java.util.Optional;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.narration.Words;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Integers;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Writes the nodes of an arithmetic search. */
final class SearchInferences {
    private static final Printer WRITTEN = Printer.WRITTEN.capped(Inference.LONGEST);
    private static final Printer READABLE = Printer.READABLE.capped(Inference.LONGEST);

    private final Timeline timeline;
    private final Optional<PaperAnnotation> paper;

    SearchInferences(Timeline timeline) {
        this.timeline = timeline;
        this.paper = timeline.annotation().map(any -> any instanceof PaperAnnotation rules ? rules : null);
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
        return timeline.fact(step)
                .map(this::rule)
                .or(() -> timeline.node(step)
                        .map(node ->
                                RichText.of(paper.map(rules -> rules.rule(node)).orElseGet(node::rule), Ink.MUTED)))
                .orElse(RichText.EMPTY);
    }

    private RichText rule(Fact fact) {
        Justification by = fact.justification();
        if (by instanceof Justification.Assume assume && assume.split() instanceof Split.Splin splin) {
            return RichText.of(assume.branch() > splin.s() ? "rest" : "splinter " + assume.branch(), Ink.SPLINTER);
        }
        if (by instanceof Justification.Sum sum && sum.eliminated().isPresent()) {
            Variable x = sum.eliminated().get();
            RichText name = styled(Phrase.of(by.rule() + " {}", x), Ink.MUTED);
            return sum.isProjection() && !isExact(sum, x) ? name.plus(RichText.of(" inexact", Ink.THIN)) : name;
        }
        return RichText.of(by.rule(), Ink.MUTED);
    }

    /** Two bounds project exactly when one of them has a unit coefficient. */
    private static boolean isExact(Justification.Sum sum, Variable x) {
        return sum.premises().stream()
                .anyMatch(bound -> Integers.isUnit(bound.term().coefficient(x)));
    }

    private RichText interpolant(Annotation system, Refutation node, Budget spare) {
        return Inference.bracketed(
                spare,
                budget -> paper.isPresent()
                        ? WRITTEN.text(system.interpolant(node, budget), budget)
                        : READABLE.text(Inference.shortened(system.interpolant(node, budget), budget), budget),
                timeline.locality());
    }

    private RichText styled(MathText text, Ink ink) {
        return RichText.of(text, timeline.locality(), ink);
    }
}
