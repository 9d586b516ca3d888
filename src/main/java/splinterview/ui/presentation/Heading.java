package splinterview.ui.presentation;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import splinterview.engine.Run;
import splinterview.figure.Face;
import splinterview.figure.Ink;
import splinterview.figure.RichText;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.syntax.Printer;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;

/** The title and the pair, which the class needs in sight at every step. */
final class Heading extends VBox {
    private static final int LONGEST_SIDE = 90;

    private final Label title = new Label();
    private final FormulaView pair = new FormulaView();

    Heading() {
        title.getStyleClass().add("muted");
        getChildren().addAll(title, pair);
        getStyleClass().add("slide-heading");
    }

    void show(String name, Run run) {
        title.setText(name);
        Controls.present(title, !name.isBlank());
        pair.show(side(run, Side.A).plus("       ").plus(side(run, Side.B)));
    }

    private static RichText side(Run run, Side side) {
        Formula start = Formula.and(run.problem().assertions(side).stream()
                .limit(LONGEST_SIDE)
                .map(assertion -> assertion.formula())
                .toList());
        return RichText.of(side + ":\u00a0", Ink.of(side), Face.BOLD)
                .plus(RichText.of(Printer.READABLE.capped(LONGEST_SIDE).text(start), run.locality()));
    }
}
