package splinterview.explain.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Shape;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.source.Conjunct;
import splinterview.testing.Z3;

class CutColumnTest {
    private final Budget budget = Budget.of(Duration.ofMinutes(5));
    private PartList parts;

    private CutColumn answer(Exploration exploration) {
        SolvedExploration solved = SolvedExploration.of(exploration, budget);
        parts = new PartList(solved, Map.of());
        return CutColumn.answer(solved, parts, budget);
    }

    private static List<String> tags(CutColumn column, int cut) {
        return ColumnWords.tags(column, cut).stream().map(ColumnWords.Tag::text).toList();
    }

    private List<String> written(int part, boolean versionless) {
        PartList.Writer writer = parts.writer(part, versionless);
        return parts.conjuncts(part).stream()
                .map(conjunct -> writer.text(conjunct.formula()).toString())
                .toList();
    }

    @Test
    void writesAPartAsATransition() {
        answer(Traces.counters(3));

        assertThat(written(0, true)).containsExactly("i = 0", "j = 0");
        assertThat(written(2, true)).containsExactly("i ≤ 4999", "i' = i + 1", "j' = j + 2");
        assertThat(written(2, false)).containsExactly("i1 ≤ 4999", "i2 = i1 + 1", "j2 = j1 + 2");
        assertThat(parts.repeats(parts.conjuncts(2).get(1)))
                .extracting(Conjunct::part)
                .containsExactly(1, 2, 3);
    }

