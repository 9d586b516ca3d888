package splinterview.engine.blame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.QueryResult;
import splinterview.engine.RandomQueries;
import splinterview.engine.SolverSettings;
import splinterview.engine.blame.AtomBlame.Claim;
import splinterview.engine.guide.Guide;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

class BlameAnalysisTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final Query LOOP = sequence(
            "i0 = 0 and j0 = 0",
            "i0 < 100 and i1 = i0 + 1 and j1 = j0 + 2",
            "i1 < 100 and i2 = i1 + 1 and j2 = j1 + 2",
            "i2 < 100 and i3 = i2 + 1 and j3 = j2 + 2",
            "i3 >= 100");

    @Test
    void followsAnAtomAcrossCuts() {
        AtomBlame blame = only(LOOP, 2, InterpolationSystem.GUARDED);

        assertThat(blame.sentence())
                .isEqualTo("i2 ≤ 2 is (i0 = 0) + (i1 = i0 + 1) + (i2 = i1 + 1), so the constant is 0 + 1 + 1.");
        assertThat(blame.conjuncts()).extracting(Conjunct::part).containsExactly(0, 1, 2);
        assertThat(blame.steps()).containsOnlyKeys(0, 1, 2);
    }

    @Test
    void theDualSystemBlamesB() {
        AtomBlame blame = only(LOOP, 2, InterpolationSystem.DUAL);

        assertThat(blame.side()).isEqualTo(Side.B);
        assertThat(blame.sentence()).endsWith("i2 ≥ 99 is (i3 ≥ 100) − (i3 = i2 + 1), so the constant is 100 − 1.");
    }

    @Test
    void saysWhereAConstantIsRounded() {
        AtomBlame blame =
                only(sequence("x + a <= 2 and x - a <= 3 and a <= 50", "x >= 7"), 0, InterpolationSystem.GUARDED);

        assertThat(blame.sentence()).contains("with the constant 2 + 3. Dividing by 2 and rounding gives x ≤ 2.");
        assertThat(blame.conjuncts()).hasSize(2);
    }

    @Test
    void anAtomOfADisjunctionHoldsInOneCase() {
        Query query = sequence("y = 1 and z = 7 and (x = y + 1 or x = y + 4)", "x = 3");
        QueryResult solved = Solving.query(query, SolverSettings.DEFAULT, BUDGET);

        AtomBlame blame = new BlameAnalysis(solved, Optional.empty()).blame(0, Itp.formula("x = 5"), BUDGET);

        assertThat(blame.claim()).isEqualTo(Claim.ONE_CASE);
        assertThat(blame.conjuncts())
                .extracting(Conjunct::formula)
                .containsExactly(Itp.formula("y = 1"), Itp.formula("x = y + 1 or x = y + 4"));
        assertThat(blame.sentence()).startsWith("In one case of A, x = 5 is (y = 1)");
    }

    @Test
    void aGuidedAtomIsBlamedOnTheOriginalConjuncts() {
        Query query = sequence("i = 0 and j = 0", "k = i + 1 and m = j + 2", "k >= 100 and m != 2k");
        QueryResult solved =
                Solving.query(query, SolverSettings.DEFAULT, Guide.NONE.withIgnore(List.of("k >= 100")), BUDGET);

        AtomBlame blame = new BlameAnalysis(solved, Optional.empty()).blame(1, Itp.formula("m = 2k"), BUDGET);

        assertThat(blame.claim()).isEqualTo(Claim.IMPLIED);
        assertThat(blame.conjuncts())
                .hasSize(4)
                .isSubsetOf(ParsedQuery.of(query).conjuncts());
    }

    @ParameterizedTest
    @EnumSource(names = {"GUARDED", "ROUNDING", "DUAL", "STRONGEST", "WEAKEST"})
    void everyClaimIsTrueAndTight(InterpolationSystem system) {
        List<Claim> claims = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            Query query = new RandomQueries(seed, seed % 3 > 0).query(seed % 6 == 0 ? 10 : 3, seed % 4 == 1);
            SolverSettings settings = SolverSettings.DEFAULT
                    .withSystem(system)
                    .withLabelling(List.of(Labelling.values()).get(seed / 3 % 3));
            QueryResult solved = Solving.query(query, settings, BUDGET);
            int cut = seed % query.cuts();
            if (solved.isComplete()) {
                BlameAnalysis analysis = new BlameAnalysis(solved, Optional.empty());
                for (AtomBlame blame :
                        analysis.blameAll(cut, solved.interpolants().get(cut), BUDGET)) {
                    assertTrueAndTight(query, blame);
                    assertStepsAreInTheProof(analysis.proof(cut, BUDGET), blame);
                    claims.add(blame.claim());
                }
            }
        }
        assertThat(claims).filteredOn(Claim.IMPLIED::equals).hasSizeGreaterThan(6);
    }

    private static void assertTrueAndTight(Query query, AtomBlame blame) {
        Formula goal = blame.side() == Side.A ? blame.atom() : Formula.not(blame.atom());
        assertThat(blame.conjuncts())
                .allMatch(conjunct -> query.subtree(blame.cut()).get(conjunct.part()) == (blame.side() == Side.A));
        List<Formula> conjuncts =
                blame.conjuncts().stream().map(Conjunct::formula).toList();
        if (blame.claim() == Claim.IMPLIED || blame.claim() == Claim.ONE_CASE) {
            List<Formula> premises = blame.claim() == Claim.IMPLIED ? conjuncts : blame.literals();
            assertThat(Z3.implies(Formula.and(premises), goal))
                    .as(blame.sentence())
                    .isTrue();
            for (Formula premise : premises) {
                List<Formula> others = new ArrayList<>(premises);
                others.remove(premise);
                assertThat(Z3.implies(Formula.and(others), goal))
                        .as("%s without %s", blame.sentence(), premise)
                        .isFalse();
            }
        }
        if (blame.claim() == Claim.ONE_CASE) {
            assertThat(Z3.satisfiable(Formula.and(blame.literals()), Formula.and(conjuncts)))
                    .as(blame.sentence())
                    .isTrue();
        }
    }

    private static void assertStepsAreInTheProof(CutProof solution, AtomBlame blame) {
        List<AtomSource> sources = blame.steps().getOrDefault(blame.cut(), List.of());
        if (solution.annotation().isPresent() || solution.resolution().isPresent()) {
            assertThat(!sources.isEmpty() || blame.atom() instanceof Formula.Truth)
                    .isTrue();
        }
        for (AtomSource source : sources) {
            if (solution.run().outcome() instanceof Outcome.Refuted refuted) {
                assertThat(refuted.proof().facts()).containsAll(source.facts());
            } else {
                assertThat(solution.resolution().orElseThrow().proof().nodes())
                        .contains(source.clause().orElseThrow());
            }
        }
    }

    private static AtomBlame only(Query query, int cut, InterpolationSystem system) {
        QueryResult solved = Solving.query(query, SolverSettings.DEFAULT.withSystem(system), BUDGET);
        List<AtomBlame> all = new BlameAnalysis(solved, Optional.empty())
                .blameAll(cut, solved.interpolants().get(cut), BUDGET);
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    private static Query sequence(String... parts) {
        return Query.sequence(Stream.of(parts).map(Itp::formula).toList());
    }
}
