package splinterview.ui.gallery;

import java.util.function.Consumer;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Ink;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Theme;

/** One sample: its title, its pair, and what to watch. */
final class SampleCard extends VBox {
    SampleCard(int number, Sample sample, Consumer<Exploration> open) {
        Exploration exploration = sample.exploration();
        getChildren().add(Controls.paragraph(number + ".  " + exploration.title(), "card-title"));
        if (exploration.source() instanceof Source.Pair pair) {
            Problem problem = Itp.problem(pair.a(), pair.b());
            getChildren().addAll(side(problem, Side.A), side(problem, Side.B));
        }
        getChildren().add(Controls.paragraph(exploration.note(), "muted"));
        getStyleClass().add("sample");
        setId("sample-" + sample.name());
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.BUTTON);
        setAccessibleText(exploration.title());
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                open.accept(exploration);
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                event.consume();
                open.accept(exploration);
            }
        });
    }

    private static HBox side(Problem problem, Side side) {
        MathText formula = Printer.READABLE.text(problem.formula(side));
        HBox row = new HBox(
                Controls.label(side.toString(), "side", Theme.styleClass(Ink.of(side))),
                new FormulaView(formula, problem.locality()));
        row.getStyleClass().add("side-row");
        return row;
    }
}
