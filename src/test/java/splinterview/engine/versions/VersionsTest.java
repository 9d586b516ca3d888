package splinterview.engine.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.itp.Itp;

class VersionsTest {

    private static List<Formula> formulas(String... texts) {
        return Stream.of(texts).map(Itp::formula).toList();
    }

    private static Term variable(String pattern, int version) {
        return Term.of(Variable.integer(pattern.replace("K", "" + version).replace("P", "'".repeat(version))));
    }

    /** Two counters over five cuts, with names in which K is the version, or P as many primes. */
    private static Query counters(String i, String j) {
        List<Formula> parts =
                new ArrayList<>(List.of(Constraint.zero(variable(i, 0).plus(variable(j, 0)))));
        for (int k = 1; k < 5; k++) {
            parts.add(Formula.and(
                    Constraint.zero(variable(i, k).minus(variable(i, k - 1))),
                    Constraint.zero(variable(j, k).minus(variable(j, k - 1)))));
        }
        parts.add(Constraint.zero(variable(i, 4).minus(variable(j, 4))));
        return Query.sequence(parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            iK; jK; i; j
            i_K; j_K; i; j
            i@K; j@K; i; j
            i#K; j#K; i; j
            i!K; j!K; i; j
            main::i@K; f2::i@K; main::i; f2::i
            iP; jP; i; j
            i[K]; j[K]; i; j
            int0_K; int1_K; int0; int1
            sK.x1; sK.x2; x1; x2
            main::1::i!0@1#K; main::1::j!0@1#K; main::1::i!0@1; main::1::j!0@1
            i_K_int; j_K_int; i_int; j_int
            """)
    void findsTheVersionInEachScheme(String i, String j, String first, String second) {
        Versions versions = Versions.guess(counters(i, j));
        assertThat(versions.groups().keySet())
                .containsExactlyInAnyOrder(Variable.integer(first), Variable.integer(second));
        for (int cut = 0; cut < 5; cut++) {
            assertThat(versions.at(cut, Term.of(Variable.integer(first)))).contains(variable(i, cut));
            Formula stripped = versions.strip(cut, Constraint.zero(variable(j, cut)));
            assertThat(stripped).isEqualTo(Constraint.zero(Term.of(Variable.integer(second))));
            assertThat(versions.instance(cut, stripped)).isEqualTo(Constraint.zero(variable(j, cut)));
        }
    }

    @Test
    void numberedVariablesThatLiveTogetherAreNoVersions() {
        assertThat(Versions.guess(Query.sequence(formulas("x1 <= x2", "x2 < x1")))
                        .hasVersions())
                .isFalse();
        assertThat(Versions.guess(Query.sequence(formulas("x1 <= x2 + x3", "x2 + x3 < x4 < x1")))
                        .hasVersions())
                .isFalse();
    }

    @Test
    void anOlderVersionThatIsStillSharedKeepsItsName() {
        Versions versions =
                Versions.guess(Query.sequence(formulas("i0 <= n0", "i1 = i0 + 1", "i2 = i1 + 1", "i2 < i0 + n0")));
        assertThat(versions.strip(2, Itp.formula("i2 >= i0 + n0"))).isEqualTo(Itp.formula("i >= i0 + n"));
        assertThat(versions.at(1, Itp.formula("i >= i0"))).contains(Itp.formula("i1 >= i0"));
        assertThat(versions.at(1, Variable.integer("i2"))).isEmpty();
    }

    @Test
    void overridesJoinAndSeparate() {
        Query query = Query.sequence(formulas("a = 0", "b = a + 1", "x1 = b", "x2 = x1", "x2 < 0"));
        Versions versions = Versions.guess(query).withOverrides(Map.of("a", "c", "b", "c", "x2", "x2"));
        assertThat(versions.groups()).hasToString("{c=[a, b], x=[x1], x2=[x2]}");
    }

    @Test
    void aCutOfATreeSharesOnlyWhatLeavesItsSubtree() {
        List<Formula> formulas = formulas("x0 = 0", "y0 = z", "x0 < y0");
        Query tree = new Query(
                List.of(
                        new Query.Part("l", List.of(Assertion.of(formulas.get(0))), List.of()),
                        new Query.Part("r", List.of(Assertion.of(formulas.get(1))), List.of()),
                        new Query.Part("root", List.of(Assertion.of(formulas.get(2))), List.of(0, 1))),
                List.of());
        assertThat(Versions.guess(tree).shared(1)).containsExactly(Variable.integer("y0"));
    }

    @Test
    void comparesInterpolantsWithoutTheirVersions() {
        CutComparison comparison = CutComparison.of(
                Versions.guess(counters("iK", "jK")),
                formulas(
                        "i0 <= 0 & j0 = 0", "j1 = 0 & i1 <= 1", "i2 <= 2 & j2 = 0", "0 = j3 & i3 <= 1", "i4 + j4 <= 0"),
                Budget.unlimited());
        assertThat(comparison.sameAs()).containsExactly(0, 1, 2, 1, 4);
        assertThat(Drift.find(comparison.stripped(), 3, Budget.unlimited()))
                .map(Drift::cuts)
                .containsExactly(List.of(0, 1, 2));
    }

    @Test
    void readsAFormulaWithoutVersionsAsItsInstanceAtACut() {
        Versions versions = Versions.guess(
                Query.sequence(formulas("i0 = 0 & p0", "i1 = i0 + 1 & (p1 <-> p0)", "i2 = i1 & (p2 <-> p1)", "!p2")));

        assertThat(FormulaReader.atCut("p & i >= i0", versions, 1, Budget.unlimited()))
                .isEqualTo(Itp.formula("p1 & i1 >= i0"));
        assertThat(FormulaReader.atCut("(and p (>= i 1))", versions, 2, Budget.unlimited()))
                .isEqualTo(Itp.formula("p2 & i2 >= 1"));
    }

    @Test
    void aCutMayBeCoveredOnlyBySeveralOthersTogether() {
        List<Formula> halves = formulas("x <= 0", "x >= 1 & x <= 5");
        assertThat(CutComparison.isCovered(Itp.formula("x <= 5"), halves, Budget.unlimited()))
                .isTrue();
        assertThat(CutComparison.isCovered(Itp.formula("x <= 6"), halves, Budget.unlimited()))
                .isFalse();
    }
}
