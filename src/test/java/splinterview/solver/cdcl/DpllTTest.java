package splinterview.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Hypothesis;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Resolution;
import splinterview.solver.branchcut.FastStrategy;
import splinterview.solver.encoding.TseitinEncoder;
import splinterview.solver.omega.Omega;
import splinterview.syntax.itp.Itp;

class DpllTTest {
    private static final Budget BUDGET = Budget.unlimited();

    private static Resolution refute(Problem problem) {
        return Puzzles.refute(problem, Omega.UNATTENDED, BUDGET);
    }

    @Test
    void provesThroughRestartsAndForgetting() {
        assertThat(refute(Puzzles.pigeons(7)).nodes().size()).isGreaterThan(2000);
    }

    @Test
    void learnsAnIntegerLemmaWhoseHypothesesKnowTheirLines() {
        Resolution proof = refute(Itp.problem("z > 0\nx + 3y - 2 <= 0\nx - 3y + 1 <= 0", "w = 0\nx >= 0 or z < 0"));
        assertThat(proof.lemmas())
                .filteredOn(lemma -> lemma.literals().size() == 3)
                .flatExtracting(lemma -> lemma.conjunction().hypotheses())
                .extracting((Hypothesis hypothesis) -> hypothesis.side() + ":" + hypothesis.line())
                .containsExactlyInAnyOrder("A:2", "A:3", "B:2");
    }

    @Test
    void seesWhatTheBranchesOfConditionalsHaveInCommon() {
        Term sum = Term.ZERO;
        for (int i = 0; i < 20; i++) {
            Term x = Term.of(Variable.integer("x" + i));
            sum = sum.plus(Conditional.of(Constraint.atMostZero(x.plus(-255)), x, x.plus(-256)))
                    .minus(x);
        }
        Formula wrapped = Constraint.zero(sum.minus(Term.of(Variable.integer("y"))));
        assertThat(refute(Problem.of(wrapped, Itp.formula("0 < y < 256 or -256 < y < 0")))
                        .lemmas()
                        .size())
                .isLessThan(50);
    }

    @Test
    void shortensLemmasThatUseMoreThanTheyNeed() {
        StringBuilder steps = new StringBuilder("x0 = 0\n");
        for (int i = 0; i < 30; i++) {
            steps.append("x%2$d = x%1$d + 2d%1$d and (d%1$d = 0 or d%1$d = e%1$d)\n".formatted(i, i + 1));
        }
        Problem problem = Itp.problem(steps.toString(), "x30 = 2y + 1");
        assertThat(Puzzles.refute(problem, FastStrategy::decide, BUDGET.part(1_000_000))
                        .lemmas())
                .hasSize(1);
    }

    @Test
    void refutesAFalseSideByItsEmptyClause() {
        Resolution proof = refute(Itp.problem("x = 0 or x = 1", "false"));
        assertThat(proof.nodes()).hasSize(1);
        assertThat(((Clause.Input) proof.root()).side()).isEqualTo(Side.B);
    }

    @Test
    void writesNestedDisjunctionsAsOneClause() {
        List<Clause.Input> inputs = TseitinEncoder.encode(Itp.problem("x > 0 -> (y != 0 or z > 0)", ""), BUDGET)
                .clauses()
                .inputs();
        assertThat(inputs)
                .singleElement()
                .satisfies(clause -> assertThat(clause.literals()).hasSize(4));
    }
}
