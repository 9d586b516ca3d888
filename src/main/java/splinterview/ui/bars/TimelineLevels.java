package splinterview.ui.bars;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import splinterview.explain.exploration.Detail;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The control for the level of detail. */
public final class TimelineLevels extends HBox {
    private final Workspace workspace;
    private final Map<Detail, ToggleButton> buttons = new EnumMap<>(Detail.class);

    public TimelineLevels(Workspace workspace, Stepper stepper) {
        this.workspace = workspace;
        add(stepper, Detail.OUTLINE, "Outline", "A step is a decision with all that it derives", Styles.LEFT_PILL);
        add(stepper, Detail.STEPS, "Steps", "A step is a new fact", Styles.CENTER_PILL);
        add(stepper, Detail.RULES, "Rules", "A step is one rule", Styles.RIGHT_PILL);
        setAlignment(Pos.CENTER);
        Showing.refresh(this, this::update, workspace.shownProperty(), workspace.detailProperty());
    }

    private void add(Stepper stepper, Detail level, String name, String tip, String shape) {
        ToggleButton button = Controls.toggle(name, "Level of detail. " + tip + ".");
        button.setId("detail-" + name.toLowerCase(Locale.ROOT));
        button.getStyleClass().addAll(shape, "small");
        button.setFocusTraversable(false);
        button.setOnAction(event -> {
            stepper.choose(level);
            update();
        });
        buttons.put(level, button);
        getChildren().add(button);
    }

    private void update() {
        buttons.forEach((level, button) -> button.setSelected(level == workspace.detail()));
    }
}
