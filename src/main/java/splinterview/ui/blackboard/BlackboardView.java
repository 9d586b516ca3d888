package splinterview.ui.blackboard;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import splinterview.explain.blackboard.Blackboard;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The Blackboard view. */
public final class BlackboardView extends BorderPane {
    private static final int LARGEST_ON_A_SLIDE = 14;

    private final Workspace workspace;
    private final Background writing = new Background();
    private final BooleanProperty concealing = new SimpleBooleanProperty();
    private final BlackboardPage page;
    private final ScrollPane scroll;
    private Optional<Runnable> draw = Optional.empty();

    /** The largest size of the type, in tenths of the usual one. */
    private int largest = 10;

    public BlackboardView(Workspace workspace) {
        this.workspace = workspace;
        page = new BlackboardPage(workspace);
        scroll = Controls.scrolling(page);
        scroll.setAccessibleText("Blackboard");
        getStylesheets().add(Theme.sheet("blackboard"));
        setMinSize(0, 0);
        Showing.refresh(
                this, this::refresh, workspace.shownProperty(), workspace.placeProperty(), workspace.detailProperty());
        Showing.refresh(
                this,
                () -> draw.ifPresent(Runnable::run),
                concealing,
                widthProperty(),
                heightProperty(),
                workspace.appearance().scaleProperty());
    }

    /** Lets the type grow while the board fits, for a slide. */
    public BlackboardView filling() {
        largest = LARGEST_ON_A_SLIDE;
        return this;
    }

    /** Whether the partial interpolants of new facts are hidden, for a class to guess. */
    public BooleanProperty concealingProperty() {
        return concealing;
    }

    private void refresh() {
        Outline outline = workspace.shown().map(Shown::outline).orElse(null);
        if (outline == null || outline.size() == 0 || outline.isResolution()) {
            writing.discard();
            say(
                    outline != null && outline.isResolution()
                            ? "Resolution works on clauses. Open a lemma to see its system of constraints."
                            : "The search recorded no steps.");
            return;
        }
        OutlineStep step = outline.selected(workspace.place().step(), workspace.detail());
        writing.submit(
                budget -> Blackboard.of(outline, step, budget),
                board -> {
                    draw = Optional.of(() -> show(board, outline));
                    show(board, outline);
                },
                reason -> say("The blackboard could not be written: " + reason + "."));
    }

    private void say(String text) {
        draw = Optional.empty();
        setCenter(Controls.paragraph(text, "placeholder-text"));
    }

    /** Shows the board from its top, or from as far down as it takes to see what the step ends with. */
    private void show(Blackboard board, Outline outline) {
        setCenter(scroll);
        for (int tenths = largest; tenths >= 10; tenths--) {
            page.setStyle("-fx-font-size: " + 10 * tenths + "%;");
            page.show(board, outline.locality(), getWidth() * 10 / tenths, concealing.get());
            applyCss();
            if (page.prefHeight(getWidth()) < getHeight()) {
                break;
            }
        }
        layout();
        double hidden = page.getHeight() - scroll.getViewportBounds().getHeight();
        Optional<Node> focus = page.focus();
        double bottom = focus.map(node -> page.sceneToLocal(node.localToScene(node.getLayoutBounds())))
                .map(Bounds::getMaxY)
                .orElse(0.0);
        double beyond = bottom
                + workspace.appearance().textSize()
                - scroll.getViewportBounds().getHeight();
        scroll.setVvalue(hidden > 0 ? Math.max(0, Math.min(1, beyond / hidden)) : 0);
    }
}
