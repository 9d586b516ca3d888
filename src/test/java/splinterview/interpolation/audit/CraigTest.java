package splinterview.interpolation.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.syntax.itp.Itp;

class CraigTest {
    private static final Problem PAIR = Itp.problem("x = 2a\n0 <= a <= 3", "x = 2b + 1");

    private static Report check(String candidate) {
        return Craig.check(PAIR, Itp.formula(candidate), Budget.unlimited());
    }

    private static List<Status> statuses(Report report) {
        return report.findings().stream().map(Finding::status).toList();
    }

    @Test
    void acceptsInterpolantsWithStridesCeilingsAndDisjunctions() {
        for (String candidate : List.of("2 | x", "2 ceil(x/2) <= x", "x = 0 or x = 2 or x = 4 or x = 6")) {
            assertThat(check(candidate).status()).as(candidate).isEqualTo(Status.HOLDS);
        }
    }

    @Test
    void givesAPointOfAThatATooStrongCandidateLoses() {
        Report report = check("2 | x and x <= 4");

        assertThat(statuses(report)).containsExactly(Status.FAILS, Status.HOLDS, Status.HOLDS);
        assertThat(report.summary()).isEqualTo("condition 1 fails: a = 3, x = 6 satisfies A but not I");
    }

    @Test
    void givesAPointOfBThatATooWeakCandidateLetsIn() {
        Report report = check("0 <= x <= 6");

        assertThat(statuses(report)).containsExactly(Status.HOLDS, Status.FAILS, Status.HOLDS);
        Model point = report.counterModel().orElseThrow();
        assertThat(point.satisfies(Formula.and(PAIR.formula(Side.B), Itp.formula("0 <= x <= 6"))))
                .isTrue();
    }

    @Test
    void namesLocalAndUnknownVariables() {
        assertThat(check("x = 2a").summary()).isEqualTo("condition 3 fails: a is not shared");
        assertThat(check("2 | x and (q <= b or q > b)").summary()).isEqualTo("condition 3 fails: b, q are not shared");
    }

    @Test
    void leavesAConditionUndecidedAtALimit() {
        Budget spent = Budget.unlimited();
        spent.cancel();

        Report report = Craig.check(PAIR, Itp.formula("2 | x"), spent);

        assertThat(statuses(report)).containsExactly(Status.UNDECIDED, Status.UNDECIDED, Status.HOLDS);
        assertThat(report.summary()).isEqualTo("condition 1 is not decided: cancelled");
    }
}
