package splinterview.ui.presentation;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import splinterview.explain.exploration.Detail;
import splinterview.explain.outline.Outline;
import splinterview.ui.blackboard.BlackboardView;
import splinterview.ui.geometry.GeometryView;
import splinterview.ui.model.Workspace;
import splinterview.ui.outline.OutlineView;
import splinterview.ui.proof.ProofView;

/** What stands beside a slide's words: the plot, or for a resolution proof the outline; the tree; or the blackboard. */
final class SlidePicture extends BorderPane {
    final BooleanProperty showingTree = new SimpleBooleanProperty();
    final BooleanProperty showingBlackboard = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final GeometryView geometry;
    private final ProofView tree;
    private final OutlineView list;
    private final BlackboardView blackboard;

    SlidePicture(Workspace workspace) {
        this.workspace = workspace;
        geometry = new GeometryView(workspace);
        tree = new ProofView(workspace);
        list = new OutlineView(workspace).withoutTools();
        blackboard = new BlackboardView(workspace).filling();
        showingTree.addListener((property, before, on) -> showingBlackboard.set(showingBlackboard.get() && !on));
        showingBlackboard.addListener((property, before, on) -> showingTree.set(showingTree.get() && !on));
        setId("slide-picture");
        setMinSize(0, 0);
    }

    /** Shows nothing where every picture would give a hidden partial interpolant away. */
    void show(Outline outline, boolean concealed) {
        blackboard.concealingProperty().set(concealed);
        Node chosen;
        if (outline.isResolution()) {
            boolean small = outline.fittingDetail() == Detail.RULES;
            chosen = concealed ? null : showingTree.get() || small ? tree : list;
        } else if (showingBlackboard.get()) {
            chosen = blackboard;
        } else if (concealed) {
            chosen = outline.timeline().node(workspace.step()).isPresent() ? null : geometry;
        } else {
            chosen = showingTree.get() ? tree : geometry;
        }
        setCenter(chosen);
    }
}
