package splinterview.engine.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.QueryResult;
import splinterview.engine.SolverSettings;
import splinterview.engine.versions.Renaming;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;
import splinterview.testing.Generator;
import splinterview.testing.RandomQueries;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

/** Guides on random pairs, sequences and trees, judged by Z3. */
class GuidePropertiesTest {
    private static final List<InterpolationSystem> SYSTEMS =
            List.of(InterpolationSystem.GUARDED, InterpolationSystem.DUAL, InterpolationSystem.ROUNDING);

    private final Map<String, Integer> outcomes = new HashMap<>();

    private static QueryResult solve(Query query, Guide guide, int seed) {
        SolverSettings settings = SolverSettings.DEFAULT.withSystem(SYSTEMS.get(seed % SYSTEMS.size()));
        return Solving.query(query, settings, guide, Budget.unlimited());
    }

    @Test
    void onlyIsObeyedOrRightlyRefused() {
        for (int seed = 0; seed < 200; seed++) {
            Generator random = new Generator(seed);
            Query query = RandomQueries.of(random, 4);
            List<Term> terms = new ArrayList<>();
            for (int count = random.between(1, 3); count > 0; count--) {
                int first = random.between(0, 2);
                Term sum = random.linear(RandomQueries.VARIABLES.subList(first, first + 2), 1);
                terms.add(random.between(0, 4) == 0 ? Ceiling.mod(sum, BigInteger.TWO) : sum);
            }
            Guide guide = Guide.NONE
                    .withOnly(terms.stream().map(Printer.READABLE::string).toList())
                    .withAuto(seed % 2 == 0);
            boolean usable = terms.stream()
                    .allMatch(
                            term -> query.shared().stream().anyMatch(shared -> shared.containsAll(Variables.of(term))));
            try {
                judge(query, terms, solve(query, guide, seed), seed);
                assertThat(usable).isTrue();
            } catch (GuideError error) {
                assertThat(usable).as("seed %d: %s", seed, error).isFalse();
            }
        }
        assertThat(outcomes).containsKeys("sat", "obeyed", "refused at one cut").allSatisfy((outcome, count) -> {
            assertThat(count).as(outcome).isGreaterThan(outcome.contains("several") ? 0 : 15);
        });
    }

    @Test
    void theAutomaticGuideObeysATermOfWhichItsFormulaLacksAVariable() {
        Query query = Query.of(Itp.problem("x = 1, y = 0", "x = 0, y = 1"));

        assertThat(solve(query, Guide.NONE.withOnly(List.of("x + y")).withAuto(true), 0)
                        .refusal())
                .isPresent();
    }

    @Test
    void forbidIsObeyedOrRightlyRefused() {
        for (int seed = 0; seed < 240; seed++) {
            Generator random = new Generator(seed);
            Query query = RandomQueries.of(random, 4);
            List<Variable> others = new ArrayList<>(query.variables());
            Variable forbidden = others.remove(random.between(0, others.size() - 1));
            QueryResult result = solve(query, Guide.NONE.withForbid(List.of(forbidden.name())), seed);
            judge(query, others.stream().map(Term::of).toList(), result, seed);
            assertThat(Variables.of(Formula.and(result.interpolants()))).doesNotContain(forbidden);
        }
        assertThat(outcomes.get("obeyed")).isGreaterThan(15);
        assertThat(outcomes.get("refused at one cut")).isGreaterThan(10);
    }

    private void judge(Query query, List<Term> terms, QueryResult result, int seed) {
        String outcome;
        if (Z3.satisfiable(query.formula())) {
            outcome = "sat";
            assertThat(((Answer.Satisfiable) result.answers().get(0)).model().satisfies(query.formula()))
                    .isTrue();
        } else if (result.isComplete()) {
            outcome = "obeyed";
            assertInductive(query, result.interpolants(), seed);
            for (int cut = 0; cut < query.cuts(); cut++) {
                assertDependsOnly(result.interpolants().get(cut), visible(query, cut, terms), seed);
            }
        } else {
            List<Refusal.Points> points = result.refusal().orElseThrow().points();
            outcome = points.size() == 1 ? "refused at one cut" : "refused at several";
            assertInseparable(query, terms, points, seed);
        }
        outcomes.merge(outcome, 1, Integer::sum);
    }

    private static List<Term> visible(Query query, int cut, List<Term> terms) {
        List<Variable> shared = query.pair(cut).locality().shared();
        return terms.stream()
                .filter(term -> shared.containsAll(Variables.of(term)))
                .toList();
    }

