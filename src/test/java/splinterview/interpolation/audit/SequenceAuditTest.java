package splinterview.interpolation.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.engine.QueryResult;
import splinterview.engine.SolverSettings;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.RandomQueries;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

class SequenceAuditTest {
    private static final Query CHAIN = Query.sequence(formulas("x = 0", "y = x", "y >= 5"));

    private static List<Formula> formulas(String... texts) {
        return Stream.of(texts).map(Itp::formula).toList();
    }

    @Test
    void interpolantsNeedNotBeInductive() {
        SequenceAudit audit = SequenceAudit.of(CHAIN, formulas("x <= 1", "y <= 0"), Budget.unlimited());
        assertThat(audit.craigStatus()).isEqualTo(Status.HOLDS);
        assertThat(audit.trouble()).contains("I₁ ∧ #2 ⊨ I₂ fails at x = 1, y = 1");
    }

    @Test
    void aSpentBudgetDecidesNothing() {
        SequenceAudit audit = SequenceAudit.of(CHAIN, formulas("x <= 0", "y <= 0"), Budget.of(Duration.ZERO));
        assertThat(audit.craigStatus()).isEqualTo(Status.UNDECIDED);
        assertThat(audit.inductiveStatus()).isEqualTo(Status.UNDECIDED);
    }

    @Test
    void eachCutIsJudgedAsZ3JudgesItsPair() {
        List<Boolean> verdicts = new ArrayList<>();
        for (int seed = 0; seed < 120; seed++) {
            Generator random = new Generator(seed);
            Query query = RandomQueries.of(random, 5);
            QueryResult solved = Solving.query(query, SolverSettings.DEFAULT, Budget.unlimited());
            if (!solved.isComplete()) {
                continue;
            }
            List<Formula> candidates = new ArrayList<>(solved.interpolants());
            int changed = random.between(0, query.cuts() - 1);
            Formula noise = RandomQueries.formula(random);
            Formula old = candidates.get(changed);
            candidates.set(changed, seed % 2 == 0 ? Formula.and(old, noise) : Formula.or(old, noise));
            SequenceAudit audit = SequenceAudit.of(query, candidates, Budget.unlimited());
            for (int cut = 0; cut < query.cuts(); cut++) {
                boolean right = Z3.interpolates(query.pair(cut), candidates.get(cut));
                assertThat(audit.cuts().get(cut).status())
                        .as("seed %d, cut %d", seed, cut)
                        .isEqualTo(right ? Status.HOLDS : Status.FAILS);
                verdicts.add(right);
            }
        }
        assertThat(verdicts).hasSizeGreaterThan(50).contains(true, false);
    }
}
