package splinterview.modelcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.engine.Answer;
import splinterview.engine.QueryResult;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.engine.versions.Renaming;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.Subformulas;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

class AutoGuideTest {
    /** A sequence from parts over i, j, …, whose primed variables get a new version, named by a pattern such as %s@%d. */
    private static Query trace(String scheme, String... parts) {
        Map<String, Integer> current = new HashMap<>();
        List<Formula> formulas = new ArrayList<>();
        for (String part : parts) {
            Formula formula = Itp.formula(part.replace(", ", "\n"));
            formulas.add(new Renaming(
                            variable -> {
                                String name = variable.name().replace("'", "");
                                int version = current.getOrDefault(name, 0) + (name.equals(variable.name()) ? 0 : 1);
                                return new Variable(String.format(Locale.ROOT, scheme, name, version), variable.kind());
                            },
                            Budget.unlimited())
                    .apply(formula));
            Variables.of(formula).stream()
                    .filter(variable -> variable.name().endsWith("'"))
                    .forEach(variable -> current.merge(variable.name().replace("'", ""), 1, Integer::sum));
        }
        return Query.sequence(formulas);
    }

    private static QueryResult solve(Query query) {
        QueryResult result =
                Solving.query(query, SolverSettings.DEFAULT, Guide.NONE.withAuto(true), Budget.unlimited());
        VerifierTest.assertInterpolates(query, result.interpolants());
        for (int cut = 0; cut < query.cuts(); cut++) {
            assertThat(Subformulas.conjuncts(result.interpolants().get(cut)))
                    .containsAll(Subformulas.conjuncts(
                            Formula.and(result.cuts().get(cut).guideFacts())));
        }
        return result;
    }

    private static void assertAtCuts(Query query, String expected, int... cuts) {
        QueryResult result = solve(query);
        for (int cut : cuts.length == 0 ? IntStream.range(0, query.cuts()).toArray() : cuts) {
            Formula stripped =
                    Versions.guess(query).strip(cut, result.interpolants().get(cut));
            assertThat(Z3.equivalent(stripped, Itp.formula(expected)))
                    .as("%s at cut %d", stripped, cut)
                    .isTrue();
            assertThat(result.cuts().get(cut).guideFacts()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s%d", "%s_%d", "%s@%d", "%s#%d", "%s!%d", "s%2$d.%1$s"})
    void findsTheRelationAtEveryCut(String scheme) {
        String step = "i < 100, i' = i + 1, j' = j + 2";
        assertAtCuts(trace(scheme, "i = 0, j = 0", step, step, step, "i >= 100, j != 2i"), "j = 2i");
    }

    @Test
    void primesAreVersionsToo() {
        Query query = Query.sequence(Stream.of(
                        "i = 0, j = 0",
                        "i' = i + 1, j' = j + 2",
                        "i'' = i' + 1, j'' = j' + 2",
                        "i'' >= 100, j'' != 2i''")
                .map(Itp::formula)
                .toList());
        assertAtCuts(query, "j = 2i");
    }

    @Test
    void findsAStride() {
        assertAtCuts(trace("%s@%d", "x = 1", "x' = x + 4", "x' = x + 4", "x = 1000"), "x mod 4 = 1");
    }

    @Test
    void coversBothBranchesOfATrace() {
        String left = "x' = x + 1, n' = n + 1";
        String right = "y' = y + 1, n' = n + 1";
        assertAtCuts(
                trace("%s#%d", "x = 0, y = 0, n = 0", left, right, right, left, "n >= 50, n != x + y"), "n = x + y");
    }

    @Test
    void followsATurnThatHasSeveralParts() {
        String first = "i' = i + 1";
        String second = "j' = j + 2";
        assertAtCuts(
                trace("%s_%d", "i = 0, j = 0", first, second, first, second, "i >= 100, j != 2i"), "j = 2i", 0, 2, 4);
    }

    @Test
    void takesAProgramCounterAsTheLocation() {
        String step =
                "(pc = 0 & pc' = 0 & i' = i + 1 & j' = j + 1) or (pc = 0 & pc' = 1 & i' = i & j' = j + 5) or (pc = 1 & pc' = 1 & i' = i - 1 & j' = j - 1)";
        assertAtCuts(
                trace("%s_%d", "pc = 0, i = 0, j = 0", step, step, "pc = 1, i = 99, j != 104"),
                "(pc = 0 => j = i) & (pc = 1 => j = i + 5)");
    }

    @Test
    void keepsOnlyNeededFactsWhereTheLoopIsUnsafe() {
        String step = "i' = i + 1, j' = j + 2, k' = k + 3";
        Query query = trace("%s_%d", "i = 0, j = 0, k = 0", step, step, "i = 500, k >= k");
        assertThat(solve(query).cuts()).allMatch(cut -> cut.guideFacts().isEmpty());
    }

    @Test
    void aSatisfiableSequenceGetsItsModel() {
        Query query = trace("%s_%d", "i = 0", "i' = i + 1", "i' = i + 1", "i = 2");
        Answer answer = Solving.query(query, SolverSettings.DEFAULT, Guide.NONE.withAuto(true), Budget.unlimited())
                .answers()
                .get(0);
        assertThat(((Answer.Satisfiable) answer).model().satisfies(query.formula()))
                .isTrue();
    }

    /** Variables come into use and go out of it at any cut, so the facts must be projected to the shared ones. */
    @Test
    void randomTracesGetInductiveInterpolants() {
        List<String> inits = List.of("i = 0, j = 0", "i = 0", "j = i, n > 0", "i = 0, j = n, n >= 0");
        List<String> steps = List.of(
                "i' = i + 1, j' = j + 2",
                "i < n, i' = i + 1",
                "j' = j + i",
                "j' >= j",
                "n' = i + 3",
                "i' = i + 2 or i' = i + 4",
                "j != 7");
        List<String> bads = List.of("i < 0", "j < 0", "i >= 40, j != 2i", "i > n, n > 20", "j < i - 30", "i = 77");
        Generator random = new Generator(4);
        int guided = 0;
        for (int trial = 0; trial < 40; trial++) {
            Function<List<String>, String> any = list -> list.get(random.between(0, list.size() - 1));
            List<String> used = List.of(any.apply(steps), any.apply(steps));
            List<String> parts = new ArrayList<>(List.of(any.apply(inits)));
            IntStream.range(0, random.between(1, 4)).forEach(k -> parts.add(any.apply(used)));
            parts.add(any.apply(bads));
            Query query = trace("%s@%d", parts.toArray(String[]::new));
            if (!Z3.satisfiable(query.formula())
                    && solve(query).cuts().stream()
                            .anyMatch(cut -> !cut.guideFacts().isEmpty())) {
                guided++;
            }
        }
        assertThat(guided).isGreaterThan(5);
    }
}
