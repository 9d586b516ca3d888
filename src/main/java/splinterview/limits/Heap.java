package splinterview.limits;

/** Stops work while there is still room to report it, so that the heap never runs out. */
final class Heap {
    private static final long MOST = Runtime.getRuntime().maxMemory();
    private static final long NANOS_BETWEEN_LOOKS = 2_000_000;

    private static volatile long lastLook = System.nanoTime();

    private Heap() {}

    static void check() {
        long now = System.nanoTime();
        if (now - lastLook < NANOS_BETWEEN_LOOKS) {
            return;
        }
        lastLook = now;
        if (used() > MOST / 10 * 9) {
            // Only a collection tells garbage from live data.
            System.gc();
            if (used() > MOST / 10 * 6) {
                throw exhausted();
            }
        }
    }

    static LimitReached exhausted() {
        return new LimitReached("no answer within " + (MOST >> 20) + " MB of memory");
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
