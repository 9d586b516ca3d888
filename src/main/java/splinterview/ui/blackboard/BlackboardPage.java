package splinterview.ui.blackboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import splinterview.explain.Phrase;
import splinterview.explain.blackboard.Blackboard;
import splinterview.explain.blackboard.Blackboard.Cell;
import splinterview.explain.blackboard.Blackboard.Grid;
import splinterview.explain.blackboard.Blackboard.Line;
import splinterview.explain.blackboard.Blackboard.Section;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;

/** Lays out one blackboard. Where the cells of a grid have no room for facts, they have their numbers. */
final class BlackboardPage extends VBox {
    /** The width in em of a cell in which a long fact can wrap. */
    private static final double FACT_WIDTH = 11;

    private static final double NARROWEST_CELL = 7;
    private static final int LONGEST_FORMULA = 160;
    private static final int MOST_ASSIGNMENTS = 60;

    private final Workspace workspace;
    private Locality locality = new Locality(Set.of(), Set.of());
    private Optional<Node> focus = Optional.empty();

    BlackboardPage(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("board");
    }

    /** The last thing that the step writes. */
    Optional<Node> focus() {
        return focus;
    }

    void show(Blackboard board, Locality colours, double width, boolean concealing) {
        locality = colours;
        focus = Optional.empty();
        getChildren().clear();
        if (!board.assumptions().isEmpty()) {
            add(Phrase.of("Assuming  {}", Phrase.list(board.assumptions(), ",  ", 8)), "board-assumptions");
        }
        if (!board.model().isEmpty()) {
            model(board.model());
        }
        // The bounds stand directly over their grid, and the facts that the step leaves alone come last.
        int above = board.grid().isPresent()
                ? board.before().size() - 1
                : board.before().size();
        board.before().subList(0, above).forEach(section -> section(section, false));
        double room = width / workspace.appearance().textSize() - 5;
        boolean inGrid = board.grid()
                .filter(grid -> grid.omitted() == 0 && columns(grid) * cellWidth(grid) <= room)
                .isPresent();
        board.grid().ifPresent(grid -> grid(grid, inGrid, concealing));
        List<Integer> inCells = board.grid().filter(grid -> inGrid).stream()
                .flatMap(grid -> grid.cells().stream().flatMap(List::stream))
                .flatMap(cell -> cell.fact().stream())
                .map(Line::rule)
                .toList();
        Section derived = board.derived();
        section(
                new Section(
                        derived.heading(),
                        derived.lines().stream()
                                .filter(line -> !inCells.contains(line.rule()) && !(inGrid && isReplaced(line)))
                                .toList(),
                        inGrid ? 0 : derived.omitted()),
                concealing);
        if (board.outcome().length() > 0) {
            focus = Optional.of(add(board.outcome(), "board-outcome"));
        }
        board.before().subList(above, board.before().size()).forEach(section -> section(section, false));
    }

    /** In a grid, a cell shows only the latest form of its fact. */
    private static boolean isReplaced(Line line) {
        return line.leaves().isPresent();
    }

    private Node add(MathText text, String styleClass) {
        FormulaView view = Controls.styled(new FormulaView(text, locality), styleClass);
        getChildren().add(view);
        return view;
    }

    private void heading(MathText text) {
        Controls.styled(add(text, "board-heading"), "muted");
    }

    /** A reason that all lines share is given once, in the heading. */
    private void section(Section section, boolean concealing) {
        List<Line> lines = section.lines();
        if (lines.isEmpty()) {
            return;
        }
        Optional<MathText> shared = lines.get(0)
                .leaves()
                .filter(reason -> lines.stream().allMatch(line -> line.leaves().equals(Optional.of(reason))));
        heading(shared.map(reason -> Phrase.of("{}, struck out: {}", section.heading(), reason))
                .orElse(section.heading()));
        for (Line line : lines) {
            HBox row = new HBox(number(line.rule()), fact(line, shared.isEmpty(), concealing, "    "));
            HBox.setHgrow(row.getChildren().get(1), Priority.ALWAYS);
            row.getStyleClass().add("board-line");
            getChildren().add(linked(row, line));
        }
        more(section.omitted());
    }

    private static Label number(int rule) {
        return Controls.label("(" + (rule + 1) + ")", "muted", "board-number");
    }

    private FormulaView fact(Line line, boolean withReason, boolean concealing, String gap) {
        RichText fact = RichText.of(line.text().capped(LONGEST_FORMULA), locality);
        List<RichText> parts = new ArrayList<>();
        if (line.partial().length() > 0) {
            MathText partial = concealing ? MathText.of("?") : line.partial().capped(LONGEST_FORMULA);
            parts.add(RichText.of(Phrase.of("[{}]", partial), locality, Ink.INTERPOLANT));
        }
        line.leaves()
                .filter(reason -> withReason)
                .ifPresent(reason -> parts.add(RichText.of(reason, locality, Ink.MUTED)));
        if (line.remark().length() > 0) {
            parts.add(RichText.of(line.remark(), locality, Ink.MUTED));
        }
        FormulaView view = new FormulaView(
                parts.stream().reduce(fact, (text, part) -> text.plus(gap).plus(part)));
        if (line.leaves().isPresent()) {
            view.getChildren().stream()
                    .limit(fact.spans().size())
                    .forEach(text -> text.getStyleClass().add("struck"));
        }
        view.setMinWidth(0);
        view.setPrefWidth(0);
        view.setMaxWidth(Double.MAX_VALUE);
        return view;
    }

