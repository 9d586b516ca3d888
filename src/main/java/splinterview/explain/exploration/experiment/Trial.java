package splinterview.explain.exploration.experiment;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.engine.VerdictFields;
import splinterview.engine.guide.GuideError;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.exploration.VerificationText;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.modelcheck.Verification;
import splinterview.search.Option;
import splinterview.search.Steering;
import splinterview.search.Step;
import splinterview.search.Trace;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.SyntaxError;

/**
 * The figures of one run. The run itself is not kept; its exploration gives it again.
 *
 * @param result the interpolant, the model, a loop's invariant or the length of its trace, or why there is neither
 * @param pughsCount the splinters that Pugh's formula gives for the first inexact projection, needed or not
 * @param tried the splinters that the search entered: it splits only at a hole, takes a narrow band where that is
 *     cheaper, and stops at a solution
 * @param rounds of a loop; else 0
 * @param size of the interpolant or invariant, in symbols of its SMT-LIB term
 */
public record Trial(
        Exploration exploration,
        Verdict verdict,
        MathText result,
        int steps,
        BigInteger pughsCount,
        long tried,
        int rounds,
        OptionalLong size) {
    /** How a run ended. */
    public enum Verdict {
        UNSAT,
        SAT,
        SAFE,
        UNSAFE,
        UNSOUND,
        UNKNOWN,
        ERROR;

        /** As the command line says it. */
        public String word() {
            return VerdictFields.word(this);
        }
    }

    /** What one run of many may take. */
    public static final Duration TIME = Duration.ofSeconds(2);

    private static final int LONGEST_RESULT = 200;

    /** The exploration as an experiment varies it: with no moves or notes, and with the Omega test unless the user chose fast. */
    public static Exploration base(Exploration exploration) {
        SolverSettings settings = exploration.settings().withSteering(Steering.NONE);
        SearchStrategy strategy =
                settings.strategy() == SearchStrategy.AUTO ? SearchStrategy.OMEGA : settings.strategy();
        return Exploration.of(exploration.source())
                .withVersions(exploration.versions())
                .withGuide(exploration.guide())
                .withMostRounds(exploration.mostRounds())
                .withSettings(settings.withStrategy(strategy));
    }

    /** Solves within the time. It throws only if the whole budget is spent. */
    public static Trial of(Exploration exploration, Duration time, Budget whole) {
        Trial trial;
        try {
            trial = DeepStack.call(() -> run(exploration, whole.part(time)));
        } catch (SyntaxError error) {
            trial = failed(exploration, Verdict.ERROR, error.problem());
        } catch (GuideError error) {
            trial = failed(exploration, Verdict.ERROR, String.valueOf(error.getMessage()));
        } catch (LimitReached limit) {
            trial = failed(exploration, Verdict.UNKNOWN, limit.reason());
        }
        whole.check();
        return trial;
    }

    public static Trial failed(Exploration exploration, Verdict verdict, String reason) {
        return new Trial(exploration, verdict, MathText.of(reason), 0, BigInteger.ZERO, 0, 0, OptionalLong.empty());
    }

    private static Trial run(Exploration exploration, Budget budget) {
        SolverSettings settings = exploration.settings();
        SolvedExploration solved = SolvedExploration.of(exploration, budget);
        CutProof solution = solved.solution();
        List<Step> search = solution.run().steps();
        int steps = search.size();
        long tried = Timeline.splinters(search);
        if (solution.run().outcome() instanceof Outcome.Resolved resolved) {
            steps = resolved.proof().nodes().size();
            tried = resolved.proof().lemmas().stream()
                    .mapToLong(lemma -> Timeline.splinters(Trace.replay(lemma.refutation())))
                    .sum();
        }
        BigInteger pughsCount = search.stream()
                .flatMap(step ->
                        step.action() instanceof Step.Choose choose ? Stream.of(choose.option()) : Stream.empty())
                .filter(option -> !option.exact())
                .findFirst()
                .map(Option::splinters)
                .orElse(BigInteger.ZERO);
        if (solved.verification().isPresent()) {
            Verification loop = solved.verification().get();
            return new Trial(
                    exploration,
                    verdict(loop),
                    result(loop),
                    steps,
                    pughsCount,
                    tried,
                    loop.rounds().size(),
                    size(loop, budget));
        }
        Answer answer = solution.answer();
        OptionalLong size = answer instanceof Answer.Interpolant interpolant
                ? OptionalLong.of(SmtPrinter.size(interpolant.formula(), budget))
                : OptionalLong.empty();
        return new Trial(
                exploration,
                Verdict.valueOf(VerdictFields.verdict(answer).toUpperCase(Locale.ROOT)),
                result(answer, settings),
                steps,
                pughsCount,
                tried,
                0,
                size);
    }

    private static Verdict verdict(Verification loop) {
        if (loop.conclusion() instanceof Verification.Safe) {
            return Verdict.SAFE;
        }
        return loop.conclusion() instanceof Verification.Unsafe ? Verdict.UNSAFE : Verdict.UNKNOWN;
    }

    private static OptionalLong size(Verification loop, Budget budget) {
        return loop.conclusion() instanceof Verification.Safe safe
                ? OptionalLong.of(safe.invariant().formulas().values().stream()
                        .mapToLong(formula -> SmtPrinter.size(formula, budget))
                        .sum())
                : OptionalLong.empty();
    }

    private static MathText result(Verification loop) {
        return loop.conclusion() instanceof Verification.Undecided undecided
                ? MathText.of(undecided.message())
                : VerificationText.invariant(loop, Phrase.LONGEST)
                        .orElse(MathText.of("a trace of " + VerificationText.steps(loop)));
    }

    private static MathText result(Answer answer, SolverSettings settings) {
        boolean asInPaper = settings.system() == InterpolationSystem.PAPER;
        Printer printer = (asInPaper ? Printer.WRITTEN : Printer.READABLE).capped(LONGEST_RESULT);
        if (answer instanceof Answer.Interpolant interpolant) {
            return printer.text(interpolant.formula());
        }
        if (answer instanceof Answer.Satisfiable satisfiable) {
            return printer.text(satisfiable.model());
        }
        if (answer instanceof Answer.Unsound unsound) {
            return MathText.of(unsound.message());
        }
        return MathText.of(((Answer.Unknown) answer).reason()
                + (settings.strategy() == SearchStrategy.OMEGA ? "; try the strategy fast" : ""));
    }
}
