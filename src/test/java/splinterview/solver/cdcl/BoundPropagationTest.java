package splinterview.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Variables;
import splinterview.proof.resolution.Clauses;
import splinterview.solver.encoding.TseitinEncoder;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class BoundPropagationTest {
    private static final Budget BUDGET = Budget.unlimited();

    private static ClauseDatabase database(Problem problem) {
        Clauses clauses = TseitinEncoder.encode(problem, BUDGET).clauses();
        return ClauseDatabase.of(clauses, clauses.inputs(), BUDGET);
    }

    /** The lemmas of the literals that follow from A's unit clauses. */
    private static List<Formula> lemmas(String a, String b) {
        ClauseDatabase database = database(Itp.problem(a, b));
        Trail trail = new Trail(database.atoms().size());
        BoundPropagation bounds = new BoundPropagation(database, trail);
        database.given().stream()
                .filter(clause -> clause.literals.length == 1)
                .forEach(clause -> trail.propagate(clause.literals[0], clause));
        int given = trail.size();
        assertThat(bounds.propagate(BUDGET)).isNull();
        TheoryLemmas lemmas = new TheoryLemmas(database.clauses(), database.atoms());
        return IntStream.range(given, trail.size())
                .mapToObj(i -> lemmas.prove(trail.reason(trail.get(i)), BUDGET).formula())
                .toList();
    }

    @Test
    void explainsALiteralByTheBoundsThatSettleIt() {
        assertThat(lemmas("x + y <= 5, y >= 2, z <= 0", "x - y = 2 or w = 0"))
                .singleElement()
                .satisfies(lemma -> {
                    assertThat(Variables.of(lemma)).isEqualTo(Set.copyOf(Generator.variables("x", "y")));
                    assertThat(Z3.equivalent(lemma, Formula.TRUE)).isTrue();
                });
    }

    @Test
    void endsOnACycleThatTightensForEver() {
        assertThat(lemmas("x < y, y < x, x <= 0", "x >= -1000000 or w = 0")).isEmpty();
    }

    @Test
    void leavesOutNumbersThatCouldOverflow() {
        assertThat(lemmas("x <= 1099511627776, y <= 1000000x, z <= 1000000y", "z >= 1 or w = 0"))
                .isEmpty();
    }

    @Test
    void keepsModelsAndInterpolants() {
        int proofs = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = new BooleanGenerator(seed).pair();
            ClauseDatabase database =
                    DpllT.strengthened(TseitinEncoder.encode(problem, BUDGET), Long.MAX_VALUE, BUDGET);
            proofs += Puzzles.judge(problem, database, Labelling.MCMILLAN) ? 1 : 0;
        }
        assertThat(proofs).isBetween(25, 125);
    }
}
