package splinterview.limits;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import splinterview.logic.Integers;

class WatchdogTest {
    @Test
    @Timeout(120)
    void arithmeticOnLongNumbersEndsAtTheDeadlineWithoutTicking() throws InterruptedException {
        Random random = new Random(1);
        BigInteger a = new BigInteger(100_000, random);
        BigInteger b = new BigInteger(100_000, random);
        CountDownLatch ended = new CountDownLatch(1);
        assertThatThrownBy(() -> Watchdog.call(Budget.of(Duration.ofMillis(10)), () -> {
                    try {
                        while (true) {
                            Integers.gcd(a, b);
                        }
                    } finally {
                        ended.countDown();
                    }
                }))
                .isInstanceOf(LimitReached.class)
                .hasMessage("no answer within 0.01 s");
        ended.await();
    }
}
