package splinterview.explain.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.guide.Guide;
import splinterview.engine.versions.FormulaReader;
import splinterview.engine.versions.Renaming;
import splinterview.explain.cuts.RandomLoops.Trace;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.rounds.OwnInvariant;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Variable;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.Location;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

/** What Cuts says, decided by Z3 and by the program that was unrolled. Each test counts the claims that it met. */
class CutClaimsTest {
    private static final Pattern RECOMMENDED = Pattern.compile("closes the loop(?: at cut (\\d+))?, with (.*)\\.");

    private final Budget budget = Budget.unlimited();
    private final Map<String, Integer> met = new HashMap<>();

    private record Table(SolvedExploration solved, PartList parts, CutColumn answer) {}

    private Table table(Exploration exploration) {
        SolvedExploration solved = SolvedExploration.of(exploration, budget);
        PartList parts = new PartList(solved, Map.of());
        return new Table(solved, parts, CutColumn.answer(solved, parts, budget));
    }

    private static List<Trace> traces(int count) {
        return IntStream.range(0, count)
                .mapToObj(seed ->
                        seed % 3 == 0 ? new RandomLoops(seed).withProgramCounter() : new RandomLoops(seed).trace())
                .toList();
    }

    /** The samples with several cuts, and random traces and loops. */
    private static List<Exploration> problems(int count) {
        List<Exploration> all = new ArrayList<>();
        Samples.all().stream()
                .map(Sample::exploration)
                .filter(sample -> !(sample.source() instanceof Source.Pair))
                .forEach(sample -> all.add(sample.withMostRounds(5)));
        traces(count).forEach(trace -> all.add(trace.exploration()));
        for (int seed = 0; seed < count / 2; seed++) {
            all.addAll(List.of(new RandomLoops(seed).loop(), new RandomLoops(seed).horn()));
        }
        return all;
    }

    private boolean says(CutColumn column, int cut, String tag) {
        boolean said = ColumnWords.tags(column, cut).stream()
                .anyMatch(shown -> shown.text().equals(tag));
        met.merge(tag.replaceAll(" \\d+", ""), said ? 1 : 0, Integer::sum);
        return said;
    }

    private void assertMet(int least, String... claims) {
        Stream.of(claims).forEach(claim -> assertThat(met.get(claim)).as(claim).isGreaterThanOrEqualTo(least));
    }

    /** The interpolant of a random trace without the digits of its names. */
    private Formula state(CutColumn column, int cut) {
        return new Renaming(version -> Variable.integer(version.name().replaceAll("\\d", "")), budget)
                .apply(column.interpolants().get(cut));
    }

    @Test
    void repeatsDriftsAndClosedLoopsAreThoseOfTheProgram() {
        for (Trace trace : traces(75)) {
            Table table = table(trace.exploration());
            CutColumn column = table.answer();
            String source = trace.exploration().source().toString();
            for (int cut = 0; cut < column.interpolants().size(); cut++) {
                for (int earlier = 0; earlier < cut; earlier++) {
                    if (says(column, cut, "as cut " + (earlier + 1))) {
                        assertThat(Z3.equivalent(state(column, cut), state(column, earlier)))
                                .as(source)
                                .isTrue();
                    }
                }
                if (says(column, cut, "drifts")) {
                    int location = trace.locations().get(cut);
                    assertThat(trace.locations().subList(0, cut)).as(source).contains(location);
                    assertThat(Collections.frequency(trace.locations(), location))
                            .as(source)
                            .isGreaterThan(2);
                }
                if (says(column, cut, "closes the loop")) {
                    assertThat(closes(trace, column, cut)).as(source).isTrue();
                }
            }
            if (column.drifts()) {
                assertThat(IntStream.range(1, column.interpolants().size()))
                        .as(source)
                        .noneMatch(cut -> closes(trace, column, cut));
            }
        }
        assertMet(10, "as cut", "drifts", "closes the loop");
    }

    /** Whether the states from the first turn up to the cut cover it, are kept by the loop's step, and are not bad. */
    private boolean closes(Trace trace, CutColumn column, int cut) {
        String step = trace.steps().get(trace.steps().size() - 1);
        Formula union = Formula.or(IntStream.range(trace.steps().indexOf(step), cut)
                .mapToObj(earlier -> state(column, earlier))
                .toList());
        return Collections.frequency(trace.steps(), step) > 1
                && cut > trace.steps().indexOf(step)
                && Z3.implies(state(column, cut), union)
                && !Z3.satisfiable(union, Itp.formula(RandomLoops.versions(trace.bad(), "", "")))
                && Z3.implies(
                        Formula.and(union, Itp.formula(RandomLoops.versions(step, "", "'"))),
                        new Renaming(Location::primed, budget).apply(union));
    }

    @Test
    void aRepeatBeforeTheLoopOrInAWrongAnswerClosesNothing() {
        Table copy = table(Exploration.of(Source.Sequence.of("""
                part a: x0 >= 5
                part b: x1 = x0
                part c: x2 = x1 - 1
                part d: x3 = x2 - 1
                part e: x3 < 0""")));
        Table counting = table(Traces.unrolled("x# = 0", "x$ = x# + 1", "x# < 0", 2));
        PastedAnswer wrong = new PastedAnswer("z", 0, "x0 >= 7\nx1 >= 7\nx2 >= 7");

        assertThat(says(copy.answer(), 1, "as cut 1")).isTrue();
        assertThat(says(copy.answer(), 1, "closes the loop")).isFalse();
        assertThat(says(CutColumn.pasted(wrong, counting.answer(), counting.parts(), budget), 1, "closes the loop"))
                .isFalse();
    }

