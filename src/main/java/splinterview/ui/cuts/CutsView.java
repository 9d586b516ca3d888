package splinterview.ui.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.comparison.Variant;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.Source;
import splinterview.logic.Query;
import splinterview.ui.guide.GuideSheet;
import splinterview.ui.model.Blamed;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The parts of the query with the interpolants between them, whether those generalise, and the ways to guide them. */
public final class CutsView extends BorderPane {
    private final Workspace workspace;
    private final CutsModel model;
    private final CutList list;
    private final FormulaView blame = new FormulaView();
    private final Label notice = Controls.paragraph("", "placeholder-text");

    /** Opening a cut's proof also runs {@code showProof}, to bring it into view. */
    public CutsView(Workspace workspace, Runnable showProof) {
        this.workspace = workspace;
        getStylesheets().add(Theme.sheet("cuts"));
        getStyleClass().add("cuts");
        setMinWidth(0);
        model = new CutsModel(workspace);
        list = new CutList(model, workspace, cut -> open(cut, showProof));
        setTop(new VBox(tools(), new DriftBanner(model, workspace)));
        setBottom(new VBox(blame, new PickPane(model, workspace, cut -> open(cut, showProof))));
        blame.setId("cut-blame");
        Showing.refresh(this, this::showBlame, workspace.blamedProperty());
        Showing.refresh(this, model::follow, workspace.shownProperty(), workspace.explorationProperty());
        Showing.refresh(this, this::update, model.table, model.notice);
    }

    @Override
    public void requestFocus() {
        list.requestFocus();
    }

    private void update() {
        notice.setText(model.notice.get());
        setCenter(model.table.get().isPresent() ? list : notice);
    }

    private void showBlame() {
        Optional<Blamed> blamed = workspace.blamedProperty().get();
        Controls.present(blame, blamed.isPresent());
        blamed.ifPresent(known -> blame.show(known.sentence(), ColumnWords.ALL_SHARED));
    }

    private void open(int cut, Runnable showProof) {
        model.select(cut);
        showProof.run();
    }

    private Node tools() {
        CheckBox versionless = new CheckBox("Without versions");
        versionless.setTooltip(Controls.tooltip("Write i for i0, i1 and i2, and i′ for its next value"));
        versionless.selectedProperty().bindBidirectional(model.versionless);
        Button versions = Controls.button(
                "Versions…",
                "See and correct which variables are versions of one another",
                () -> model.table
                        .get()
                        .ifPresent(table -> VersionsSheet.show(
                                getScene().getWindow(), workspace, table.parts().versions())));
        MenuButton columns = new MenuButton("Columns");
        columns.setTooltip(Controls.tooltip("Other systems and other solvers, side by side"));
        Button guide = Controls.button(
                "Guide…",
                "Say what the interpolants may talk about",
                () -> GuideSheet.show(getScene().getWindow(), workspace));
        Button cores = Controls.button(
                "Cores…",
                "The minimal sets of conjuncts that are inconsistent, each with its interpolants",
                () -> model.table
                        .get()
                        .ifPresent(table -> CoresSheet.show(getScene().getWindow(), workspace, table)));
        Showing.refresh(
                this,
                () -> model.table.get().ifPresent(table -> {
                    versionless.setDisable(!table.parts().versions().hasVersions());
                    columns.getItems().setAll(columnItems(table));
                }),
                model.table);
        return Controls.styled(new FlowPane(versionless, versions, columns, guide, cores), "bar", "flow");
    }

    private List<MenuItem> columnItems(CutsModel.Table table) {
        List<MenuItem> items = new ArrayList<>();
        for (InterpolationSystem system : InterpolationSystem.values()) {
            boolean own = Variant.name(system).equals(Variant.nameOfAnswer(table.solved()));
            CheckMenuItem item = new CheckMenuItem(Variant.name(system));
            item.setSelected(own || model.compares(system));
            item.setDisable(own);
            item.setOnAction(event -> model.compare(system, item.isSelected()));
            items.add(item);
        }
        if (!(workspace.exploration().source() instanceof Source.Program)) {
            items.add(new SeparatorMenuItem());
            for (PastedAnswer answer : model.pastedAnswers()) {
                items.add(answerItem("Edit or remove “" + answer.name() + "”…", table, Optional.of(answer)));
            }
            items.add(answerItem("Another solver’s answer…", table, Optional.empty()));
        }
        return items;
    }

    private MenuItem answerItem(String text, CutsModel.Table table, Optional<PastedAnswer> answer) {
        Query query = table.parts().query();
        return Controls.menuItem(text, () -> AnswerSheet.show(getScene().getWindow(), workspace, query, answer));
    }
}