    @Test
    void keepsTheVersionsOfATreeWhereTwoBranchesHaveOneVariable() {
        answer(Exploration.of(Source.Script.of("""
                (declare-const x0 Int) (declare-const x1 Int) (declare-const x2 Int)
                (assert (! (= x0 0) :named start))
                (assert (! (= x1 x0) :named left))
                (assert (! (= x2 1) :named right))
                (assert (! (> x1 x2) :named join))
                (check-sat)
                (get-interpolants start left (right) join)
                """)));

        assertThat(parts.indices().stream().map(parts::depth)).containsExactly(1, 1, 1, 0);
        assertThat(parts.indices().stream().map(part -> parts.joins(part).orElse("")))
                .containsExactly("", "", "a new branch", "joins cuts 2, 3");
        assertThat(written(3, true)).isEqualTo(written(3, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            i# = 0, j# = 0;      i# < 100, i$ = i# + 1, j$ = j# + 2;                             i# >= 100, j# != 2 i#
            "m::x@#" = 1;        "m::x@$" = "m::x@#" + 4;                                        "m::x@#" = 1000
            a_# = 0, b_# = 0;    a_$ = a_# + 1, (b_$ = b_# + 1 or b_$ = b_# + 3);                a_# >= 50, b_# < a_#
            """)
    void findsAGuideThatClosesADriftingLoop(String init, String step, String bad) {
        Exploration trace = Traces.unrolled(init, step, bad, 5);
        CutColumn plain = answer(trace);
        if (!plain.drifts()) {
            plain = answer(trace.withSettings(trace.settings().withSystem(InterpolationSystem.STRONGEST)));
        }
        assertThat(plain.drifts()).isTrue();

        GuideSuggestion suggestion = GuideSuggestion.find(plain, parts, budget).orElseThrow();

        CutColumn guided = CutColumn.guided(suggestion.guide(), plain, budget);
        assertThat(guided.drifts()).isFalse();
        assertThat(suggestion.closes()).isTrue();
        assertThat(tags(guided, guided.closing().orElseThrow().cut())).contains("closes the loop");
        for (int cut = 0; cut < parts.query().cuts(); cut++) {
            Formula interpolant = guided.interpolants().get(cut);
            assertThat(Z3.implies(
                            Formula.and(parts.query().pair(cut).a().stream()
                                    .map(given -> given.formula())
                                    .toList()),
                            interpolant))
                    .isTrue();
        }
    }

    @Test
    void aRepeatedInterpolantClosesNothingWhereNoStepIsRepeated() {
        CutColumn answer = answer(Exploration.of(
                Source.Sequence.of("part a: x0 >= 0\npart b: x1 = x0\npart c: x2 = 2 x1\npart d: x2 < 0")));

        assertThat(tags(answer, 1)).containsExactly("as cut 1");
        assertThat(ColumnWords.summary(answer)).isEmpty();
    }

    @Test
    void aCoveredInterpolantClosesNothingIfTheEarlierOnesAllowABadState() {
        CutColumn answer = answer(Traces.unrolled("x# = 1", "x$ = x# + 4", "x# = 1000", 3));

        CutColumn weak = CutColumn.pasted(
                new PastedAnswer("z", 0, "x0 != 988\nx1 != 992\nx2 != 996\nx3 != 1000"), answer, parts, budget);

        assertThat(weak.closing()).isEmpty();
        assertThat(weak.drifts()).isTrue();
    }

    @Test
    void saysWhichSystemIsStrongerAtEachCut() {
        CutColumn answer = answer(Traces.counters(3));

        assertThat(tags(answer, 2)).containsExactly("drifts");
        assertThat(CutColumn.system(InterpolationSystem.STRONGEST, answer, parts, budget)
                        .strengths())
                .hasSize(4)
                .containsOnly(RelativeStrength.STRONGER);
        assertThat(CutColumn.system(InterpolationSystem.WEAKEST, answer, parts, budget)
                        .strengths())
                .hasSize(4)
                .containsOnly(RelativeStrength.WEAKER);
    }

    @Test
    void judgesAnotherSolverOnTheTruePairAndForInductivenessApart() {
        CutColumn answer = answer(Traces.counters(2));

        CutColumn mixed = CutColumn.pasted(
                new PastedAnswer("z", 0, "((<= i0 0) (= j1 (* 2 i1)) (<= i2 1))"), answer, parts, budget);

        assertThat(tags(mixed, 0)).startsWith("✓ valid", "equivalent");
        assertThat(ColumnWords.faults(mixed, 0)).isEmpty();
        assertThat(tags(mixed, 1)).startsWith("✓ valid", "incomparable");
        assertThat(ColumnWords.faults(mixed, 1)).singleElement().asString().contains("turn1", "fails at");
        assertThat(tags(mixed, 2)).startsWith("✗ no interpolant");
        assertThat(CutColumn.pasted(new PastedAnswer("z", 0, "((<= i0 0))"), answer, parts, budget)
                        .trouble())
                .isNotEmpty();
    }

    @Test
    void blamesAnAtomOfAnotherSolverOnTheConjunctsThatImplyIt() {
        answer(Traces.counters(2));

        assertThat(ForeignBlame.of(parts.query(), 1, Itp.formula("j1 >= 2"), budget)
                        .conjuncts())
                .extracting(conjunct -> conjunct.part() + ": " + Printer.WRITTEN.string(conjunct.formula()))
                .hasSize(2)
                .allMatch(text -> text.contains("j0"));
        assertThat(ForeignBlame.of(parts.query(), 1, Itp.formula("j1 >= 3"), budget)
                        .sentence())
                .hasToString("The parts up to this cut do not imply j1 ≥ 3.");
    }

    @Test
    void takesTermsOfOneStateForAGuide() {
        answer(Traces.counters(2));

        assertThat(GuideTerms.of(Itp.formula("4 j2 != 8 i2 + 4 or 3 | i2 + 1 or i2 = i1 + 1"), parts.versions()))
                .extracting(Printer.READABLE::string)
                .containsExactly("2i − j", "i mod 3");
    }

    @Test
    void drawsEveryPartAndCutWithinTheFigure() {
        Figure figure = CutsFigure.of(SolvedExploration.of(Traces.counters(3), budget), budget);

        assertThat(figure.shapes()).allMatch(shape -> figure.bounds().contains(shape.bounds()));
        assertThat(figure.shapes().stream()
                        .flatMap(shape -> shape instanceof Shape.Text text
                                ? Stream.of(text.text().plain())
                                : Stream.empty()))
                .contains("turn3", "cut 4", "i ≤ 3   drifts");
    }
}
