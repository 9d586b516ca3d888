package splinterview.ui.splinters;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.experiment.Trial;
import splinterview.limits.Budget;
import splinterview.ui.model.Background;

/** Runs a series of explorations in the background, and reports a few times a second. It can be paused. */
final class TrialRunner {
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(150);

    /** The results so far, in the order of the series. */
    final ObservableList<Trial> done = FXCollections.observableArrayList();

    private final Background work = new Background();
    private IntFunction<Exploration> variants = index -> Exploration.BLANK;
    private int total;

    ReadOnlyBooleanProperty runningProperty() {
        return work.runningProperty();
    }

    int total() {
        return total;
    }

    void start(int count, IntFunction<Exploration> series) {
        pause();
        variants = series;
        total = count;
        done.clear();
        resume();
    }

    void clear() {
        start(0, variants);
    }

    void pause() {
        work.discard();
    }

    void resume() {
        IntFunction<Exploration> series = variants;
        int from = done.size();
        int to = total;
        if (from < to) {
            work.submit(
                    budget -> batch(series, from, to, budget),
                    batch -> {
                        done.addAll(batch);
                        resume();
                    },
                    reason -> {});
        }
    }

    private static List<Trial> batch(IntFunction<Exploration> series, int from, int to, Budget budget) {
        long start = System.nanoTime();
        List<Trial> batch = new ArrayList<>();
        for (int i = from; i < to && System.nanoTime() - start < BETWEEN_REPORTS.toNanos(); i++) {
            batch.add(Trial.of(series.apply(i), Trial.TIME, budget));
        }
        return batch;
    }
}
