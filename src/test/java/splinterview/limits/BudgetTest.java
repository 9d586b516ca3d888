package splinterview.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private static String work(Budget budget, long ticks) {
        for (long i = 0; i < ticks; i++) {
            budget.tick();
        }
        return "done";
    }

    @Test
    void theDeadlineNamesItself() {
        assertThatThrownBy(() -> work(Budget.of(Duration.ofMillis(5)), Long.MAX_VALUE))
                .isInstanceOf(LimitReached.class)
                .hasMessage("no answer within 0.005 s");
    }

    @Test
    void anAttemptThatRunsOutLeavesItsParentAlive() {
        Budget budget = Budget.unlimited();

        assertThat(budget.attempt(1_000, part -> work(part, 5_000))).isEmpty();
        assertThat(budget.attempt(1_000, part -> work(part, 500))).contains("done");
        assertThat(budget.progress()).isGreaterThan(1_000);
    }

    @Test
    void cancellingReachesIntoAnAttempt() {
        Budget budget = Budget.unlimited();
        budget.cancel();

        assertThatThrownBy(() -> budget.attempt(1_000, part -> work(part, 500))).hasMessage("cancelled");
    }

    @Test
    void aDeepStackHoldsAMillionCalls() {
        assertThat(DeepStack.call(() -> depth(1_000_000))).isEqualTo(1_000_000);
    }

    private static int depth(int calls) {
        return calls == 0 ? 0 : 1 + depth(calls - 1);
    }
}
