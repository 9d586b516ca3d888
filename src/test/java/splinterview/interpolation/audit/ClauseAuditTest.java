package splinterview.interpolation.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SolverSettings;
import splinterview.interpolation.Labelling;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;
import splinterview.proof.resolution.Clause;
import splinterview.solver.cdcl.BooleanGenerator;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Solving;

class ClauseAuditTest {
    private final Budget budget = Budget.unlimited();

    @ParameterizedTest
    @EnumSource
    void everyClauseHolds(Labelling labelling) {
        int resolvents = 0;
        for (int seed = 0; seed < 40; seed++) {
            CutProof solution = Solving.pair(
                    new BooleanGenerator(seed).pair(), SolverSettings.DEFAULT.withLabelling(labelling), budget);
            if (solution.resolution().isPresent()) {
                ClauseAudit audit = new ClauseAudit(solution.resolution().get());
                for (Clause clause : solution.resolution().get().proof().nodes()) {
                    assertThat(audit.check(clause, budget).trouble())
                            .as("seed %d: %s", seed, clause)
                            .isEmpty();
                    resolvents += clause instanceof Clause.Resolvent ? 1 : 0;
                }
            }
        }
        assertThat(resolvents).isGreaterThan(10);
    }

    @Test
    void aFlawOfThePapersRulesIsTracedIntoItsLemma() {
        CutProof solution = Solving.pair(
                Itp.problem("-1 <= y + 4x <= 0 or p\nnot p", "1 <= y + 4z <= 2"),
                SolverSettings.DEFAULT.withSystem(InterpolationSystem.PAPER),
                budget);
        ResolutionAnnotation annotation = solution.resolution().orElseThrow();

        UnsoundLemma blame = UnsoundLemma.find(annotation, budget).orElseThrow();

        assertThat(solution.answer()).isInstanceOf(Answer.Unsound.class);
        assertThat(blame.message()).contains("of the lemma at step " + (blame.lemma() + 1));
        Clause lemma = annotation.proof().nodes().get(blame.lemma());
        assertThat(new ClauseAudit(annotation).check(lemma, budget).status()).isEqualTo(Status.FAILS);
    }
}
