package splinterview.ui.widgets;

import java.util.List;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * Keeps a view up to date only while it can be seen. The shell takes a hidden view out of the scene, so that it costs
 * nothing while the user types or steps.
 */
public final class Showing {
    private final Node view;
    private final Runnable refresh;
    private final List<Observable> sources;

    /** The value of each source, as last heard of. */
    private final Object[] seen;

    private boolean outOfDate = true;

    private Showing(Node view, Runnable refresh, List<Observable> sources) {
        this.view = view;
        this.refresh = refresh;
        this.sources = sources;
        this.seen = new Object[sources.size()];
    }

    /**
     * Runs the refresh when the view enters a scene, if it is out of date, and on each change while it is there. Values
     * that change together, as those of a workspace do, cause one refresh.
     */
    public static void refresh(Node view, Runnable refresh, Observable... sources) {
        Showing showing = new Showing(view, refresh, List.of(sources));
        showing.readSources();
        for (Observable source : sources) {
            source.addListener(showing::changed);
        }
        view.sceneProperty().addListener((property, before, scene) -> showing.catchUp());
        showing.catchUp();
    }

    /** Runs the action each time the view leaves its scene. */
    public static void whenHidden(Node view, Runnable action) {
        view.sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                action.run();
            }
        });
    }

    private void changed(Observable source) {
        // The value of a list property is the same list after any change, so only other values can be compared.
        boolean comparable = source instanceof ObservableValue<?> value && !(value.getValue() instanceof Observable);
        outOfDate |= readSources() || !comparable;
        catchUp();
    }

    /** Whether any value is new. Reading also makes a lazy value report its next change. */
    @SuppressWarnings("ReferenceEquality") // Comparing large values in depth could cost more than the refresh.
    private boolean readSources() {
        boolean fresh = false;
        for (int i = 0; i < seen.length; i++) {
            if (sources.get(i) instanceof ObservableValue<?> value) {
                Object now = value.getValue();
                fresh |= now != seen[i];
                seen[i] = now;
            }
        }
        return fresh;
    }

    private void catchUp() {
        if (outOfDate && view.getScene() != null) {
            outOfDate = false;
            refresh.run();
        }
    }
}
