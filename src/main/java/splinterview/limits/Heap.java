package splinterview.limits;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Stops one thread's work while there is still room to report it.
 *
 * <p>Only a collection tells garbage from live data, and a library must not force one on its host. So a nearly full heap
 * gets a softly referenced reserve. The collector frees that rather than run out of memory, which is the sign to stop.
 */
public final class Heap {
    private static final long MOST = Runtime.getRuntime().maxMemory();
    private static final int RESERVE_BYTES = (int) Math.min(MOST / 16, 32 << 20);
    private static final long NANOS_BETWEEN_LOOKS = 2_000_000;

    private static volatile boolean mayCollect;
    private static SoftReference<byte[]> sharedReserve = new SoftReference<>(null);

    private long lastLook = System.nanoTime();
    /** The reserve, once this work has seen it intact. One that was freed earlier says nothing about this work. */
    private @Nullable SoftReference<byte[]> reserve;

    Heap() {}

    /** Lets the check force a collection, which finds a full heap before the collector thrashes. Not for use as a library. */
    public static void allowCollections() {
        mayCollect = true;
    }

    void check() {
        long now = System.nanoTime();
        if (now - lastLook < NANOS_BETWEEN_LOOKS) {
            return;
        }
        lastLook = now;
        if (mayCollect) {
            if (usedTenths() >= 9) {
                System.gc();
                if (usedTenths() >= 6) {
                    throw exhausted();
                }
            }
        } else if (usedTenths() < 7) {
            reserve = null;
        } else if (reserve == null) {
            reserve = intactReserve();
        } else if (reserve.get() == null) {
            reserve = null;
            throw exhausted();
        }
    }

    private static synchronized SoftReference<byte[]> intactReserve() {
        if (sharedReserve.get() == null) {
            sharedReserve = new SoftReference<>(new byte[RESERVE_BYTES]);
        }
        return sharedReserve;
    }

    static LimitReached exhausted() {
        return new LimitReached("no answer within " + (MOST >> 20) + " MB of memory");
    }

    private static long usedTenths() {
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / (MOST / 10);
    }
}
