package splinterview.explain.exploration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.engine.SearchStrategy;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.syntax.Printer;
import splinterview.testing.Generator;

class TimelineTest {
    private final SolutionSteps steps = Runs.sample("first-splinters");
    private final Timeline timeline = steps.timeline(Place.MAIN);

    @Test
    void theFailedProjectionIsTheOnlyDeadEnd() {
        assertThat(IntStream.range(0, timeline.size()).filter(step -> !timeline.isNeeded(step)))
                .containsExactlyElementsOf(
                        IntStream.range(Runs.step(steps, "Choose to project y"), Runs.step(steps, "A hole"))
                                .boxed()
                                .toList());
    }

    @Test
    void aHoleIsCausedByTheProjectionThatFailed() {
        assertThat(timeline.cause(Runs.step(steps, "A hole"))).hasValue(Runs.step(steps, "Choose to project y"));
        assertThat(timeline.cause(Runs.step(steps, "The rest"))).hasValue(Runs.step(steps, "Choose a bound"));
    }

    @Test
    void stepsKnowTheirSidesAndLines() {
        int projection = Runs.step(steps, "Proj");
        assertThat(timeline.origin(projection)).isEqualTo(Origin.A);
        assertThat(timeline.origin(2)).isEqualTo(Origin.B);
        assertThat(timeline.origin(timeline.size() - 1)).isEqualTo(Origin.BOTH);
        assertThat(timeline.hypotheses(projection))
                .map(given -> given.side() + "" + given.line())
                .containsExactly("A1", "A2");
    }

    @Test
    void nextSplinterVisitsTheThreeBranches() {
        List<String> branches = new ArrayList<>();
        for (OptionalInt at = timeline.nextSplinter(0); at.isPresent(); at = timeline.nextSplinter(at.getAsInt())) {
            timeline.branchPath(at.getAsInt() + 1).forEach(fact -> branches.add(Printer.WRITTEN.string(fact.shown())));
        }
        assertThat(branches).containsExactly("x − 3y + 1 = 0", "x − 3y + 2 = 0", "x − 3y + 3 ≤ 0");
    }

    @Test
    void neededFactsAndNodesAreThoseOfTheProof() {
        int proofs = 0;
        for (int seed = 0; seed < 200; seed++) {
            SearchStrategy strategy = seed % 4 == 0 ? SearchStrategy.FAST : SearchStrategy.OMEGA;
            Timeline run = Runs.steps(new Generator(seed).pair(2, 4), Runs.OMEGA.withStrategy(strategy))
                    .timeline(Place.MAIN);
            if (run.proof().isPresent()) {
                proofs++;
                assertThat(needed(run))
                        .as("seed %d", seed)
                        .isEqualTo(parts(run.proof().get()));
            }
        }
        assertThat(proofs).isGreaterThan(50);
    }

    private static Set<Object> needed(Timeline run) {
        Set<Object> needed = new HashSet<>();
        IntStream.range(0, run.size()).filter(run::isNeeded).forEach(step -> {
            run.fact(step).ifPresent(needed::add);
            run.node(step).ifPresent(needed::add);
        });
        return needed;
    }

    private static Set<Object> parts(Refutation proof) {
        Set<Object> parts = new HashSet<>(proof.facts());
        for (Refutation node : proof.nodes()) {
            parts.add(node);
            parts.addAll(node instanceof Refutation.Cases cases ? cases.assumptions() : List.<Fact>of());
        }
        return parts;
    }
}
