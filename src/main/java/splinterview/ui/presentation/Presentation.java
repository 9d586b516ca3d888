package splinterview.ui.presentation;

import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import splinterview.exploration.Place;
import splinterview.ui.model.Workspace;

/** Turns a window into a full-screen presentation of its workspace, and back. */
public final class Presentation {
    private final Stage stage;
    private final Workspace workspace;
    private final PresentationView view;
    private final Parent usual;
    private boolean wasFullScreen;

    /** The stage must have its scene. */
    public Presentation(Stage stage, Workspace workspace) {
        this.stage = stage;
        this.workspace = workspace;
        this.usual = stage.getScene().getRoot();
        this.view = new PresentationView(workspace, this::end);
    }

    /** Starts at the current step; from the last step, which is where a solved problem opens, at the first. */
    public void start() {
        Scene scene = stage.getScene();
        Place place = workspace.place();
        if (workspace
                .shown()
                .filter(shown -> place.equals(shown.course().nearest(Place.END)))
                .isPresent()) {
            workspace.goTo(0);
        }
        wasFullScreen = stage.isFullScreen();
        scene.setRoot(view);
        // Escape must reach the view, which ends the presentation and the full screen together.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        stage.setFullScreen(true);
        view.requestFocus();
    }

    private void end() {
        stage.setFullScreen(wasFullScreen);
        stage.setFullScreenExitKeyCombination(null);
        stage.getScene().setRoot(usual);
    }
}
