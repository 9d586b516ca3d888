package splinterview.ui.splinters;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.SplinterFamily;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.narration.Words;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.syntax.MathText;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.OneLine;

/** One branch: its assumption and how it ended, and below them its interpolant and its size. */
final class BranchCell extends ListCell<SplinterFamily.Branch> {
    private final Workspace workspace;
    private final BranchInterpolants interpolants;
    private final ObjectProperty<MathText> interpolantText = new SimpleObjectProperty<>(MathText.EMPTY);
    private final Label name = Controls.label("", "branch-name");
    private final Label size = Controls.label("", "muted", "small");
    private final OneLine assumption;
    private final OneLine ending;
    private final OneLine interpolant;
    private final GridPane grid = new GridPane();

    BranchCell(Workspace workspace, BranchInterpolants interpolants) {
        this.workspace = workspace;
        this.interpolants = interpolants;
        assumption = new OneLine(workspace.appearance(), 1);
        ending = new OneLine(workspace.appearance(), 1);
        interpolant = new OneLine(workspace.appearance(), 1);
        grid.addRow(0, name, assumption, ending);
        grid.add(size, 0, 1);
        grid.add(interpolant, 1, 1, 2, 1);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), growing(), growing());
        grid.getStyleClass().add("branch");
        setPrefWidth(0);
        interpolantText.addListener((property, before, text) -> showInterpolant(text));
        setOnMouseEntered(event ->
                workspace.hoveredProperty().set(Optional.ofNullable(getItem()).map(SplinterFamily.Branch::assumption)));
        setOnMouseExited(event -> workspace.hoveredProperty().set(Optional.empty()));
    }

    private static ColumnConstraints growing() {
        ColumnConstraints column = new ColumnConstraints();
        column.setHgrow(Priority.ALWAYS);
        return column;
    }

    @Override
    protected void updateItem(SplinterFamily.@Nullable Branch branch, boolean empty) {
        super.updateItem(branch, empty);
        interpolantText.unbind();
        interpolantText.set(MathText.EMPTY);
        setGraphic(empty || branch == null ? null : grid);
        if (empty || branch == null) {
            return;
        }
        Timeline timeline = workspace.timeline();
        name.setText(name(branch));
        size.setText(branch.steps() == 0 ? "" : Phrase.count(branch.steps(), "step"));
        assumption.show(RichText.of(Phrase.of("{}", branch.assumption()), timeline.locality()));
        ending.show(RichText.of(ending(branch, timeline), timeline.locality(), Ink.MUTED));
        setAccessibleText(name.getText() + ": " + Phrase.of("{}, {}", branch.assumption(), ending(branch, timeline)));
        branch.proof().ifPresent(node -> interpolantText.bind(interpolants.of(node)));
    }

    private void showInterpolant(MathText text) {
        MathText bracketed = text.length() == 0 ? text : Phrase.of("[{}]", text);
        interpolant.show(RichText.of(bracketed, workspace.timeline().locality(), Ink.INTERPOLANT));
    }

    private static String name(SplinterFamily.Branch branch) {
        if (((Justification.Assume) branch.assumption().justification()).split() instanceof Split.Branch) {
            return "case " + (branch.number() + 1);
        }
        return branch.assumption().isEquality() ? "i = " + branch.number() : "rest";
    }

    private static MathText ending(SplinterFamily.Branch branch, Timeline timeline) {
        return switch (branch.ending()) {
            case CLOSED -> closing(branch.proof().orElseThrow(), timeline);
            case CLOSED_WITHOUT_ASSUMPTION -> MathText.of("closed without it: split dropped");
            case SOLVED, UNFINISHED -> Words.unrefuted(timeline, branch.start().orElseThrow() + branch.steps());
            case NOT_TRIED -> MathText.of("not tried");
        };
    }

    private static MathText closing(Refutation proof, Timeline timeline) {
        if (!(proof instanceof Refutation.Close close)) {
            return Phrase.of("closed by {} more branches", proof.branches().size());
        }
        return close.fact().term().isConstant()
                ? Phrase.of("closed by {}", timeline.written(close.fact()))
                : Phrase.of(
                        "closed by gcd {} ∤ {}",
                        close.fact().term().gcd(),
                        close.fact().term().constant());
    }

    @Override
    protected void layoutChildren() {
        grid.resizeRelocate(
                snappedLeftInset(),
                snappedTopInset(),
                getWidth() - snappedLeftInset() - snappedRightInset(),
                getHeight() - snappedTopInset() - snappedBottomInset());
    }
}
