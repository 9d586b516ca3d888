package splinterview.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Resolution;
import splinterview.solver.branchcut.FastStrategy;
import splinterview.solver.encoding.TseitinEncoder;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;

class TransitivityLemmasTest {
    private static final Budget BUDGET = Budget.unlimited();

    @ParameterizedTest
    @CsvSource({"<=, x0 > x40", "<, x0 + 80 > x40", "=, x0 != x40"})
    void fortyDiamondsNeedNoExponentialProof(String relation, String last) {
        Resolution proof =
                Puzzles.refute(Puzzles.diamonds(40, relation, last), FastStrategy::decide, BUDGET.part(5_000_000));
        assertThat(proof.lemmas().size()).isLessThan(1000);
    }

    @Test
    void namesNoSumThatIsMixed() {
        Problem problem = Itp.problem("a <= x", "x <= b");
        assertThat(TransitivityLemmas.addTo(database(problem), BUDGET).lemmas()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void keepsModelsAndInterpolants(Labelling labelling) {
        int models = 0;
        int proofs = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = ring(new Generator(seed));
            ClauseDatabase shorter = TransitivityLemmas.addTo(database(problem), BUDGET);
            if (shorter.lemmas().isEmpty()) {
                continue;
            }
            if (Puzzles.judge(problem, shorter, labelling)) {
                proofs++;
            } else {
                models++;
            }
        }
        assertThat(List.of(models, proofs)).allMatch(count -> count > 20);
    }

    private static ClauseDatabase database(Problem problem) {
        Clauses clauses = TseitinEncoder.encode(problem, BUDGET).clauses();
        return ClauseDatabase.of(clauses, clauses.inputs(), BUDGET);
    }

    /** Five steps round a ring, each by one of two paths, dealt to the sides at random. */
    private static Problem ring(Generator random) {
        List<List<Formula>> sides = List.of(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < 5; i++) {
            String from = "x" + i;
            String to = "x" + (i + 1) % 5;
            sides.get(random.between(0, 1))
                    .add(Formula.or(path(random, from, "y" + i, to), path(random, from, "z" + i, to)));
        }
        return Problem.of(Formula.and(sides.get(0)), Formula.and(sides.get(1)));
    }

    private static Formula path(Generator random, String from, String via, String to) {
        Term middle = Term.of(Variable.integer(via)).times(BigInteger.valueOf(random.between(1, 2)));
        Term first = Term.of(Variable.integer(from)).minus(middle).plus(random.between(-1, 2));
        Term second = middle.minus(Term.of(Variable.integer(to)));
        return Formula.and(
                random.between(0, 3) == 0 ? Constraint.zero(first) : Constraint.atMostZero(first),
                random.between(0, 3) == 0 ? Constraint.zero(second) : Constraint.atMostZero(second));
    }
}
