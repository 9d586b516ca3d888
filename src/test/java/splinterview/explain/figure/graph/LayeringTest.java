package splinterview.explain.figure.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.limits.Budget;

class LayeringTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void boxesKeepApartAndLinksRunDownBetweenThem(boolean neededOnly) {
        for (Sample sample : Samples.all()) {
            SolutionSteps proofSteps = Runs.steps(sample.exploration());
            List<Derivation.Inference> all = Derivation.of(proofSteps, Place.MAIN, 40, Budget.unlimited());
            List<Derivation.Inference> inferences = neededOnly ? Derivation.needed(all) : all;
            Layering layering = new Layering(
                    inferences,
                    proofSteps.truePair().locality(),
                    neededOnly ? 600 : Double.POSITIVE_INFINITY,
                    Budget.unlimited());
            List<Layering.Link> links = layering.links(layering.bounds());
            assertThat(layering.boxes(layering.bounds()))
                    .as(sample.name())
                    .hasSameSizeAs(inferences)
                    .allMatch(box -> layering.boxes(box.rect()).equals(List.of(box)));
            assertThat(links)
                    .as(sample.name())
                    .hasSize(inferences.stream()
                            .mapToInt(inference ->
                                    Set.copyOf(inference.premises()).size())
                            .sum())
                    .allMatch(link ->
                            link.from().rect().bottom() < link.to().rect().y());
            if (inferences.size() < 100) {
                assertThat(links)
                        .as(sample.name())
                        .allMatch(link -> IntStream.range(1, link.route().size())
                                .mapToObj(i -> link.route()
                                        .get(i - 1)
                                        .towards(link.route().get(i), 0.5))
                                .allMatch(middle -> layering.at(middle, 0).isEmpty()));
            }
        }
    }
}
