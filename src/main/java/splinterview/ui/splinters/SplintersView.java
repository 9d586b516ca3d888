package splinterview.ui.splinters;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Theme;

/** Three pages on splinters: those of this run, those of other orders, and those of other numbers. */
public final class SplintersView extends BorderPane {
    private final ToggleGroup pages = new ToggleGroup();

    public SplintersView(Workspace workspace) {
        HBox switches = new HBox(
                page("Branches", "Each split of this run", Styles.LEFT_PILL, new BranchesPage(workspace)),
                page("Orders", "What each order of elimination costs", Styles.CENTER_PILL, new OrdersPage(workspace)),
                page("Sweep", "Vary one number of the input", Styles.RIGHT_PILL, new SweepPage(workspace)));
        switches.getStyleClass().add("pages");
        setTop(switches);
        pages.selectedToggleProperty().addListener((property, before, chosen) -> {
            if (chosen == null) {
                pages.selectToggle(before);
            } else {
                setCenter((Node) chosen.getUserData());
            }
        });
        pages.selectToggle(pages.getToggles().get(0));
        setId("splinters");
        getStylesheets().add(Theme.sheet("splinters"));
    }

    private ToggleButton page(String name, String tip, String shape, Node content) {
        ToggleButton button = Controls.tipped(new ToggleButton(name), tip);
        button.getStyleClass().add(shape);
        button.setUserData(content);
        button.setToggleGroup(pages);
        return button;
    }
}
