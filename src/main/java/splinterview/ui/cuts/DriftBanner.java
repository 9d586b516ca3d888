package splinterview.ui.cuts;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.cuts.GuideSuggestion;
import splinterview.syntax.MathText;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;

/** Says whether the interpolants drift or close the loop, and offers a guide that has been found to stop a drift. */
final class DriftBanner extends HBox {
    private final CutsModel model;
    private final FormulaView words = new FormulaView();
    private final Button stop;

    DriftBanner(CutsModel model, Workspace workspace) {
        this.model = model;
        setId("drift");
        stop = Controls.button(
                "Stop the drift",
                "Put this guide in force",
                () -> model.suggestion.get().ifPresent(found -> workspace.guide(found.guide())));
        stop.getStyleClass().add(Styles.ACCENT);
        getChildren().addAll(Controls.growing(words), stop);
        Showing.refresh(this, this::update, model.table, model.suggestion, model.suggestingProperty());
    }

    private void update() {
        Optional<CutsModel.Table> table = model.table.get();
        Optional<MathText> summary = table.flatMap(known -> ColumnWords.summary(known.answer()));
        Optional<GuideSuggestion> suggestion = model.suggestion.get();
        boolean drifts = table.filter(known -> known.answer().drifts()).isPresent();
        Controls.present(this, summary.isPresent());
        Controls.present(stop, suggestion.isPresent());
        getStyleClass().setAll("bar", "finding", drifts ? "drifting" : "closed");
        MathText remedy = suggestion
                .map(GuideSuggestion::effect)
                .orElse(MathText.of(
                        model.suggestingProperty().get()
                                ? "Looking for a guide…"
                                : "No guide was found that stops it."));
        summary.ifPresent(text -> words.show(drifts ? text.plus(" ").plus(remedy) : text, ColumnWords.ALL_SHARED));
    }
}
