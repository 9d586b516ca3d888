package splinterview.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.solver.Satisfiability;
import splinterview.syntax.Printer;
import splinterview.syntax.source.Conjunct;

class StepSupportTest {
    private static List<Conjunct> underTheLastStep(SolvedExploration solved) {
        SolutionSteps steps = SolutionSteps.of(solved.solution());
        return new StepSupport(solved, steps, Budget.unlimited()).of(steps.nearest(Place.END), Budget.unlimited());
    }

    private static SolvedExploration solve(String a, String b) {
        return SolvedExploration.of(Exploration.of(new Source.Pair(a, b)), Budget.unlimited());
    }

    @Test
    void onlyTheUsedConjunctsOfALineAreLit() {
        assertThat(underTheLastStep(solve("0 <= x <= 5, u = 1, (p or y >= x), not p, (q or x <= 5)", "y < 0, u >= 0")))
                .map(conjunct -> Printer.READABLE.string(conjunct.formula()))
                .containsExactly("x ≥ 0", "p ∨ x ≤ y", "¬p", "y ≤ −1");
    }

    @Test
    void whatARefutationRestsOnIsInconsistent() {
        Random random = new Random(1);
        int refuted = 0;
        for (int round = 0; round < 150; round++) {
            boolean branching = round % 3 > 0;
            String a = line(random, branching);
            String b = line(random, branching);
            SolvedExploration solved = solve(a, b);
            if (solved.solution().answer() instanceof Answer.Interpolant) {
                refuted++;
                Formula lit = Formula.and(
                        underTheLastStep(solved).stream().map(Conjunct::formula).toList());
                assertThat(Satisfiability.model(lit, Budget.unlimited()))
                        .as(a + "\n" + b)
                        .isEmpty();
            }
        }
        assertThat(refuted).isGreaterThan(50);
    }

    private static String line(Random random, boolean branching) {
        return Stream.generate(() -> !branching
                        ? atom(random)
                        : switch (random.nextInt(4)) {
                            case 0 -> "(" + atom(random) + " or " + atom(random) + ")";
                            case 1 -> "(" + atom(random) + " or (" + atom(random) + " and " + atom(random) + "))";
                            case 2 -> sum(random) + " != " + random.nextInt(4);
                            default -> atom(random);
                        })
                .limit(branching ? 7 : 4)
                .collect(Collectors.joining(", "));
    }

    private static String atom(Random random) {
        return random.nextInt(8) == 0
                ? (2 + random.nextInt(2)) + " | " + sum(random)
                : sum(random) + List.of(" <= ", " >= ", " = ").get(random.nextInt(3)) + random.nextInt(6);
    }

    private static String sum(Random random) {
        List<String> sums = List.of("x", "y", "2x + 2y", "x - z", "3y + z", "x div 2", "z");
        return sums.get(random.nextInt(sums.size()));
    }
}
