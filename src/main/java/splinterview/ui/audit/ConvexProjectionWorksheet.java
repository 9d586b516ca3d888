package splinterview.ui.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.explain.Phrase;
import splinterview.explain.narration.Passage;
import splinterview.interpolation.paper.ConvexProjection;
import splinterview.interpolation.paper.Replacement;
import splinterview.logic.Constraint;
import splinterview.logic.Term;
import splinterview.syntax.MathText;

/** Writes out a run of Algorithm 1, with the paper's line numbers. */
final class ConvexProjectionWorksheet {
    private static final List<String> LISTING = List.of(
            "bounds ax + t₁ ≤ 0 and −bx + t₂ ≤ 0",
            "let eq = (∃ i ∈ {−c′..0}. t′ = i)",
            "reduce eq to ⊤, to get f₁: t₁′ + c(i) ≤ 0 and f₂: t₂′ + d(i) ≤ 0",
            "if f₁ and f₂ are not opposite then",
            "    return t′ ≤ 0",
            "else",
            "    let A = {i : −c′ ≤ i ≤ 0 ∧ c(i) + d(i) ≤ 0}",
            "    if A ≠ ∅ then",
            "        return t′ − max A ≤ 0",
            "    else",
            "        return t′ + c′ + 1 ≤ 0");
    private static final int MOST_LEVELS = 8;

    private final ConvexProjection run;
    private final List<Worksheet.Frame> frames = new ArrayList<>();

    private ConvexProjectionWorksheet(ConvexProjection run) {
        this.run = run;
    }

    /** The origin says what the two bounds are, as the subject of a sentence. */
    static Worksheet of(ConvexProjection run, String origin) {
        ConvexProjectionWorksheet sheet = new ConvexProjectionWorksheet(run);
        sheet.at(
                0,
                new Passage()
                        .say("{} bound {} from above and from below:", origin, run.variable())
                        .show("{}", run.upper())
                        .show("{}", run.lower()));
        sheet.at(1, sheet.thinPart());
        sheet.at(2, sheet.reduction());
        sheet.at(
                3,
                new Passage().say("Divided by their gcds, the two are opposite bounds on one term. They always are."));
        sheet.at(6, sheet.levels());
        sheet.conclude();
        return new Worksheet(LISTING, List.copyOf(sheet.frames));
    }

    private void at(int line, Passage passage) {
        frames.add(new Worksheet.Frame(line, passage.lines()));
    }

    private Passage thinPart() {
        BigInteger a = run.upper().term().coefficient(run.variable());
        BigInteger b = run.lower().term().coefficient(run.variable()).negate();
        Passage passage = new Passage()
                .say(
                        "With a = {} and b = {}, an integer {} may fail to fit only in the thin part:",
                        a,
                        b,
                        run.variable());
        MathText thin = Phrase.of("{} ≤ {} ≤ 0", BigInteger.ONE.subtract(a.multiply(b)), run.shadow());
        MathText tight = Phrase.of("{} ≤ {} ≤ 0", run.depth().negate(), run.tight());
        if (!thin.equals(tight)) {
            passage.show("{}", thin).say("In tight form:");
        }
        passage.result(tight).say("So t′ = {} and c′ = {}.", run.tight(), run.depth());
        return run.levelCount().signum() == 0 ? passage.remark("No integers lie in it.") : passage;
    }

    private Passage reduction() {
        Passage passage = new Passage();
        if (run.reductions().isEmpty()) {
            passage.say("t′ is a constant, so there is nothing to substitute.");
        } else if (run.spacing().equals(BigInteger.ONE)) {
            passage.say("Solve {} = {}:", run.tight(), run.parameter());
        } else {
            Term level = Term.of(run.parameter()).times(run.spacing());
            passage.say(
                    "t′ is a multiple of {}, so write i as {}, and solve {} = {}:",
                    run.spacing(),
                    level,
                    run.tight(),
                    level);
        }
        for (Replacement reduction : run.reductions()) {
            passage.show("{} ← {}", reduction.variable(), reduction.value());
        }
        return passage.say("f₁ and f₂ are the tight forms of:")
                .result(Phrase.of(
                        "{}   and   {}", run.reduced().get(0), run.reduced().get(1)));
    }

    private Passage levels() {
        if (run.levelCount().signum() == 0) {
            return new Passage().say("There is no i to try.");
        }
        Passage passage = new Passage().say("Try each i, from the top. Is there an integer between f₁ and f₂?");
        for (int n = 0; BigInteger.valueOf(n).compareTo(run.levelCount()) < 0; n++) {
            if (n == MOST_LEVELS) {
                return passage.remark(
                        "The other {} values are settled by counting lattice points.",
                        run.levelCount().subtract(BigInteger.valueOf(n)));
            }
            ConvexProjection.Level level = run.level(BigInteger.valueOf(n));
            passage.show(
                    "i = {}:   {},   {}   {}", level.i(), level.f1(), level.f2(), level.feasible() ? "✓ yes" : "✗ no");
            if (level.feasible()) {
                return passage.remark("Only the largest such i matters.");
            }
        }
        return passage;
    }

    private void conclude() {
        if (run.highest().isPresent()) {
            at(
                    7,
                    new Passage()
                            .say(
                                    "The set A is not empty, and max A = {}.",
                                    run.highest().get()));
            at(8, returned().remark("The paper prints min A here, which can lose solutions."));
        } else {
            at(7, new Passage().say("The set A is empty: the thin part has no solution."));
            Passage passage = returned();
            if (run.depth().signum() < 0) {
                passage.remark("With no thin part to cut off, t′ ≤ 0 is already the strongest.");
            } else if (run.depth().signum() > 0) {
                passage.remark("The paper prints t′ − c′ + 1 here, which is sound but weaker.");
            }
            at(10, passage);
        }
    }

    private Passage returned() {
        Constraint tight = run.result().with(run.result().term().tight());
        Passage passage =
                new Passage().say("The strongest convex projection is:").result(run.result());
        return tight.equals(run.result()) ? passage : passage.remark("Its tight form is {}.", tight);
    }
}
