package splinterview.ui.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.Refusal;
import splinterview.syntax.MathText;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;

/** The guide in force, an entry at a time, each with a button that takes it out. It also says why a guide was refused. */
public final class GuideBar extends VBox {
    private static final int LONGEST_ENTRY = 50;
    private static final int MOST_ENTRIES = 8;

    private final Workspace workspace;
    private final FlowPane entries = new FlowPane();
    private final Label refusal = Controls.remark("ink-thin");
    private Guide guide = Guide.NONE;

    public GuideBar(Workspace workspace) {
        this.workspace = workspace;
        setId("guide");
        getStyleClass().addAll("bar", "guide-bar");
        entries.getStyleClass().add("entries");
        getChildren().addAll(entries, refusal);
        Showing.refresh(
                this,
                this::refresh,
                workspace.explorationProperty(),
                workspace.statusProperty(),
                workspace.shownProperty());
    }

    private void refresh() {
        if (!guide.equals(workspace.exploration().guide())) {
            guide = workspace.exploration().guide();
            showEntries();
        }
        Controls.present(this, !guide.isEmpty() || trouble().isPresent());
        refusal.setText(
                trouble().map(Controls::sentence).map(FormulaView::glued).orElse(""));
    }

    private Optional<String> trouble() {
        if (workspace.status() instanceof SolveStatus.BadGuide bad) {
            return Optional.of(bad.reason());
        }
        return workspace
                .current()
                .flatMap(shown -> shown.solved().result().refusal())
                .map(Refusal::message);
    }

    private void showEntries() {
        List<Node> nodes = new ArrayList<>(List.of(Controls.label("Guide", "face-bold")));
        if (guide.auto()) {
            nodes.add(entry("auto", guide.withAuto(false)));
        }
        List<GuideItem> items = GuideItem.of(guide);
        items.stream().limit(MOST_ENTRIES).forEach(item -> nodes.add(entry(item.toString(), item.removedFrom(guide))));
        if (items.size() > MOST_ENTRIES) {
            nodes.add(Controls.label("and " + (items.size() - MOST_ENTRIES) + " more", "muted"));
        }
        nodes.add(Controls.iconButton(
                Feather.EDIT_2,
                "Edit the guide",
                () -> GuideSheet.show(getScene().getWindow(), workspace)));
        entries.getChildren().setAll(nodes);
    }

    private Button entry(String text, Guide without) {
        Button button = Controls.button(
                MathText.of(text).capped(LONGEST_ENTRY).toString(),
                "Take “" + text + "” out of the guide",
                () -> workspace.guide(without));
        button.setGraphic(new FontIcon(Feather.X));
        button.getStyleClass().add("guide-entry");
        return button;
    }
}
