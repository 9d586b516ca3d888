package splinterview.limits;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Limits on time, work and memory, and a way to cancel. One thread ticks it; any thread may cancel it or read its
 * progress. A tick stands for about a microsecond of work, such as one operation on terms.
 */
public final class Budget {
    private static final long TICKS_BETWEEN_CHECKS = 64;
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final @Nullable Budget parent;
    /** Null in a part, whose ticks count for its parent, which looks at the heap. */
    private final @Nullable Heap heap;

    private final Duration time;
    private long start = System.nanoTime();
    private final long mostTicks;
    private long ticks;
    private long nextCheck;
    private volatile long progress;
    private volatile boolean cancelled;

    private Budget(@Nullable Budget parent, @Nullable Heap heap, Duration time, long mostTicks) {
        this.parent = parent;
        this.heap = heap;
        this.time = time.compareTo(LONGEST) > 0 ? LONGEST : time;
        this.mostTicks = mostTicks;
    }

    /** A budget that ends after the given time, counted from now. */
    public static Budget of(Duration time) {
        return new Budget(null, new Heap(), time, Long.MAX_VALUE);
    }

    /** A budget that ends after the given time, of which some is already spent. */
    public static Budget of(Duration time, Duration spent) {
        Budget budget = of(time);
        budget.start -= spent.toNanos();
        return budget;
    }

    /** A budget that ends only if it is cancelled or memory runs out. */
    public static Budget unlimited() {
        return of(LONGEST);
    }

    /** A part of this budget that also ends after so many ticks, so at the same point on every machine. */
    public Budget part(long mostTicks) {
        return new Budget(this, null, LONGEST, mostTicks);
    }

    /** A part of this budget that also ends after the given time. */
    public Budget part(Duration time) {
        return new Budget(this, null, time, Long.MAX_VALUE);
    }

    /** A part of this budget with half of the time that is left, for work that can stop with what it has. */
    public Budget firstHalf() {
        return part(Duration.ofNanos(left().toNanos() / 2));
    }

    /** A part of this budget that leaves an eighth of the time, for printing what is known if it runs out. */
    public Budget allButReserve() {
        return part(Duration.ofNanos(left().toNanos() / 8 * 7));
    }

    /** A budget for another thread. It has this one's deadline and is cancelled with it, but counts its own ticks. */
    public Budget fork() {
        return new Budget(this, new Heap(), LONGEST, Long.MAX_VALUE);
    }

    /** Whether its ticks count towards a limit, which a {@link #fork} would escape. */
    public boolean limitsWork() {
        return mostTicks != Long.MAX_VALUE || (heap == null && parent != null && parent.limitsWork());
    }

    /** The time until the deadline; negative after it. */
    public Duration left() {
        Duration own = time.minusNanos(System.nanoTime() - start);
        Duration outer = parent == null ? own : parent.left();
        return own.compareTo(outer) <= 0 ? own : outer;
    }

    /** Runs optional work on so many ticks. Empty if it reaches a limit; throws only if this budget is spent too. */
    public <T> Optional<T> attempt(long mostTicks, Function<Budget, T> work) {
        try {
            return Optional.of(work.apply(part(mostTicks)));
        } catch (LimitReached limit) {
            check();
            return Optional.empty();
        }
    }

    /** Counts one unit of work. Every few ticks it calls {@link #check}, and so may throw. */
    public void tick() {
        tick(1);
    }

    /** Counts so many units of work. */
    public void tick(long work) {
        ticks += work;
        if (ticks >= nextCheck) {
            check();
        }
    }

    /** Throws {@link LimitReached} if the budget is spent. */
    public void check() {
        long unreported = ticks - progress;
        progress = ticks;
        nextCheck = ticks + TICKS_BETWEEN_CHECKS;
        if (heap != null) {
            heap.check();
            checkTime();
        } else if (parent != null) {
            parent.ticks += unreported;
            parent.check();
            checkOwnTime();
        }
        if (ticks > mostTicks) {
            throw new LimitReached("no answer within " + mostTicks + " units of work");
        }
    }

    /** Throws if this budget or one above it is cancelled or out of time. Any thread may call it. */
    void checkTime() {
        if (parent != null) {
            parent.checkTime();
        }
        checkOwnTime();
    }

    private void checkOwnTime() {
        if (cancelled) {
            throw LimitReached.cancelled();
        }
        if (System.nanoTime() - start > time.toNanos()) {
            String seconds =
                    BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
            throw new LimitReached("no answer within " + seconds + " s");
        }
    }

    /** Makes the next check of this budget, and of its parts and forks, throw. */
    public void cancel() {
        cancelled = true;
    }

    /** The ticks spent so far. */
    public long progress() {
        return progress;
    }
}
