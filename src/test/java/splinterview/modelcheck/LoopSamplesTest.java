package splinterview.modelcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

/** Each loop sample shows, with its own headers, what its note says. */
class LoopSamplesTest {
    private static final int ROUNDS = 10;

    private static Verification verify(String name, UnaryOperator<Verifier> change) {
        Exploration sample = Samples.named(name);
        TransitionSystem system = TransitionSystem.read(((Source.Loop) sample.source()).text(), Budget.unlimited());
        return change.apply(new Verifier(sample.settings(), sample.guide(), ROUNDS))
                .verify(system, Budget.unlimited());
    }

    private static Verification asSaved(String name) {
        return verify(name, verifier -> verifier);
    }

    private static Verification unguided(String name, InterpolationSystem system) {
        return verify(name, verifier -> new Verifier(verifier.settings().withSystem(system), false, ROUNDS));
    }

    private static void assertProves(Verification result, int rounds, String invariant) {
        assertThat(result.rounds()).hasSize(rounds);
        Formula found = ((Verification.Safe) result.conclusion())
                .invariant()
                .at(result.system().locations().get(0));
        assertThat(Z3.equivalent(found, Itp.formula(invariant))).as("%s", found).isTrue();
    }

    private static void assertDrifts(Verification result, String term) {
        assertThat(((Verification.Undecided) result.conclusion()).message())
                .contains("the bound on " + term + " still moves");
    }

    private static Stream<InductiveFact.Origin> origins(Verification result) {
        return result.rounds().get(result.rounds().size() - 1).facts().values().stream()
                .flatMap(List::stream)
                .map(InductiveFact::origin);
    }

    @Test
    void convergesWithNoGuide() {
        Verification result = asSaved("loop-converges");
        assertProves(result, 2, "x <= y");
        assertThat(origins(result)).isEmpty();
    }

    @Test
    void divergesUnderGuardedAndConvergesUnderDual() {
        assertDrifts(asSaved("loop-strength"), "x");
        assertProves(unguided("loop-strength", InterpolationSystem.DUAL), 2, "x != 1 & y >= 0");
    }

    @Test
    void needsAStride() {
        assertProves(asSaved("loop-stride"), 2, "(x + y) mod 3 = 0");
    }

    @Test
    void needsAGuide() {
        assertDrifts(asSaved("loop-guide"), "i");
        assertDrifts(unguided("loop-guide", InterpolationSystem.DUAL), "i");
        assertDrifts(unguided("loop-guide", InterpolationSystem.ROUNDING), "i");
        assertProves(verify("loop-guide", verifier -> new Verifier(verifier.settings())), 2, "j = 2i");
    }

    @Test
    void hasTwoPhases() {
        Verification result = asSaved("loop-phases");
        assertProves(result, 4, "(x < 6 & y = 6) or (6 <= x <= 12 & y = x)");
        assertThat(origins(result)).contains(InductiveFact.Origin.PHASE);
    }

    @Test
    void isUnsafe() {
        Verification result = asSaved("loop-unsafe");
        assertThat(result.rounds()).hasSize(5);
        assertThat(Printer.READABLE.string(((Verification.Unsafe) result.conclusion())
                        .trace()
                        .get(4)
                        .values()))
                .isEqualTo("x = 4, y = 6");
    }
}