    /** A click on a fact selects the rule that derives it. */
    private Node linked(Node node, Line line) {
        node.setOnMouseClicked(event -> workspace.goTo(line.rule()));
        node.setOnMouseEntered(event -> workspace.hoveredProperty().set(Optional.of(line.fact())));
        node.setOnMouseExited(event -> workspace.hoveredProperty().set(Optional.empty()));
        if (line.isCurrent()) {
            node.getStyleClass().add("board-current");
            focus = Optional.of(node);
        }
        return node;
    }

    /** The width in em that a cell needs for its fact. */
    private static double cellWidth(Grid grid) {
        double widest = grid.cells().stream()
                .flatMap(List::stream)
                .flatMap(cell -> cell.fact().stream())
                .mapToDouble(line -> Face.REGULAR.width(line.text().toString(), 1))
                .max()
                .orElse(0);
        return Math.min(FACT_WIDTH, Math.max(NARROWEST_CELL, widest + 1));
    }

    /** The side with fewer bounds gives the columns. */
    private static int columns(Grid grid) {
        return Math.min(grid.lower().size(), grid.upper().size());
    }

    private void grid(Grid grid, boolean withFacts, boolean concealing) {
        boolean turned = grid.upper().size() > grid.lower().size();
        heading(MathText.of("Each lower bound with each upper bound"));
        GridPane table = new GridPane();
        table.getStyleClass().add("board-grid");
        table.getColumnConstraints().add(new ColumnConstraints());
        List<Integer> across = turned ? grid.lower() : grid.upper();
        List<Integer> down = turned ? grid.upper() : grid.lower();
        for (int column = 0; column < across.size(); column++) {
            table.getColumnConstraints()
                    .add(new ColumnConstraints(0, 0, Double.MAX_VALUE, Priority.ALWAYS, HPos.CENTER, true));
            table.add(number(across.get(column)), column + 1, 0);
        }
        for (int row = 0; row < down.size(); row++) {
            table.add(number(down.get(row)), 0, row + 1);
            for (int column = 0; column < across.size(); column++) {
                Cell cell = grid.cells().get(turned ? column : row).get(turned ? row : column);
                table.add(cell(cell, withFacts, concealing), column + 1, row + 1);
            }
        }
        getChildren().add(table);
        boolean anyInexact = grid.cells().stream().flatMap(List::stream).anyMatch(Cell::isInexact);
        String key = (anyInexact && !withFacts ? "Shaded pairs are inexact. " : "")
                + (grid.omitted() > 0 ? Phrase.count(grid.omitted(), "more pair") + " would follow." : "");
        if (!key.isEmpty()) {
            getChildren().add(Controls.paragraph(key, "muted", "small"));
        }
        focus = focus.or(() -> Optional.of(table));
    }

    private Node cell(Cell cell, boolean withFact, boolean concealing) {
        VBox box = new VBox();
        box.getStyleClass().addAll("board-cell", cell.isInexact() ? "inexact" : "exact");
        String number = cell.fact().map(line -> "(" + (line.rule() + 1) + ")").orElse("·");
        if (withFact) {
            box.getChildren()
                    .add(new FormulaView(RichText.of(number, Ink.MUTED)
                            .plus(RichText.of(cell.isInexact() ? "  inexact" : "", Ink.THIN))));
            box.getChildren().get(0).getStyleClass().add("small");
            cell.fact().ifPresent(line -> box.getChildren().add(fact(line, true, concealing, "\n")));
        } else {
            Label label = new Label(number);
            label.getStyleClass()
                    .addAll("small", cell.fact().flatMap(Line::leaves).isPresent() ? "gone" : "plain");
            box.getChildren().add(label);
        }
        return cell.fact().map(line -> linked(box, line)).orElse(box);
    }

    private void model(List<Blackboard.Assignment> assignments) {
        heading(MathText.of("The model, from the last variable back to the first"));
        assignments.stream()
                .limit(MOST_ASSIGNMENTS)
                .forEach(assignment -> add(
                        assignment.reason().equals(assignment.value())
                                ? Phrase.of("the constraints leave only   {}", assignment.value())
                                : Phrase.of("{},   so take   {}", assignment.reason(), assignment.value()),
                        "board-line"));
        more(assignments.size() - MOST_ASSIGNMENTS);
    }

    private void more(int omitted) {
        if (omitted > 0) {
            getChildren().add(Controls.paragraph("and " + omitted + " more", "muted", "board-line"));
        }
    }
}
