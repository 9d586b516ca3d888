package splinterview.ui.widgets;

import java.util.List;
import java.util.Locale;
import javafx.scene.layout.VBox;
import splinterview.explain.narration.Explanation;
import splinterview.logic.Locality;

/** The lines of an explanation: sentences, with formulas set off between them. */
public final class Prose extends VBox {
    public Prose() {
        getStyleClass().add("prose");
    }

    public Prose(List<Explanation.Line> lines, Locality locality) {
        this();
        show(lines, locality);
    }

    public void show(List<Explanation.Line> lines, Locality locality) {
        getChildren().clear();
        for (Explanation.Line line : lines) {
            FormulaView view = new FormulaView(line.text(), locality);
            view.getStyleClass().add("line-" + line.kind().name().toLowerCase(Locale.ROOT));
            getChildren().add(view);
        }
    }
}
