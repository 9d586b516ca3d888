package splinterview.ui.splinters;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.narration.Words;
import splinterview.proof.Refutation;
import splinterview.syntax.MathText;
import splinterview.ui.model.Background;

/** The interpolants of the branches, worked out as their rows come into sight, the latest first. */
final class BranchInterpolants {
    private static final MathText PENDING = MathText.of("…");

    private final Background work = new Background();
    private final Map<Refutation, ObjectProperty<MathText>> texts = new HashMap<>();
    private final Deque<Refutation> wanted = new ArrayDeque<>();
    private Timeline timeline = Timeline.EMPTY;

    void reset(Timeline other) {
        work.discard();
        texts.clear();
        wanted.clear();
        timeline = other;
    }

    ObservableValue<MathText> of(Refutation node) {
        ObjectProperty<MathText> text = texts.get(node);
        if (text == null) {
            text = new SimpleObjectProperty<>(PENDING);
            texts.put(node, text);
            wanted.push(node);
            if (!work.runningProperty().get()) {
                workOnNext();
            }
        }
        return text;
    }

    private void workOnNext() {
        Refutation node = wanted.poll();
        Timeline run = timeline;
        if (node != null) {
            work.submit(
                    budget -> Words.interpolant(run, node, budget).orElse(MathText.EMPTY),
                    text -> deliver(node, text),
                    reason -> deliver(node, MathText.of("unknown: " + reason)));
        }
    }

    private void deliver(Refutation node, MathText text) {
        texts.computeIfAbsent(node, key -> new SimpleObjectProperty<>()).set(text);
        workOnNext();
    }
}
