package splinterview.ui.guide;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Subscription;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Exploration;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Sheet;

/** A small window in which a guide is typed. */
public final class GuideSheet extends VBox {
    private final Workspace workspace;
    private final Map<GuideItem.Kind, TextField> fields = new EnumMap<>(GuideItem.Kind.class);
    private final CheckBox auto = new CheckBox("Prefer facts that hold at every turn of the loop (auto)");
    private final Label trouble = Controls.paragraph("", "ink-thin");
    private Guide shown = Guide.NONE;

    private GuideSheet(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("padded");
        field(GuideItem.Kind.ONLY, "Depend only on these terms", "j - 2i, n mod 3");
        field(GuideItem.Kind.FORBID, "Never mention these variables", "i, k");
        field(GuideItem.Kind.IGNORE, "Ignore these parts, assertions or conjuncts", "init, step2: i1 < 100");
        auto.setOnAction(event -> apply());
        getChildren()
                .addAll(
                        auto,
                        Controls.paragraph(
                                "A name without its version, such as i for i0 and i1, holds for all cuts.",
                                "muted",
                                "small"),
                        trouble);
    }

    public static void show(Window owner, Workspace workspace) {
        GuideSheet page = new GuideSheet(workspace);
        Button apply = Controls.button("Apply", "Put this guide in force (Enter)", page::apply);
        apply.setDefaultButton(true);
        Subscription following = workspace
                .explorationProperty()
                .subscribe(page::showGuide)
                .and(workspace.statusProperty().subscribe(page::showStatus));
        Sheet.show(owner, workspace.appearance(), "Guide", Controls.scrolling(page), 40, 24, apply)
                .setOnHidden(event -> following.unsubscribe());
    }

    private void field(GuideItem.Kind kind, String name, String example) {
        TextField field = Controls.field("guide-" + kind.word(), name, "such as " + example);
        fields.put(kind, field);
        getChildren().addAll(Controls.label(name), field);
    }

    private void showGuide(Exploration exploration) {
        if (!exploration.guide().equals(shown)) {
            shown = exploration.guide();
            fields.forEach((kind, field) -> field.setText(String.join(", ", kind.read.apply(shown))));
            auto.setSelected(shown.auto());
        }
    }

    private void showStatus(SolveStatus status) {
        trouble.setText(status instanceof SolveStatus.BadGuide bad ? Controls.sentence(bad.reason()) : "");
    }

    private void apply() {
        Guide guide = Guide.NONE.withAuto(auto.isSelected());
        for (Map.Entry<GuideItem.Kind, TextField> field : fields.entrySet()) {
            guide = field.getKey()
                    .write
                    .apply(guide, Guide.split(field.getValue().getText()));
        }
        workspace.guide(guide);
    }
}
