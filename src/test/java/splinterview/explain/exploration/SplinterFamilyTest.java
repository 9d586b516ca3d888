package splinterview.explain.exploration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.SplinterFamily.Ending;
import splinterview.limits.Budget;
import splinterview.proof.Refutation;
import splinterview.testing.Generator;
import splinterview.testing.Solving;

class SplinterFamilyTest {
    private static List<SplinterFamily.Branch> branches(SplinterFamily family) {
        return IntStream.range(0, family.split().branches())
                .mapToObj(family::branch)
                .toList();
    }

    @Test
    void theBranchesOfExample4() {
        Timeline timeline = Runs.sample("first-splinters").timeline(Place.MAIN);
        SplinterFamily family =
                new SplinterFamily(timeline, SplinterFamily.openings(timeline).get(0));
        assertThat(branches(family)).map(SplinterFamily.Branch::steps).containsExactly(10, 10, 7);
        assertThat(branches(family))
                .map(branch -> branch.proof().orElseThrow())
                .isEqualTo(timeline.proof().orElseThrow().branches());
        assertThat(family.branchAt(family.opening())).isEmpty();
        assertThat(family.branchAt(timeline.size() - 2)).hasValue(2);
        assertThat(SplinterFamily.openingAt(timeline, timeline.size() - 1)).hasValue(family.opening());
        assertThat(SplinterFamily.openingAt(timeline, 0)).isEmpty();
    }

    @Test
    void rowsAgreeWithBranchPathsAndWithTheProof() {
        Set<Ending> seen = EnumSet.noneOf(Ending.class);
        for (int seed = 0; seed < 300; seed++) {
            Timeline timeline = SolutionSteps.of(Solving.pair(
                            new Generator(seed).pair(2, 5),
                            Runs.OMEGA,
                            Budget.unlimited().part(2_000)))
                    .timeline(Place.MAIN);
            for (int opening : SplinterFamily.openings(timeline)) {
                SplinterFamily family = new SplinterFamily(timeline, opening);
                for (SplinterFamily.Branch branch : branches(family)) {
                    seen.add(branch.ending());
                    assertThat(IntStream.range(0, timeline.size())
                                    .filter(step -> timeline.branchPath(step).contains(branch.assumption())))
                            .hasSize(branch.steps());
                }
                assertThat(branches(family).stream().allMatch(branch -> branch.ending() == Ending.CLOSED))
                        .as("seed %d", seed)
                        .isEqualTo(isConcluded(timeline, family));
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Ending.values());
    }

    private static boolean isConcluded(Timeline timeline, SplinterFamily family) {
        return IntStream.range(0, timeline.size())
                .anyMatch(step -> timeline.node(step).orElse(null) instanceof Refutation.Cases cases
                        && timeline.opening(cases.split()) == family.opening());
    }
}
