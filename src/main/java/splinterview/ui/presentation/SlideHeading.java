package splinterview.ui.presentation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import splinterview.explain.Phrase;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.proof.Fact;
import splinterview.syntax.Printer;
import splinterview.ui.widgets.FormulaView;

/** The title, the open branches and the pair, which the class needs in sight at every step. */
final class SlideHeading extends VBox {
    private static final int LONGEST_SIDE = 90;

    private final Label title = new Label();
    private final FormulaView pair = new FormulaView();

    SlideHeading() {
        title.getStyleClass().add("muted");
        title.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        getChildren().addAll(title, pair);
        getStyleClass().add("slide-heading");
    }

    /** The branches are the assumptions that the step lies under, outermost first. */
    void show(String name, Problem problem, List<Fact> branches) {
        title.setText(Stream.concat(
                        Stream.of(name).filter(text -> !text.isBlank()),
                        branches.stream()
                                .map(assumed -> Phrase.of("branch {}", assumed).toString()))
                .collect(Collectors.joining("  ›  ")));
        pair.show(side(problem, Side.A).plus("       ").plus(side(problem, Side.B)));
    }

    private static RichText side(Problem pair, Side side) {
        Formula start = Formula.and(pair.assertions(side).stream()
                .limit(LONGEST_SIDE)
                .map(assertion -> assertion.formula())
                .toList());
        return RichText.of(side + ":\u00a0", Ink.of(side), Face.BOLD)
                .plus(RichText.of(Printer.READABLE.capped(LONGEST_SIDE).text(start), pair.locality()));
    }
}
