package splinterview.explain.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.logic.Formula;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Resolution;
import splinterview.solver.cdcl.BooleanGenerator;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class OutlineTest {
    private static Outline outline(SolutionSteps solution) {
        return Outline.of(solution, Place.MAIN);
    }

    private static Stream<OutlineStep> withDescendants(OutlineStep step) {
        return Stream.concat(Stream.of(step), step.children().stream().flatMap(OutlineTest::withDescendants));
    }

    private static List<OutlineStep> all(Outline outline) {
        return outline.steps(Detail.OUTLINE).stream()
                .flatMap(OutlineTest::withDescendants)
                .toList();
    }

    @Test
    void exampleFourIsSixSteps() {
        Outline outline = outline(Runs.sample("example-4"));
        assertThat(outline.steps(Detail.OUTLINE))
                .extracting(OutlineStep::kind)
                .containsExactly(
                        Kind.HYPOTHESES, Kind.PROJECTION, Kind.PROJECTION, Kind.HOLE, Kind.SPLIT, Kind.CONCLUSION);
        assertThat(outline.steps(Detail.OUTLINE).get(4).branches()).hasSize(3);
        assertThat(outline.steps(Detail.RULES)).hasSize(40);
    }

    @Test
    void aProofOpensAtALevelThatFits() {
        Outline pugh = outline(Runs.sample("pugh"));
        assertThat(pugh.steps(Detail.OUTLINE)).hasSizeLessThanOrEqualTo(20);
        assertThat(pugh.fittingDetail()).isEqualTo(Detail.OUTLINE);
        assertThat(outline(Runs.sample("successor")).fittingDetail()).isEqualTo(Detail.RULES);
    }

    @Test
    void eachStepOfASearchIsTrueToItsRules() {
        for (int seed = 0; seed < 40; seed++) {
            SolverSettings settings =
                    SolverSettings.DEFAULT.withStrategy(seed % 2 == 0 ? SearchStrategy.OMEGA : SearchStrategy.FAST);
            Outline outline = outline(Runs.steps(new Generator(seed).pair(2, 5), settings));
            assertPartitions(outline);
            all(outline).forEach(step -> assertKind(outline.timeline(), step));
            outline.steps(Detail.OUTLINE).forEach(step -> assertResultsFollow(outline, step));
        }
    }

    @Test
    void eachStepOfAResolutionProofIsTrueToItsClauses() {
        List<SolutionSteps> solutions = new ArrayList<>(List.of(Runs.steps(Runs.pair(pigeons(true), pigeons(false)))));
        IntStream.range(0, 30)
                .forEach(seed -> solutions.add(Runs.steps(new BooleanGenerator(seed).pair(), SolverSettings.DEFAULT)));
        List<Outline> outlines = solutions.stream()
                .map(OutlineTest::outline)
                .filter(Outline::isResolution)
                .toList();
        assertThat(outlines).hasSizeGreaterThan(5);
        assertThat(outlines.get(0).size()).isGreaterThan(100);
        for (Outline outline : outlines) {
            assertPartitions(outline);
            assertThat(outline.steps(Detail.OUTLINE)).hasSizeLessThanOrEqualTo(20);
            outline.steps(Detail.OUTLINE).forEach(step -> assertClauseFollows(outline, step));
        }
    }

    @Test
    void anAtomEntersAtTheRuleThatGivesIt() {
        Outline outline =
                outline(Runs.steps(Runs.pair("x <= a and a <= 0 and (b = 1 or y >= 5) and b = 2", "x >= 1 or y <= 4")));
        assertThat(outline.entries()).hasSize(2).allSatisfy(entry -> {
            assertThat(outline.solution().clauses().get(entry.rule())).isNotInstanceOf(Clause.Resolvent.class);
            assertThat(Z3.equivalent(entry.atom(), entry.source())).isTrue();
        });
        assertThat(outline.entries()).extracting(AtomEntry::rule).doesNotHaveDuplicates();
    }

    /** A puts five pigeons into four holes, and B keeps them apart. */
    private static String pigeons(boolean sideA) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            if (sideA) {
                lines.add("p%1$d = 1 or p%1$d = 2 or p%1$d = 3 or p%1$d = 4".formatted(i));
            }
            for (int j = 0; j < i && !sideA; j++) {
                lines.add("p" + i + " != p" + j);
            }
        }
        return String.join("\n", lines);
    }

    /** Each level has every rule once, so have the children of each step, and a step uses only earlier ones. */
    private static void assertPartitions(Outline outline) {
        for (Detail detail : Detail.values()) {
            List<OutlineStep> steps = outline.steps(detail);
            assertThat(steps.stream().flatMapToInt(OutlineStep::rules).sorted().toArray())
                    .isEqualTo(IntStream.range(0, outline.size()).toArray());
            for (OutlineStep step : steps) {
                assertThat(outline.selected(step.anchor(), detail)).isSameAs(step);
                assertThat(outline.premises(step, detail)).allMatch(premise -> premise.anchor() < step.anchor());
            }
        }
        for (OutlineStep step : all(outline)) {
            assertThat(step.has(step.anchor())).isTrue();
            assertThat(step.rules().count()).isEqualTo(step.size());
        }
    }

    private static void assertKind(Timeline timeline, OutlineStep step) {
        List<String> rules = step.rules()
                .boxed()
                .flatMap(rule -> timeline.fact(rule).stream())
                .map(fact -> fact.justification().rule())
                .filter(rule -> !rule.equals("Tighten") && !rule.equals("Scale"))
                .toList();
        switch (step.kind()) {
            case HYPOTHESES -> assertThat(rules).allMatch(rule -> rule.startsWith("Hyp"));
            case PROJECTION, PROJECTIONS -> assertThat(rules).allMatch("Proj"::equals);
            case EQUALITIES -> assertThat(rules).isSubsetOf("ElimEq", "Rename", "Proj");
            case BRANCH -> assertThat(rules).startsWith("Assume");
            case FACT, RULE -> assertThat(rules).hasSizeLessThan(2);
            case HOLE, CONCLUSION -> assertThat(rules).isEmpty();
            default -> assertThat(rules).noneMatch(rule -> rule.startsWith("Hyp"));
        }
    }

    /** The results of a step follow from its inputs, by Z3. A closed branch's assumption is refuted by them. */
    private static void assertResultsFollow(Outline outline, OutlineStep step) {
        Timeline timeline = outline.timeline();
        if (step.kind() == Kind.HYPOTHESES || step.kind() == Kind.CONCLUSION) {
            return;
        }
        Formula given = Formula.and(outline.inputs(step).stream()
                .map(rule -> timeline.fact(rule).orElseThrow().plain())
                .toList());
        for (int result : outline.results(step)) {
            Formula assumed = Formula.and(timeline.branchPath(result).stream()
                    .map(fact -> (Formula) fact.plain())
                    .toList());
            Formula derived =
                    timeline.fact(result).map(fact -> (Formula) fact.plain()).orElse(Formula.FALSE);
            assertThat(Z3.findsSolution(given, assumed, Formula.not(derived)))
                    .as("%s", step)
                    .isFalse();
        }
    }

    private static void assertClauseFollows(Outline outline, OutlineStep step) {
        List<Clause> clauses = outline.solution().clauses();
        List<Clause> own = step.rules().mapToObj(clauses::get).toList();
        Formula given = Formula.and(Stream.concat(
                        outline.inputs(step).stream().map(clauses::get),
                        own.stream().filter(Clause.Input.class::isInstance))
                .map(Clause::formula)
                .toList());
        assertThat(Z3.implies(given, clauses.get(step.anchor()).formula())).isTrue();
        if (step.kind() == Kind.ONE_SIDED) {
            assertThat(Resolution.ancestry(clauses.get(step.anchor()), new HashSet<>()).stream()
                            .filter(Clause.Input.class::isInstance)
                            .map(clause -> ((Clause.Input) clause).side())
                            .distinct())
                    .hasSizeLessThan(2);
        }
    }
}