    @Test
    void anotherSystemsColumnHasInterpolantsOfTheSameQueryAndTheStrengthThatItSays() {
        for (Exploration problem : problems(9)) {
            Table table = table(problem);
            for (InterpolationSystem system : List.of(InterpolationSystem.GUARDED, InterpolationSystem.DUAL)) {
                CutColumn other = CutColumn.system(system, table.answer(), table.parts(), budget);
                for (int cut = 0; cut < other.strengths().size(); cut++) {
                    Formula own = other.interpolants().get(cut);
                    boolean forward =
                            Z3.implies(own, table.answer().interpolants().get(cut));
                    boolean backward = Z3.implies(table.answer().interpolants().get(cut), own);
                    String word =
                            forward ? (backward ? "equivalent" : "stronger") : (backward ? "weaker" : "incomparable");
                    assertThat(says(other, cut, word))
                            .as("%s", problem.source())
                            .isTrue();
                    assertThat(other.interpolants())
                            .as("%s", problem.source())
                            .hasSize(table.solved().query().cuts());
                    assertThat(Z3.interpolates(table.solved().query().pair(cut), own))
                            .as("%s", problem.source())
                            .isTrue();
                }
            }
        }
        assertMet(5, "equivalent", "stronger", "weaker");
    }

    @Test
    void everyInterpolantReadsBackWithAndWithoutVersions() {
        for (Exploration problem : problems(9)) {
            Table table = table(problem);
            List<Formula> interpolants = table.answer().interpolants();
            for (int cut = 0; cut < interpolants.size(); cut++) {
                for (Formula shown : List.of(
                        interpolants.get(cut),
                        table.answer().comparison().stripped().get(cut))) {
                    Formula read = FormulaReader.atCut(
                            Printer.READABLE.string(shown), table.parts().versions(), cut, budget);
                    assertThat(Z3.equivalent(read, interpolants.get(cut)))
                            .as("%s", problem.source())
                            .isTrue();
                    met.merge("read", 1, Integer::sum);
                }
            }
        }
        assertMet(100, "read");
    }

    @Test
    void theFirstRoundOfALoopReadsItsProgramVariables() {
        Exploration loop = Samples.named("loop-converges");
        Table table = table(loop.at(loop.source().address().withRound(0)));

        Formula read = FormulaReader.atCut("x <= y", table.parts().versions(), 0, budget);

        assertThat(Z3.interpolates(table.solved().truePair(), read)).isTrue();
    }

    @Test
    void aSuggestedGuideDoesWhatItSaysOnceItIsInForce() {
        // The invariant needs a square. Under "only x" there is no drift, as there is no second round.
        Exploration sum =
                Exploration.of(Source.Loop.of("init: x = 0, y = 0\nstep: x' = x + y, y' = y + 1\nbad: x > 45, y = 10"));
        List<Exploration> problems =
                new ArrayList<>(List.of(sum.withGuide(Guide.NONE).withMostRounds(4)));
        problems.addAll(problems(24));
        for (Exploration problem : problems) {
            Table table = table(problem);
            Optional<GuideSuggestion> suggestion = table.answer().drifts()
                    ? GuideSuggestion.find(table.answer(), table.parts(), budget)
                    : Optional.empty();
            suggestion.ifPresent(found -> assertCure(
                    table(problem.withGuide(found.guide()).atEnd()),
                    found.effect().toString()));
        }
        assertMet(3, "trace", "loop");
    }

    private void assertCure(Table guided, String effect) {
        SolvedExploration solved = guided.solved();
        String source = effect + " " + solved.exploration().source();
        assertThat(solved.answers()).as(source).allMatch(Answer.Interpolant.class::isInstance);
        for (int cut = 0; cut < solved.query().cuts(); cut++) {
            assertThat(Z3.interpolates(
                            solved.query().pair(cut),
                            guided.answer().interpolants().get(cut)))
                    .as(source)
                    .isTrue();
        }
        assertThat(guided.answer().drifts()).as(source).isFalse();
        solved.verification()
                .ifPresent(loop -> assertThat(loop.conclusion()).as(source).isInstanceOf(Verification.Safe.class));
        if (effect.endsWith("stops the drift.")) {
            assertThat(IntStream.range(0, solved.query().cuts()))
                    .as(source)
                    .noneMatch(cut -> says(guided.answer(), cut, "drifts"));
        }
        Matcher recommended = RECOMMENDED.matcher(effect);
        if (!recommended.find()) {
            return;
        }
        if (solved.verification().isPresent()) {
            OwnInvariant own =
                    OwnInvariant.of(recommended.group(2), solved.verification().get(), budget);
            assertThat(((OwnInvariant.Tested) own).violations()).as(source).isEmpty();
            met.merge("loop", 1, Integer::sum);
        } else {
            int cut = Integer.parseInt(recommended.group(1)) - 1;
            Formula read =
                    FormulaReader.atCut(recommended.group(2), guided.parts().versions(), cut, budget);
            assertThat(says(guided.answer(), cut, "closes the loop")).as(source).isTrue();
            assertThat(Z3.interpolates(solved.query().pair(cut), read))
                    .as(source)
                    .isTrue();
            met.merge("trace", 1, Integer::sum);
        }
    }
}
