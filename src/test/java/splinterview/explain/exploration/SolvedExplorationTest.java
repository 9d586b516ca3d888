package splinterview.explain.exploration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Side;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

/** The result of an exploration must not depend on the way that the user came to it. */
class SolvedExplorationTest {
    private static final int CLICKS = 25;

    static Stream<Source> sources() {
        return Stream.of(
                // Under "auto", the paper's rules get a longer Omega proof of this pair than the other systems do.
                new Source.Pair("0 <= 283x - 246y <= 9\np <= q\nq <= r", "1 <= 284x - 245y <= 10"),
                new Source.Pair("x + 3y <= 2\nx - 3y <= -1", "x >= 0"),
                new Source.Pair("x = 2y or x = 4z + 6", "x = 2w + 1"),
                Source.Sequence.of("part a: x = 2u\npart b: y = x + 2\npart c: z = y + 4v\npart d: z = 2w + 1"));
    }

    private static <T> T any(Random random, List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private static Exploration click(Exploration before, Random random) {
        SolverSettings settings = before.settings();
        List<InterpolationSystem> systems =
                List.of(InterpolationSystem.GUARDED, InterpolationSystem.PAPER, InterpolationSystem.DUAL);
        return switch (random.nextInt(8)) {
            case 0 ->
                before.withSettings(settings.withStrategy(
                        any(random, List.of(SearchStrategy.AUTO, SearchStrategy.AUTO, SearchStrategy.FAST))));
            case 1 -> before.withSettings(settings.withLabelling(any(random, List.of(Labelling.values()))));
            case 2 -> before.withSettings(settings.withSlack(BigInteger.valueOf(random.nextInt(2))));
            case 3 -> before.at(CutAddress.FIRST.withCut(random.nextInt(3)));
            case 4 -> before.withGuide(Guide.NONE.withAuto(random.nextInt(3) == 0));
            default -> before.withSettings(settings.withSystem(any(random, systems)));
        };
    }

    private static List<?> summary(SolvedExploration solved) {
        return List.of(
                solved.cut(),
                solved.answers(),
                solved.solution().answer(),
                solved.solution().run().steps().size());
    }

    @ParameterizedTest
    @MethodSource("sources")
    void anyOrderOfClicksGivesWhatOpeningGives(Source source) {
        Random random = new Random(10);
        Map<Exploration, List<?>> opened = new HashMap<>();
        SolvedExploration clicked = SolvedExploration.of(Exploration.of(source), Budget.unlimited());
        for (int i = 0; i < CLICKS; i++) {
            Exploration next = click(clicked.exploration(), random);
            clicked = SolvedExploration.of(next, Optional.of(clicked), Budget.unlimited());
            assertThat(summary(clicked))
                    .as("%s", next.settings())
                    .isEqualTo(opened.computeIfAbsent(
                            next, fresh -> summary(SolvedExploration.of(fresh, Budget.unlimited()))));
        }
    }

    @Test
    void aLoopWithNoRoundShowsItsOwnFirstUnrolling() {
        Exploration loop = Exploration.of(Source.Loop.of("init: x = 0, n = 9\nstep: x < n, x' = x + 1\nbad: n < 0"));
        SolvedExploration refused =
                SolvedExploration.of(loop.withGuide(Guide.NONE.withForbid(List.of("n"))), Budget.unlimited());

        assertThat(refused.verification().orElseThrow().rounds()).isEmpty();
        assertThat(refused.result().refusal()).isPresent();
        assertThat(Z3.equivalent(refused.truePair().formula(Side.A), Itp.formula("x_0 = 0, n_0 = 9")))
                .isTrue();
        assertThat(Z3.satisfiable(refused.query().formula())).isFalse();
    }

    @Test
    void anotherCutKeepsTheAnswersAndHasTheUsersOwnPair() {
        SolvedExploration first = SolvedExploration.of(Samples.newSequence(), Budget.unlimited());
        SolvedExploration last = SolvedExploration.of(
                first.exploration().at(CutAddress.FIRST.withCut(9)), Optional.of(first), Budget.unlimited());
        assertThat(last.result()).isSameAs(first.result());
        assertThat(last.cut()).isEqualTo(1);
        assertThat(last.truePair().formula(Side.A)).isEqualTo(Itp.formula("x0 = 0\nx1 = x0 + 2"));
    }
}
