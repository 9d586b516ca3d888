package splinterview.ui.outline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import splinterview.explain.narration.Summary;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.AtomEntry;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;
import splinterview.ui.model.Background;

/** The text of the rows that have been in view. Partial interpolants are worked out in the background. */
final class RowTexts {
    /** The work that one partial interpolant may take. */
    private static final long MOST_TICKS = 3_000_000;

    /** Requests from further back have been scrolled out of view. */
    private static final int MOST_WAITING = 120;

    private record Key(Outline outline, int rule) {}

    private final Map<OutlineStep, Summary> summaries = new HashMap<>();
    private final Map<Key, MathText> partials = new HashMap<>();
    private final Deque<Key> waiting = new ArrayDeque<>();
    private final Background work = new Background();
    private final Runnable arrived;
    private List<AtomEntry> entries = List.of();
    private boolean busy;

    /** {@code arrived} is run when more partial interpolants are known. */
    RowTexts(Runnable arrived) {
        this.arrived = arrived;
    }

    Summary summary(Outline outline, OutlineStep step) {
        return summaries.computeIfAbsent(step, unknown -> Summary.of(outline, step));
    }

    /** Empty until it is known, and an empty text if the system gives the rule none. */
    Optional<MathText> partial(Outline outline, int rule) {
        Key key = new Key(outline, rule);
        if (!partials.containsKey(key) && !waiting.contains(key)) {
            waiting.addLast(key);
            if (waiting.size() > MOST_WAITING) {
                waiting.removeFirst();
            }
            if (!busy) {
                busy = true;
                Platform.runLater(this::start);
            }
        }
        return Optional.ofNullable(partials.get(key));
    }

    /** Those of the main outline, once they are known. */
    List<AtomEntry> entries() {
        return entries;
    }

    void setEntries(List<AtomEntry> found) {
        entries = found;
    }

    void clear() {
        entries = List.of();
        work.discard();
        summaries.clear();
        partials.clear();
        waiting.clear();
        busy = false;
    }

    private void start() {
        List<Key> keys = List.copyOf(waiting);
        waiting.clear();
        busy = !keys.isEmpty();
        if (busy) {
            work.submit(budget -> write(keys, budget), this::accept, reason -> accept(givenUp(keys)));
        }
    }

    private static Map<Key, MathText> write(List<Key> keys, Budget budget) {
        Map<Key, MathText> written = givenUp(keys);
        for (Key key : keys) {
            budget.attempt(
                            MOST_TICKS,
                            part -> Words.partial(key.outline(), key.rule(), part)
                                    .orElse(MathText.EMPTY))
                    .ifPresent(text -> written.put(key, text));
        }
        return written;
    }

    private static Map<Key, MathText> givenUp(List<Key> keys) {
        Map<Key, MathText> written = new HashMap<>();
        keys.forEach(key -> written.put(key, MathText.of("…")));
        return written;
    }

    private void accept(Map<Key, MathText> written) {
        partials.putAll(written);
        waiting.removeIf(written::containsKey);
        start();
        arrived.run();
    }
}
