package splinterview.ui.steering;

import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.DecisionPoint;
import splinterview.logic.Locality;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.syntax.MathText;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;

/** One move, with what it would cost. */
final class MoveButton extends Button {
    private static final PseudoClass MADE = PseudoClass.getPseudoClass("made");

    private final VBox face;

    MoveButton(DecisionPoint decision, Option option, Locality locality) {
        MathText name = name(option);
        FlowPane costs = new FlowPane(
                Controls.label(option.exact() ? "exact" : "inexact", "badge", option.exact() ? "good" : "warn"),
                Controls.label(Phrase.count(option.facts(), "fact") + " · " + splinters(option), "small", "muted"));
        costs.getStyleClass().add("costs");
        if (decision.wasMade(option)) {
            costs.getChildren()
                    .add(Controls.label(
                            decision.choice().steered() ? "✓ your move" : "✓ the search’s move",
                            "small",
                            "ink-accent"));
        }
        face = Controls.column("move-face", new FormulaView(name, locality), costs);
        setGraphic(face);
        setAccessibleText(name.toString());
        setMaxWidth(Double.MAX_VALUE);
        setMinSize(0, USE_PREF_SIZE);
        getStyleClass().add("move");
        pseudoClassStateChanged(MADE, decision.wasMade(option));
    }

    private static MathText name(Option option) {
        if (option.move() instanceof Move.Project) {
            return Phrase.of("Project {}", option.variable().orElseThrow());
        }
        if (option.move() instanceof Move.Splinter split) {
            MathText reason =
                    option.variable().map(x -> Phrase.of(" for {}", x)).orElse(MathText.EMPTY);
            return Phrase.of("Split {}{}, s = {}", option.fact().orElseThrow(), reason, split.s());
        }
        return Phrase.of(
                "Eliminate {} by {}",
                option.variable().orElseThrow(),
                option.fact().orElseThrow());
    }

    private static String splinters(Option option) {
        return Phrase.count(option.splinters(), "splinter") + (option.exact() ? "" : " at a hole");
    }

    // A button gives its graphic its preferred size, so the wrapping face is measured and placed here.

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return face.prefHeight(width < 0 ? width : inner(width)) + snappedTopInset() + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double width = inner(getWidth());
        face.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, face.prefHeight(width));
    }

    private double inner(double width) {
        return width - snappedLeftInset() - snappedRightInset();
    }
}
