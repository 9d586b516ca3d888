package splinterview.explain.exploration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.narration.Words;
import splinterview.interpolation.audit.Audit;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.proof.Refutation;
import splinterview.search.Step;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

/** Holds each sample to what its note says. */
class SamplesTest {
    private static Formula interpolant(SolutionSteps steps) {
        return ((Answer.Interpolant) steps.solution().answer()).formula();
    }

    private static String story(SolutionSteps steps) {
        return String.join(
                "\n",
                IntStream.range(0, steps.size(Place.MAIN))
                        .mapToObj(step -> Words.of(steps, Place.at(step), Budget.unlimited())
                                .toString())
                        .toList());
    }

    @Test
    void theCatalogueListsEveryFileWithATitleAndANote() {
        assertThat(Samples.all()).hasSizeGreaterThanOrEqualTo(15).allSatisfy(sample -> {
            assertThat(sample.chapter()).isNotBlank();
            assertThat(sample.exploration().title()).isNotBlank();
            assertThat(sample.exploration().note()).isNotBlank();
        });
        assertThat(Stream.of(new File("samples").list()).map(file -> file.substring(0, file.lastIndexOf('.'))))
                .filteredOn(name -> !name.equals("catalogue"))
                .containsExactlyInAnyOrderElementsOf(
                        Samples.all().stream().map(Sample::name).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            first-projection;           0; x <= z;                    Proj: two bounds on y
            successor;                  0; x = y + 1;                 ElimEq
            tightening;                 0; x >= 1;                    Tighten
            even-odd;                   0; 2 | x;                     becomes a stride
            mod-hat;                    0; y <= 2 or y >= 9;          Rename: mod-hat with m = 8
            real-shadow;                0; x <= -1;                   The projection is exact
            first-splinters;            2; x <= -1;                   x = 0 satisfies it
            pugh;                      15; 27 <= 11x + 13y <= 45;     Splin: every branch is closed
            split-on-b;                 1; 3x <= 2y - 2;              joined by ∧
            mixed-splinters;            2; x <= -2 and x != -4;       A shared index j
            no-convex-interpolant;      0; y mod 4 = 0 or y mod 4 = 3; rounds its part
            substitution-crosses-sides; 0; 1 <= y <= 2;               2 guards
            example-1;                  0; 3 | y + 1;                 ElimEq: a contradiction
            example-2;                  0; 6x + 1 <= 0;                   6x + 1 ≤ 0
            example-3;                  0; 6x + 1 <= 0;               6x + 1 ≤ 0
            example-4;                  2; x <= -1;                   interpolants by ∨
            example-5;                  0; 2x <= 0 and 3 | x + 2;     {x ← 3y − 2}
            min-or-max;                 0; y >= 0;                    Algorithm 1
            loop-invariant;             0; j <= 2i;                   ElimEq
            branching-program;          0; y >= 0;                    Lemma
            """)
    void hasItsSplintersItsInterpolantAndItsStep(String name, int splinters, String expected, String words) {
        SolutionSteps steps = Runs.sample(name);
        assertThat(steps.timeline(Place.MAIN).splinters()).isEqualTo(splinters);
        assertThat(Z3.equivalent(interpolant(steps), Itp.formula(expected))).isTrue();
        assertThat(Z3.interpolates(steps.solution().run().problem(), interpolant(steps)))
                .isTrue();
        assertThat(story(steps)).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"flaw-proj, Proj", "flaw-comb, Comb", "flaw-splin, Splin"})
    void aFlawEndsInTopAndIsBlamedOnItsRule(String name, String rule) {
        Answer.Unsound unsound = (Answer.Unsound) Runs.sample(name).solution().answer();
        assertThat(unsound.message()).startsWith(rule);
        assertThat(Z3.equivalent(unsound.candidate(), Formula.TRUE)).isTrue();
    }

    @Test
    void theSatisfiablePairIsOneNumberAwayFromAProof() {
        Exploration sample = Samples.named("satisfiable");
        assertThat(Runs.steps(sample).solution().answer()).isInstanceOf(Answer.Satisfiable.class);
        Source.Pair pair = (Source.Pair) sample.source();
        Exploration changed = sample.withSource(pair.with(Side.B, pair.b().replace("-1", "0")));
        assertThat(Runs.steps(changed).solution().answer()).isInstanceOf(Answer.Interpolant.class);
    }

    @Test
    void theMixedSplitIsUnforcedAndInTheProof() {
        Timeline timeline = Runs.sample("mixed-splinters").timeline(Place.MAIN);
        Refutation.Cases root = (Refutation.Cases) timeline.proof().orElseThrow();
        assertThat(timeline.annotation().orElseThrow().handover(root.split()).to())
                .isEmpty();
        assertThat(((Step.Open) timeline.action(timeline.opening(root.split()))).reason())
                .isInstanceOf(Step.Thin.class);
        assertThat(Samples.named("mixed-splinters").settings().order()).isEmpty();
    }

    @Test
    void theWideInterpolantIsNoLonger() {
        assertThat(SmtPrinter.size(interpolant(Runs.sample("no-convex-interpolant-wide")), Budget.unlimited()))
                .isLessThanOrEqualTo(
                        SmtPrinter.size(interpolant(Runs.sample("no-convex-interpolant")), Budget.unlimited()));
    }

    @Test
    void aNodeOfExample3FailsItsAudit() {
        SolutionSteps steps = Runs.sample("example-3");
        Timeline timeline = steps.timeline(Place.MAIN);
        Audit audit = new Audit(
                steps.conjunction(Place.MAIN).orElseThrow(),
                timeline.annotation().orElseThrow());
        assertThat(timeline.proof().orElseThrow().facts())
                .map(fact -> audit.check(fact, Budget.unlimited()).map(report -> report.status()))
                .contains(Optional.of(Status.FAILS));
    }

    @Test
    void thePapersExamplesOpenInItsSystem() {
        assertThat(IntStream.rangeClosed(1, 5).mapToObj(n -> Samples.named("example-" + n)))
                .allMatch(example -> example.settings().system() == InterpolationSystem.PAPER);
    }

    @Test
    void theSystemsDifferInStrength() {
        Exploration sample = Samples.named("strength");
        List<Formula> interpolants = Stream.of(
                        InterpolationSystem.STRONGEST,
                        InterpolationSystem.GUARDED,
                        InterpolationSystem.ROUNDING,
                        InterpolationSystem.WEAKEST)
                .map(system -> interpolant(
                        Runs.steps(sample.withSettings(sample.settings().withSystem(system)))))
                .toList();
        for (int i = 1; i < interpolants.size(); i++) {
            assertThat(Z3.equivalent(interpolants.get(i - 1), interpolants.get(i)))
                    .isFalse();
        }
        assertThat(Z3.interpolates(Runs.steps(sample).solution().run().problem(), Itp.formula("x <= 8, y <= 6")))
                .isTrue();
    }

    @Test
    void theLoopInvariantIsInductive() {
        Formula invariant = interpolant(Runs.sample("loop-invariant"));
        assertThat(Z3.implies(Itp.formula("i = 0, j = 0"), invariant)).isTrue();
        assertThat(Z3.equivalent(invariant, Itp.formula("j + 2 <= 2(i + 1)"))).isTrue();
    }

    @Test
    void everyCutOfTheSequenceKeepsTheCounterEven() {
        Exploration sample = Samples.named("counter-sequence");
        for (int cut : List.of(0, 1, 2)) {
            Source source = new Source.Script(((Source.Script) sample.source()).text(), 0, cut, Set.of());
            assertThat(Z3.implies(interpolant(Runs.steps(sample.withSource(source))), Itp.formula("2 | x" + cut)))
                    .isTrue();
        }
    }
}
