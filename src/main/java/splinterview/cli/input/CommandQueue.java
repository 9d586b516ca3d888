package splinterview.cli.input;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import splinterview.cli.console.Failure;
import splinterview.cli.scheduling.Deadline;
import splinterview.limits.Budget;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.smtlib.SolverCommand;

/**
 * The commands of a file, read under a {@link Deadline}. They are read several at a time, as handing work to the watched
 * thread costs as much as reading a small file. The command after a {@code check-sat} is always read with it.
 */
public final class CommandQueue {
    private static final long NANOS_FOR_READING_AHEAD = 5_000_000;

    /** A command, and the part of its timeout that reading has taken. */
    public record Read(Script.Command command, Duration time) {}

    private final Supplier<Input> opening;
    private final boolean onlyQueries;
    private final Deadline deadline;
    private final Queue<Read> ready = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Input input;
    private boolean ended;
    private @Nullable Failure fault;

    public CommandQueue(Supplier<Input> opening, boolean onlyQueries, Duration timeout) {
        this.opening = opening;
        this.onlyQueries = onlyQueries;
        this.deadline = new Deadline(timeout);
    }

    /** The file, once {@link #next} has returned. */
    public Input input() {
        return Objects.requireNonNull(input);
    }

    /** Empty at the end of the text. A fault is thrown as a {@link Failure}, after the commands before it. */
    public Optional<Read> next() {
        if (ready.isEmpty() && !ended && fault == null) {
            deadline.restart();
            try {
                ended = deadline.run(this::readSome);
            } catch (Failure failure) {
                fault = failure;
            }
        }
        if (ready.isEmpty() && fault != null) {
            throw fault;
        }
        return Optional.ofNullable(ready.poll());
    }

    /** The next command, if it has been read. */
    public Optional<Read> peek() {
        return Optional.ofNullable(ready.peek());
    }

    /** The time that the last reading took, which a script with no query spends on its only one. */
    public Duration lastReading() {
        return deadline.elapsed();
    }

    /** Waits for the next command on the pipe. False if the script is over. */
    public boolean resume(Dialogue dialogue) throws IOException {
        ended = !input().resume(dialogue);
        return !ended;
    }

    /** Whether it has come to the end of the text. */
    private boolean readSome(Budget budget) {
        long start = System.nanoTime();
        if (input == null) {
            input = opening.get();
        }
        for (long last = start; ; ) {
            Script.Command command = input().next(budget).orElse(null);
            if (command == null) {
                return true;
            }
            if (!onlyQueries || command instanceof Script.QueryCommand) {
                long now = System.nanoTime();
                ready.add(new Read(command, Duration.ofNanos(now - last)));
                last = now;
                if (now - start > NANOS_FOR_READING_AHEAD && !(command instanceof SolverCommand.CheckSat)) {
                    return false;
                }
            }
        }
    }
}
