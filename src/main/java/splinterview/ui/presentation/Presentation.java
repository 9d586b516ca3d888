package splinterview.ui.presentation;

import java.util.List;
import java.util.Optional;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import splinterview.explain.exploration.Place;
import splinterview.ui.model.Workspace;

/** Turns a window into a full-screen presentation of its workspace, and back. */
public final class Presentation {
    private final Stage stage;
    private final Workspace workspace;
    private final PresentationView view;

    /** A window that is closed meanwhile must remember the user's text size, not the slides'. */
    private final EventHandler<WindowEvent> closing = request -> end();

    private List<Node> usual = List.of();
    private boolean presenting;
    private double usualScale;
    private boolean wasFullScreen;
    private Optional<Node> focused = Optional.empty();

    /** The stage must have its scene, with a {@link StackPane} as its root. */
    public Presentation(Stage stage, Workspace workspace) {
        this.stage = stage;
        this.workspace = workspace;
        this.view = new PresentationView(workspace, this::end);
    }

    /** Starts at the current step; from the last step, which is where a solved problem opens, at the first. */
    public void start() {
        if (!presenting
                && workspace
                        .shown()
                        .map(shown -> shown.outline().solution().nearest(Place.END))
                        .equals(Optional.of(workspace.place()))) {
            view.lecture.stepper.first();
        }
        start(view);
    }

    /** Presents a view in place of the slides. It must be in no other parent, and gets all keys but Esc and B. */
    public void start(Parent content) {
        if (presenting) {
            return;
        }
        presenting = true;
        wasFullScreen = stage.isFullScreen();
        usualScale = workspace.appearance().scaleProperty().get();
        focused = Optional.ofNullable(stage.getScene().getFocusOwner());
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, closing);
        usual = List.copyOf(frame().getChildren());
        frame().getChildren().setAll(new SlideFrame(content, workspace.appearance(), this::end));
        // Escape must reach the view, which ends the presentation and the full screen together.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        stage.setFullScreen(true);
        content.requestFocus();
    }

    /** The root, whose content the slides replace. */
    private StackPane frame() {
        return (StackPane) stage.getScene().getRoot();
    }

    private void end() {
        presenting = false;
        frame().getChildren().setAll(usual);
        stage.setFullScreen(wasFullScreen);
        stage.setFullScreenExitKeyCombination(null);
        stage.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, closing);
        workspace.appearance().scaleTo(usualScale);
        frame().applyCss();
        focused.ifPresent(Node::requestFocus);
    }
}
