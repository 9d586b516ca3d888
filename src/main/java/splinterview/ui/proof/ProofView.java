package splinterview.ui.proof;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.proof.ProofTree;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The proof as an inference tree. A click selects a step, and a double click opens its lemma or its finer steps, or else folds it. */
public final class ProofView extends StackPane {
    private static final double ZOOM_STEP = 1.25;
    private static final double SCROLL_STEP = 80;

    private final Workspace workspace;
    private final TreeModel model;
    final TreeCanvas tree;
    private final Label message = Controls.paragraph("Laying out the proof…", "placeholder-text");
    private boolean clickedNode;

    public ProofView(Workspace workspace) {
        this.workspace = workspace;
        model = new TreeModel(workspace, this::show);
        tree = new TreeCanvas(workspace.appearance(), model::resize, this::clicked, this::hovered);
        getStyleClass().add("proof-view");
        getStylesheets().add(Theme.sheet("proof"));
        getChildren().addAll(tree, message);
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Proof tree");
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
        addEventHandler(KeyEvent.KEY_TYPED, this::typed);

        workspace
                .hoveredProperty()
                .addListener((property, before, fact) ->
                        tree.hover(fact.filter(any -> model.current().isPresent())
                                .map(workspace.timeline()::indexOf)
                                .orElse(-1)));
        Showing.refresh(
                this,
                model::refresh,
                workspace.shownProperty(),
                workspace.explorationProperty(),
                workspace.detailProperty(),
                workspace.neededOnlyProperty());
        Showing.refresh(this, this::lightBlame, workspace.blamedProperty(), workspace.shownProperty());
    }

    /** Puts a small sign, such as the audit's ✓, on each step that has one. Call it again when they change. */
    public void badge(IntFunction<Optional<RichText>> signs) {
        tree.badge(step -> model.current().isPresent() ? signs.apply(step) : Optional.empty());
    }

    void zoomIn() {
        tree.zoom(ZOOM_STEP);
    }

    void zoomOut() {
        tree.zoom(1 / ZOOM_STEP);
    }

    /** Shows the whole tree, or as much of it as can be read at once. */
    public void fit() {
        tree.fit();
    }

    public void toggleFold() {
        model.current()
                .ifPresent(layout -> model.toggleFold(
                        layout.forest().shownAt(workspace.place().step())));
    }

    public void unfoldAll() {
        model.unfoldAll();
    }

    public void resetFolds() {
        model.resetFolds();
    }

    /** The layout on screen, once it is that of the workspace's proof. */
    public Optional<TreeLayout> treeLayout() {
        return model.current();
    }

    /** Whether the tree shows the selection under the present folds, and no other layout is on its way. */
    public boolean isUpToDate() {
        return model.current().isPresent() && !model.isBusy();
    }

    private void lightBlame() {
        int lemma = workspace.place().lemma();
        tree.blame(workspace.blamedProperty().get().stream()
                .flatMap(blamed -> blamed.steps().stream())
                .filter(place -> lemma == Place.MAIN || place.lemma() == lemma)
                .map(place -> place.lemma() == lemma ? place.step() : place.lemma())
                .collect(Collectors.toSet()));
    }

    private void show() {
        boolean blank =
                model.laid().filter(laid -> laid.subject().shown().isBlank()).isPresent();
        boolean empty = blank
                || model.laid().map(laid -> laid.subject().shown().size() == 0).orElse(true);
        tree.setVisible(!empty);
        message.setVisible(empty);
        message.setText(
                model.failure().isEmpty()
                        ? blank
                                ? "Type A and B on the left, and their proof appears here.\n\nOr pick a sample, or drop a file on the window."
                                : "There are no steps to show."
                        : "The proof could not be drawn: " + model.failure() + ".");
        model.current().ifPresent(layout -> tree.show(layout, workspace.place().step()));
    }

    /** The first click may move the picture, so the second acts on what the first selected. */
    private void clicked(Optional<TreeLayout.Hit> hit, int count) {
        if (count == 1) {
            clickedNode = hit.filter(found -> found.action() == TreeLayout.Action.SELECT)
                    .isPresent();
            hit.filter(found -> model.current().isPresent()).ifPresent(found -> {
                switch (found.action()) {
                    case SELECT -> select(found.step());
                    case FOLD -> model.toggleFold(found.step());
                    case LIST_ALL -> model.setFold(found.step(), false);
                }
            });
        } else if (count == 2 && clickedNode) {
            openOrFold();
        }
    }

    private void select(int node) {
        model.current().ifPresent(layout -> workspace.goTo(layout.forest().selecting(node)));
    }

    private void openOrFold() {
        if (workspace.isAtLemma()) {
            workspace.enterLemma();
        } else {
            model.current()
                    .flatMap(layout -> layout.forest().inside(workspace.place().step()))
                    .ifPresentOrElse(workspace::goTo, this::toggleFold);
        }
    }

    private void hovered(Optional<TreeLayout.Hit> hit) {
        Optional<Integer> step =
                hit.filter(found -> model.current().isPresent()).map(TreeLayout.Hit::step);
        Timeline timeline = workspace.timeline();
        workspace
                .hoveredProperty()
                .set(step.filter(index -> index < timeline.size()).flatMap(timeline::fact));
        tree.hover(step.orElse(-1));
        tree.setCursor(step.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    }

    private void pressed(KeyEvent event) {
        if (!event.isShortcutDown() && !event.isAltDown() && (event.isShiftDown() ? scroll(event) : walk(event))) {
            event.consume();
        }
    }

    private boolean scroll(KeyEvent event) {
        switch (event.getCode()) {
            case UP -> tree.scroll(-SCROLL_STEP);
            case DOWN -> tree.scroll(SCROLL_STEP);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean walk(KeyEvent event) {
        Optional<ProofTree> forest =
                model.current().filter(any -> tree.isVisible()).map(TreeLayout::forest);
        int step = workspace.place().step();
        switch (event.getCode()) {
            case UP ->
                forest.flatMap(shown -> shown.uses(shown.shownAt(step)).stream().max(Integer::compare))
                        .ifPresent(this::select);
            case DOWN ->
                forest.flatMap(shown -> shown.parent(shown.shownAt(step))).ifPresent(this::select);
            case ENTER -> openOrFold();
            case BACK_SPACE -> workspace.leaveLemma();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** By character and not by key, as + and − lie elsewhere on each keyboard. */
    private void typed(KeyEvent event) {
        if (!event.isShortcutDown()) {
            switch (event.getCharacter()) {
                case "+", "=" -> zoomIn();
                case "-" -> zoomOut();
                case "0" -> tree.resetZoom();
                case "f" -> fit();
                default -> {}
            }
        }
    }
}
