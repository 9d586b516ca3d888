package splinterview.explain.narration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.engine.Assumption;
import splinterview.engine.Assumption.Kind;
import splinterview.engine.CutPair;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationMethod;
import splinterview.engine.InterpolationMethod.Source;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.QueryResult;
import splinterview.engine.RandomQueries;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.StepMeanings;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Hypothesis;
import splinterview.proof.resolution.Clause;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

/** At every cut, the steps end in the answer, the method is the one that ran, and each hypothesis has its origin. */
class MethodWordsTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final List<Guide> GUIDES = List.of(
            Guide.NONE,
            Guide.NONE.withAuto(true),
            Guide.NONE.withOnly(List.of("y - 2x", "x")),
            Guide.NONE.withOnly(List.of("y - 2x")).withAuto(true),
            Guide.NONE.withForbid(List.of("x")),
            Guide.NONE.withIgnore(List.of("line 2")));

    private final Set<Object> seen = new HashSet<>();

    /** In the step and the end, # stands for the number of the current version and @ for the one before. */
    private static Query trace(int cuts, String start, String step, String end) {
        StringBuilder text = new StringBuilder("part start: " + start + "\n  x0 <= 90\n");
        for (int i = 1; i < cuts; i++) {
            text.append("part turn" + i + ": " + step.replace("#", "" + i).replace("@", "" + (i - 1)) + "\n");
        }
        return Itp.query(text + "part end: " + end.replace("#", "" + (cuts - 1)), BUDGET)
                .query();
    }

    private static List<Query> queries() {
        String counting = "x# = x@ + 1, y# = y@ + 2";
        List<Query> queries = new ArrayList<>(List.of(
                Itp.query("A: x = 3u, y = 2x\nx <= 90\nB: y = 2x + 1", BUDGET).query(),
                trace(3, "x0 = 0, y0 = 0", counting, "y# <= -5"),
                trace(3, "x0 = 0, y0 = 0", counting, "x# > 50, y# != 2x#"),
                trace(10, "x0 = 0, y0 = 0", counting, "y# > 2x#"),
                trace(
                        8,
                        "x0 = 1, y0 = 1",
                        "(x# = x@ + y@ and y# = y@) or (x# = x@ and y# = x@ + y@)",
                        "x# + y# > 55")));
        for (int seed = 0; seed < 6; seed++) {
            queries.add(new RandomQueries(seed, seed % 2 == 0).query(seed < 4 ? 2 + seed / 2 : 9, seed % 3 == 2));
        }
        return queries;
    }

    @Test
    void underEveryMethodSystemAndGuide() {
        int run = 0;
        for (Query query : queries()) {
            for (InterpolationSystem system : InterpolationSystem.values()) {
                for (Guide guide : GUIDES) {
                    run++;
                    SolverSettings settings = SolverSettings.DEFAULT
                            .withSystem(system)
                            .withStrategy(run % 5 == 0 ? SearchStrategy.FAST : SearchStrategy.AUTO)
                            .withStrides(run % 7 == 0);
                    // Long queries get a share of the combinations, and all of the default system's.
                    if (query.cuts() < 4 || system == InterpolationSystem.GUARDED || run % 11 == 0) {
                        judge(Solving.query(query, settings, guide, BUDGET.part(2_000_000)));
                    }
                }
            }
        }
        assertThat(seen)
                .contains((Object[]) Source.values())
                .contains((Object[]) Kind.values())
                .contains((Object[]) InterpolationSystem.values())
                .contains(SearchStrategy.OMEGA, SearchStrategy.FAST, "refused", "restored")
                .doesNotContain(SearchStrategy.AUTO);
    }

    private void judge(QueryResult result) {
        if (result.refusal().isPresent()) {
            seen.add("refused");
            SolutionSteps steps = SolutionSteps.of(result.cuts().get(0).proof(BUDGET));
            assertThat(MethodWords.lastStep(steps).orElseThrow().toString())
                    .contains(result.refusal().get().message());
            if (steps.size(Place.MAIN) > 0) {
                assertThat(Words.of(steps, steps.nearest(Place.END), BUDGET).toString())
                        .contains("A and B under the guide are consistent");
            }
        }
        for (int cut = 0; result.isComplete() && cut < result.cuts().size(); cut++) {
            CutProof proof = result.cuts().get(cut).proof(BUDGET);
            SolutionSteps steps = SolutionSteps.of(proof);
            String about = "cut " + cut + " of " + result.solver() + " on "
                    + result.query().formula();
            assertThat(proof.answer()).as(about).isEqualTo(result.answers().get(cut));
            assertThat(proof.method())
                    .as(about)
                    .isEqualTo(result.cuts().get(cut).method(BUDGET));
            seen.addAll(List.of(
                    proof.method().source(),
                    proof.method().strategy(),
                    proof.method().system()));
            assertStepsEndInTheAnswer(steps, about);
            assertMethodRan(proof, about);
            assertOrigins(result, steps, about);
        }
    }

    private void assertStepsEndInTheAnswer(SolutionSteps steps, String about) {
        CutProof proof = steps.solution();
        Formula answer = proof.result().interpolant();
        Explanation last =
                MethodWords.lastStep(steps).orElseGet(() -> Words.of(steps, steps.nearest(Place.END), BUDGET));
        String written = last.interpolation().stream()
                .filter(line -> line.kind() == Explanation.Kind.RESULT)
                .reduce((first, second) -> second)
                .orElseThrow(() -> new AssertionError(about))
                .text()
                .toString();
        if (!written.endsWith("…")) {
            assertThat(Z3.equivalent(Itp.formula(written, steps.truePair()), answer))
                    .as("%s: %s", about, last)
                    .isTrue();
        }
        assertThat(last.toString().contains("only confirms"))
                .as(about)
                .isEqualTo(proof.method().source() != Source.PROOF);
        if (last.toString().contains("stands for")) {
            seen.add("restored");
        }
        if (proof.isAnnotated()) {
            Formula raw = proof.run().outcome() instanceof Outcome.Refuted refuted
                    ? proof.annotation().orElseThrow().interpolant(refuted.proof(), BUDGET)
                    : proof.resolution()
                            .map(rules -> rules.interpolant(rules.proof().root(), BUDGET))
                            .orElseThrow();
            assertThat(Z3.equivalent(steps.sources().pair().guided().restore(raw, BUDGET), answer))
                    .as(about)
                    .isTrue();
        }
    }

    /** Asked for by name, the strategy gives the same steps and the system the same formula. */
    private static void assertMethodRan(CutProof proof, String about) {
        InterpolationMethod method = proof.method();
        CutProof again = Solving.pair(
                proof.run().problem(),
                proof.settings().withStrategy(method.strategy()).withSystem(method.system()),
                BUDGET);
        assertThat(meanings(again)).as(about).isEqualTo(meanings(proof));
        boolean otherLabelling = proof.settings().system() == InterpolationSystem.SIMPLEST
                && proof.resolution().isPresent();
        if (method.source() != Source.GUIDE && !otherLabelling) {
            assertThat(again.answer()).as(about).isEqualTo(proof.result().unrestored());
        }
    }

    private static List<String> meanings(CutProof proof) {
        SolutionSteps steps = SolutionSteps.of(proof);
        StepMeanings meanings = new StepMeanings(steps);
        return IntStream.range(0, steps.size(Place.MAIN))
                .mapToObj(step -> meanings.at(Place.at(step)).orElseThrow())
                .toList();
    }

    private void assertOrigins(QueryResult result, SolutionSteps steps, String about) {
        CutPair pair = steps.sources().pair();
        pair.assumptions().forEach(assumed -> assertIsWhatItSays(assumed, result, about));
        for (int step = 0; step < steps.size(Place.MAIN); step++) {
            Place place = Place.at(step);
            Optional<Hypothesis> given = steps.clauses().isEmpty()
                    ? steps.timeline(Place.MAIN).hypothesis(step)
                    : steps.clause(step)
                            .filter(Clause.Input.class::isInstance)
                            .map(Clause.Input.class::cast)
                            .map(input -> new Hypothesis(
                                    Constraint.zero(Term.ZERO), input.side(), input.formula(), input.line()));
            if (given.isEmpty()) {
                continue;
            }
            Side side = given.get().side();
            Optional<Assumption> assumed = steps.assumption(place);
            String origin = assumed.map(steps.sources()::name)
                    .orElse("line " + given.get().line());
            assertThat(Words.of(steps, place, BUDGET).what().get(0).text().toString())
                    .as(about)
                    .startsWith(side + " (" + origin + ")");
            assumed.ifPresent(found -> seen.add(found.kind()));
            Formula formula = given.get().source();
            // A clause with an auxiliary variable is no consequence, but part of a definition.
            if (Variables.of(formula).stream().noneMatch(variable -> variable.kind() == Variable.Kind.AUXILIARY)) {
                Formula users = Formula.and(steps.truePair().assertions(side).stream()
                        .filter(assertion -> assertion.line() == given.get().line())
                        .map(Assertion::formula)
                        .toList());
                assertThat(
                                assumed.isPresent()
                                        ? Z3.implies(assumed.get().formula(), formula)
                                        : Z3.implies(users, pair.guided().restore(formula, BUDGET)))
                        .as("%s: %s from %s", about, formula, origin)
                        .isTrue();
            }
        }
    }

    private static void assertIsWhatItSays(Assumption assumed, QueryResult result, String about) {
        Formula says = result.guided().restore(assumed.formula(), BUDGET);
        Formula answer = result.interpolants().get(assumed.cut());
        boolean holds = switch (assumed.kind()) {
            case INTERPOLANT -> Z3.equivalent(says, answer);
            case NEGATED_INTERPOLANT -> Z3.equivalent(says, Formula.not(answer));
            case NEGATED_CANDIDATE -> !Z3.satisfiable(says, answer);
            case GUIDE_TERM -> Z3.implies(Formula.TRUE, says);
        };
        assertThat(holds).as("%s: %s", about, assumed).isTrue();
    }

    @Test
    void theLineNamesAChangeOfStrategy() {
        Problem rhombus = Itp.problem("0 <= 283000x - 245001y <= 999", "1 <= 283001x - 245000y <= 1000");

        assertThat(MethodWords.line(Solving.pair(rhombus, SolverSettings.DEFAULT, BUDGET)))
                .isEqualTo(
                        "Read off the proof by the guarded system. Search: fast, as auto keeps omega for short proofs.");
        assertThat(MethodWords.line(
                        Solving.pair(rhombus, SolverSettings.DEFAULT.withStrategy(SearchStrategy.FAST), BUDGET)))
                .endsWith("Search: fast.");
    }
}
