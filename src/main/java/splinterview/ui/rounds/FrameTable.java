package splinterview.ui.rounds;

import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.rounds.RoundWords;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.MathText;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;

/** One round: its unrolling from the top down, and at each cut the interpolant and the frame. */
final class FrameTable extends GridPane {
    /** A longer interpolant needs the whole width, so its frame goes under it. */
    private static final int LONGEST_BESIDE = 32;

    private int rows;

    FrameTable(Round round, TransitionSystem system, IntConsumer openProof, Runnable showCuts) {
        setId("frames");
        getStyleClass().add("frame-table");
        getColumnConstraints().addAll(new ColumnConstraints(), share(), share());
        boolean stacked = round.interpolants().stream()
                .anyMatch(set -> RoundWords.states(set, system).length() > LONGEST_BESIDE);
        if (!stacked) {
            addRow(rows++, new Region(), Controls.label("Interpolant", "caption"), Controls.label("Frame", "caption"));
        }
        int previous = -1;
        for (int cut : RoundWords.listedCuts(round)) {
            if (cut > previous + 1) {
                across(Controls.link((cut - previous - 1) + " more cuts", showCuts));
            }
            across(Controls.label(cut == 0 ? "init" : "step " + cut, "muted", "small"));
            boolean closes = round.closedAt().equals(OptionalInt.of(cut));
            Node open = rowName("cut " + (cut + 1), "Open the proof of this cut", () -> openProof.accept(cut));
            across(Controls.styled(new Region(), closes ? "closing-band" : "band"));
            MathText states = RoundWords.states(round.interpolants().get(cut), system);
            RichText interpolant = RichText.of(states, ColumnWords.ALL_SHARED, Ink.INTERPOLANT);
            Node framed = new FormulaView(RoundWords.frame(round, cut, system));
            if (stacked) {
                VBox both = Controls.column(
                        "prose",
                        new FormulaView(RichText.of("Interpolant: ", Ink.MUTED).plus(interpolant)),
                        framed);
                addCells(this, rows - 1, open, both);
                setColumnSpan(both, 2);
            } else {
                addCells(this, rows - 1, open, new FormulaView(interpolant), framed);
            }
            previous = cut;
        }
        across(Controls.label("bad", "muted", "small"));
    }

    /** A column that takes an equal share of the spare width. */
    static ColumnConstraints share() {
        ColumnConstraints column = new ColumnConstraints(0, 0, Double.MAX_VALUE);
        column.setHgrow(Priority.ALWAYS);
        return column;
    }

    static Node rowName(String name, String tip, Runnable action) {
        Hyperlink link = Controls.link(name, action);
        link.setMinWidth(USE_PREF_SIZE);
        return Controls.tipped(link, tip);
    }

    private void across(Node node) {
        add(node, 0, rows++, 3, 1);
    }

    static void addCells(GridPane table, int row, Node... cells) {
        for (int column = 0; column < cells.length; column++) {
            cells[column].getStyleClass().add("frame-cell");
            setValignment(cells[column], VPos.TOP);
            table.add(cells[column], column, row);
        }
    }
}
