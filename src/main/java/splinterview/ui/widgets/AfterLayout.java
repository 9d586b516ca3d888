package splinterview.ui.widgets;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;

/** Work that needs to know where nodes are. Forcing a layout for it would style and lay out everything twice. */
public final class AfterLayout {
    private AfterLayout() {}

    /** Runs the work once, when the next frame is laid out and not yet painted. Outside a scene, nothing is run. */
    public static void run(Node view, Runnable work) {
        Scene scene = view.getScene();
        if (scene != null) {
            scene.addPostLayoutPulseListener(new Runnable() {
                @Override
                public void run() {
                    scene.removePostLayoutPulseListener(this);
                    work.run();
                }
            });
            Platform.requestNextPulse();
        }
    }
}
