package splinterview.ui.widgets;

import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * Keeps a view up to date only while it can be seen. The shell takes a hidden view out of the scene, so that it costs
 * nothing while the user types or steps.
 */
public final class Showing {
    private Showing() {}

    /** Runs the refresh when the view enters a scene, if it is out of date, and on each change while it is there. */
    public static void refresh(Node view, Runnable refresh, Observable... sources) {
        boolean[] outOfDate = {true};
        Runnable catchUp = () -> {
            if (outOfDate[0] && view.getScene() != null) {
                outOfDate[0] = false;
                refresh.run();
            }
        };
        InvalidationListener changed = source -> {
            if (source instanceof ObservableValue<?> value) {
                // A value that nobody reads reports no further change.
                value.getValue();
            }
            outOfDate[0] = true;
            catchUp.run();
        };
        for (Observable source : sources) {
            source.addListener(changed);
        }
        view.sceneProperty().addListener((property, before, scene) -> catchUp.run());
        catchUp.run();
    }
}
