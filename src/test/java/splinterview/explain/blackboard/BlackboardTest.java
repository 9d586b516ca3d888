package splinterview.explain.blackboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.blackboard.Blackboard.Cell;
import splinterview.explain.blackboard.Blackboard.Line;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.proof.Fact;
import splinterview.search.Step;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class BlackboardTest {
    private static Blackboard board(SolutionSteps solution, int rule, Detail detail) {
        Outline outline = Outline.of(solution, Place.MAIN);
        return Blackboard.of(outline, outline.selected(rule, detail), Budget.unlimited());
    }

    private static List<Line> lines(Blackboard board) {
        return Stream.concat(board.before().stream(), Stream.of(board.derived()))
                .flatMap(section -> section.lines().stream())
                .toList();
    }

    private static List<Fact> alive(Blackboard board) {
        return lines(board).stream()
                .filter(line -> line.leaves().isEmpty())
                .map(Line::fact)
                .toList();
    }

    @Test
    void aProjectionIsAGridOfPairs() {
        Blackboard board = board(Runs.sample("pugh"), 4, Detail.OUTLINE);
        assertThat(board.before())
                .extracting(section -> section.heading() + " " + section.lines().size())
                .containsExactly("Lower bounds on x 2", "Upper bounds on x 2", "Without x 0");
        List<Cell> cells = board.grid().orElseThrow().cells().stream()
                .flatMap(List::stream)
                .toList();
        assertThat(cells).allMatch(Cell::isInexact);
        assertThat(cells)
                .extracting(cell -> cell.fact().orElseThrow())
                .extracting(line ->
                        line.text() + line.leaves().map(why -> ": " + why).orElse(""))
                .containsExactlyInAnyOrder("−198 ≤ 0: always true", "−98 ≤ 0: always true", "y − 2 ≤ 0", "−y + 1 ≤ 0");
        assertThat(board.before().get(0).lines())
                .allMatch(line -> line.leaves().orElseThrow().toString().equals("x is projected away"));
    }

    @Test
    void aHoleShowsWhatEachBoundLeaves() {
        SolutionSteps solution = Runs.sample("example-4");
        Blackboard board = board(solution, Runs.step(solution, "A hole"), Detail.RULES);
        assertThat(lines(board)).extracting(line -> line.remark().toString()).contains("here y ≥ 1/3", "here y ≤ 2/3");
    }

    @Test
    void aModelIsBuiltBackUp() {
        SolutionSteps solution = Runs.steps(Runs.pair("x = 2y + 1 and 3 <= 2y and y <= 9", "x >= 6"));
        assertThat(board(solution, solution.size(Place.MAIN) - 1, Detail.RULES).model())
                .extracting(assignment -> assignment.reason() + ": " + assignment.value())
                .containsExactly("3 ≤ y ≤ 9: y = 3", "x = 2y + 1: x = 7");
    }

    /** What stays after a decision is the system of the next, and a fact that is called implied is. */
    @Test
    void theBoardFollowsTheSearch() {
        int decisions = 0;
        for (int seed = 0; seed < 30; seed++) {
            SearchStrategy strategy = seed % 3 == 0 ? SearchStrategy.FAST : SearchStrategy.OMEGA;
            Outline outline = Outline.of(
                    Runs.steps(new Generator(seed).pair(2, 4), SolverSettings.DEFAULT.withStrategy(strategy)),
                    Place.MAIN);
            Timeline timeline = outline.timeline();
            for (int rule = 0; rule < Math.min(120, timeline.size()); rule++) {
                Blackboard.of(outline, outline.selected(rule, Detail.OUTLINE), Budget.unlimited());
                Blackboard board = Blackboard.of(outline, outline.selected(rule, Detail.RULES), Budget.unlimited());
                timeline.fact(rule)
                        .ifPresent(fact ->
                                assertThat(lines(board)).extracting(Line::fact).contains(fact));
                if (timeline.fact(rule).isPresent() && timeline.action(rule + 1) instanceof Step.Choose) {
                    decisions++;
                    assertThat(alive(board))
                            .containsExactlyInAnyOrderElementsOf(
                                    timeline.step(rule + 1).system());
                    assertImplied(board);
                }
            }
        }
        assertThat(decisions).isGreaterThan(50);
    }

    private static void assertImplied(Blackboard board) {
        Formula rest = Formula.and(alive(board).stream().map(Fact::shown).toList());
        lines(board).stream()
                .filter(line -> line.leaves()
                        .filter(why -> why.toString().matches("implied.*|weaker.*|the same.*|always.*"))
                        .isPresent())
                .forEach(line -> assertThat(Z3.implies(rest, line.fact().shown()))
                        .as("%s", line)
                        .isTrue());
    }
}