    private static void assertInductive(Query query, List<Formula> interpolants, int seed) {
        for (int part = 0; part <= query.cuts(); part++) {
            List<Formula> premises = own(query, part);
            query.parts().get(part).children().forEach(child -> premises.add(interpolants.get(child)));
            Formula conclusion = part == query.cuts() ? Formula.FALSE : interpolants.get(part);
            assertThat(Z3.implies(Formula.and(premises), conclusion))
                    .as("seed %d", seed)
                    .isTrue();
            if (part < query.cuts()) {
                assertThat(query.pair(part).locality().shared()).containsAll(Variables.of(conclusion));
            }
        }
    }

    private static List<Formula> own(Query query, int part) {
        return Stream.concat(query.background().stream(), query.parts().get(part).assertions().stream())
                .map(Assertion::formula)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** No two points that agree on the terms differ in the formula. */
    private static void assertDependsOnly(Formula formula, List<Term> terms, int seed) {
        Renaming other = new Renaming(variable -> Variable.integer(variable.name() + "'"), Budget.unlimited());
        Formula agree = Formula.and(terms.stream()
                .map(term -> Constraint.zero(term.minus(other.apply(term))))
                .toList());
        assertThat(Z3.satisfiable(agree, formula, Formula.not(other.apply(formula))))
                .as("seed %d", seed)
                .isFalse();
    }

    /** The listed cuts split the tree into regions. Each region allows its points, and the terms agree across each cut. */
    private static void assertInseparable(Query query, List<Term> terms, List<Refusal.Points> points, int seed) {
        Map<Integer, List<Formula>> regions = new HashMap<>();
        Set<Integer> cuts = points.stream().map(Refusal.Points::cut).collect(Collectors.toSet());
        for (int part = 0; part <= query.cuts(); part++) {
            regions.computeIfAbsent(top(query, part, cuts), top -> new ArrayList<>())
                    .addAll(own(query, part));
        }
        for (Refusal.Points pair : points) {
            regions.get(pair.cut()).add(at(pair.a()));
            regions.get(top(query, query.parent(pair.cut()), cuts)).add(at(pair.b()));
            for (Term term : visible(query, pair.cut(), terms)) {
                assertThat(pair.a().value(term))
                        .as("seed %d", seed)
                        .isEqualTo(pair.b().value(term));
            }
        }
        assertThat(regions.values()).as("seed %d", seed).allMatch(region -> Z3.satisfiable(Formula.and(region)));
    }

    private static int top(Query query, int part, Set<Integer> cuts) {
        return part == query.cuts() || cuts.contains(part) ? part : top(query, query.parent(part), cuts);
    }

    private static Formula at(Model point) {
        return Formula.and(point.values().entrySet().stream()
                .map(entry -> Constraint.zero(
                        Term.of(entry.getKey()).plus(entry.getValue().negate())))
                .toList());
    }

    @Test
    void aCoreIsMinimalAndSufficesAndIgnoringMoreIsRefused() {
        int several = 0;
        for (int seed = 0; seed < 40; seed++) {
            Query query = RandomQueries.of(new Generator(seed), 4);
            List<List<Conjunct>> cores = MinimalCores.of(ParsedQuery.of(query), 3, Budget.unlimited())
                    .cores();
            assertThat(cores.isEmpty()).isEqualTo(Z3.satisfiable(query.formula()));
            assertThat(cores).doesNotHaveDuplicates();
            several += cores.size() > 1 ? 1 : 0;
            for (List<Conjunct> core : cores) {
                for (Conjunct left : core) {
                    assertThat(Z3.satisfiable(Formula.and(core.stream()
                                    .filter(conjunct -> !conjunct.equals(left))
                                    .map(Conjunct::formula)
                                    .toList())))
                            .isTrue();
                }
                List<String> items = new ArrayList<>(MinimalCores.ignoring(ParsedQuery.of(query), core));
                assertInductive(
                        query, solve(query, Guide.NONE.withIgnore(items), seed).interpolants(), seed);
                items.add(core.get(0).item(query));
                assertThat(solve(query, Guide.NONE.withIgnore(items), seed).refusal())
                        .isPresent();
            }
        }
        assertThat(several).isGreaterThan(5);
    }

    @Test
    void aFormulaThatFailsTheAuditIsNoAnswer() {
        Formula bound = Constraint.atMostZero(Term.of(Variable.integer("x")));
        Query query = Query.sequence(List.of(bound, Formula.not(bound)));
        QueryResult result = solve(query, Guide.NONE, 0).audited((formula, budget) -> Formula.TRUE, Budget.unlimited());
        assertThat(result.interpolants()).isEmpty();
        assertThat(result.checked()).isFalse();
        assertThat(((Answer.Unknown) result.answers().get(0)).reason()).contains("failed its check: condition 2");
    }
}
