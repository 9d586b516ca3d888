package splinterview.testing;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails any test in which Z3 left too many questions open, as such a test has shown little. JUnit loads it as a service. */
public final class UndecidedQuota implements BeforeEachCallback, AfterEachCallback {
    private static final int MOST_PERCENT = 10;

    private static final AtomicInteger ASKED = new AtomicInteger();
    private static final AtomicInteger UNDECIDED = new AtomicInteger();

    static void count(boolean decided) {
        ASKED.incrementAndGet();
        UNDECIDED.addAndGet(decided ? 0 : 1);
    }

    @Override
    public void beforeEach(ExtensionContext test) {
        ASKED.set(0);
        UNDECIDED.set(0);
    }

    @Override
    public void afterEach(ExtensionContext test) {
        if (100 * UNDECIDED.get() > MOST_PERCENT * ASKED.get()) {
            throw new AssertionError("Z3 left " + UNDECIDED + " of " + ASKED + " questions undecided");
        }
    }
}
