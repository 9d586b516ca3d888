package splinterview.ui.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Span;
import splinterview.explain.narration.Summary;
import splinterview.explain.outline.AtomEntry;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.ui.model.Workspace;
import splinterview.ui.outline.OutlineRow.Fold;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;

/**
 * One row: the number, what the step does, and its results with their partial interpolants. The results stand beside
 * the title where there is room and under it where there is not, and all text wraps.
 */
final class OutlineCell extends ListCell<OutlineRow> {
    private static final PseudoClass BLAMED = PseudoClass.getPseudoClass("blamed");
    private static final PseudoClass DEAD_END = PseudoClass.getPseudoClass("dead-end");
    private static final PseudoClass NESTED = PseudoClass.getPseudoClass("nested");
    private static final int LONGEST_FORMULA = 120;
    private static final int LONGEST_PARTIAL = 90;
    private static final int LONGEST_LINE = 48;
    private static final int LONGEST_REPEAT = 16;
    private static final int MOST_ATOMS = 12;
    private static final int MOST_ATOMS_INSIDE = 3;

    /** From this width in em, the results have a column of their own. */
    private static final double WIDE = 58;

    /** What a row shows. Only a change of it needs a new layout. */
    private record Content(RichText head, RichText note, List<RichText> results, RichText atoms) {}

    private final Workspace workspace;
    private final RowTexts texts;
    private final Label number = Controls.label("", "muted", "outline-number");
    private final Label arrow = Controls.label("", "outline-arrow");
    private final FormulaView head = new FormulaView();
    private final FormulaView note = new FormulaView();
    private final VBox results = new VBox();
    private final FormulaView atoms = new FormulaView();
    private @Nullable Content content;

    /** Whether the row needs a partial interpolant that was not yet known. */
    private boolean incomplete;

    OutlineCell(Workspace workspace, RowTexts texts, Consumer<OutlineRow> toggle) {
        this.workspace = workspace;
        this.texts = texts;
        atoms.getStyleClass().add("outline-atoms");
        setGraphic(new Body());
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            boolean onArrow = arrow.getBoundsInParent().getMaxX() >= event.getX();
            if (!isEmpty()
                    && getItem().fold() != Fold.NONE
                    && event.getButton() == MouseButton.PRIMARY
                    && (onArrow || event.getClickCount() == 2)) {
                event.consume();
                toggle.accept(getItem());
            }
        });
    }

    @Override
    protected void updateItem(@Nullable OutlineRow row, boolean empty) {
        super.updateItem(row, empty);
        requestLayout();
        rewrite();
    }

    /** Adds the partial interpolants that have arrived. */
    void complete() {
        if (incomplete) {
            rewrite();
        }
    }

    /** Shows the row afresh. */
    void rewrite() {
        incomplete = false;
        OutlineRow row = getItem();
        getGraphic().setVisible(row != null);
        pseudoClassStateChanged(BLAMED, row != null && isBlamed(row));
        pseudoClassStateChanged(DEAD_END, row != null && !row.outline().isNeeded(row.step()));
        pseudoClassStateChanged(NESTED, row != null && row.depth() > 0);
        if (row != null) {
            show(row, texts.summary(row.outline(), row.step()));
        }
    }

    private boolean isBlamed(OutlineRow row) {
        return workspace.blamedProperty().get().stream()
                .flatMap(blamed -> blamed.steps().stream())
                .anyMatch(row::has);
    }

    private void show(OutlineRow row, Summary summary) {
        Outline outline = row.outline();
        Locality locality = outline.locality();
        boolean isHeading = row.depth() == 0 && row.step().kind() != Kind.RULE;
        number.setText(outline.number(row.step()));
        arrow.setText(row.fold() == Fold.NONE ? "" : row.fold() == Fold.OPEN ? "▾" : "▸");
        RichText title = RichText.of(
                summary.title(), locality, outline.isResolution() ? Ink.of(outline.origin(row.step())) : Ink.TEXT);
        List<MathText> entering = row.fold() == Fold.OPEN && row.step().size() > 1 ? List.of() : entering(row);
        Content next = new Content(
                isHeading ? bold(title) : title,
                RichText.of(summary.note(), locality, Ink.MUTED),
                resultLines(row, summary),
                entering.isEmpty() ? RichText.EMPTY : atomLine(row, entering));
        if (!next.equals(content)) {
            content = next;
            requestLayout();
            head.show(next.head());
            note.show(next.note());
            showResults(next.results());
            atoms.show(next.atoms());
            Controls.present(atoms, !entering.isEmpty());
        }
        setAccessibleText(number.getText() + " " + head.text() + " " + note.text() + " " + summary.result());
    }

    private void showResults(List<RichText> lines) {
        int kept = Math.min(lines.size(), results.getChildren().size());
        results.getChildren().remove(kept, results.getChildren().size());
        for (int i = 0; i < lines.size(); i++) {
            if (i < kept) {
                ((FormulaView) results.getChildren().get(i)).show(lines.get(i));
            } else {
                results.getChildren().add(new FormulaView(lines.get(i)));
            }
        }
    }

    private static RichText atomLine(OutlineRow row, List<MathText> entering) {
        int most = row.step().size() == 1 ? MOST_ATOMS : MOST_ATOMS_INSIDE;
        String more = " and " + (entering.size() - most) + " more" + (row.step().size() == 1 ? "" : " inside");
        return RichText.of("◆ into the interpolant: ", Ink.INTERPOLANT)
                .plus(RichText.of(
                        Phrase.list(entering.stream().limit(most).toList(), ",  ", most),
                        row.outline().locality()))
                .plus(RichText.of(entering.size() > most ? more : "", Ink.MUTED));
    }

    private static RichText bold(RichText title) {
        return new RichText(title.spans().stream()
                .map(span -> span.face() == Face.REGULAR && span.ink() != Ink.AUXILIARY
                        ? new Span(span.text(), span.ink(), Face.BOLD, span.underlined())
                        : span)
                .toList());
    }

    private List<MathText> entering(OutlineRow row) {
        return texts.entries().stream()
                .filter(entry -> row.has(Place.at(entry.rule())))
                .map(AtomEntry::atom)
                .map(atom -> Phrase.readable(atom).capped(LONGEST_FORMULA))
                .toList();
    }

    /** None for the hypotheses, which the note lists. An open step leaves its results to its parts, except ⊥ or a clause. */
    private List<RichText> resultLines(OutlineRow row, Summary summary) {
        Kind kind = row.step().kind();
        boolean inParts = row.fold() == Fold.OPEN
                && kind != Kind.SPLIT
                && kind != Kind.BRANCH
                && !row.outline().isResolution();
        List<RichText> lines = new ArrayList<>();
        if (inParts || (kind == Kind.HYPOTHESES && row.step().size() > 1)) {
            return lines;
        }
        for (Summary.Result result : summary.results()) {
            RichText fact = RichText.of(
                    result.text().capped(LONGEST_FORMULA), row.outline().locality());
            RichText partial = partial(row, result);
            if (kind != Kind.BRANCH && fact.plain().length() + partial.plain().length() <= LONGEST_LINE) {
                lines.add(fact.plus("    ").plus(partial));
                continue;
            }
            if (kind != Kind.BRANCH) {
                lines.add(fact);
            }
            if (!partial.spans().isEmpty()) {
                lines.add(partial);
            }
        }
        if (summary.omitted() > 0) {
            lines.add(RichText.of("and " + summary.omitted() + " more", Ink.MUTED));
        }
        return lines;
    }

    /** In brackets. A branch with the same partial interpolant as the branch before it shows none. */
    private RichText partial(OutlineRow row, Summary.Result result) {
        Outline outline = row.outline();
        return knownPartial(outline, result)
                .filter(text -> text.length() > 0 && !repeats(row, text))
                .map(text -> outline.isResolution() && text.equals(result.text()) && text.length() > LONGEST_REPEAT
                        ? MathText.of("the\u00a0clause")
                        : text.capped(LONGEST_PARTIAL))
                .map(text -> RichText.of(Phrase.of("[{}]", text), outline.locality(), Ink.INTERPOLANT))
                .orElse(RichText.EMPTY);
    }

    private Optional<MathText> knownPartial(Outline outline, Summary.Result result) {
        Optional<MathText> known = texts.partial(outline, result.rule());
        incomplete |= known.isEmpty();
        return known;
    }

    private boolean repeats(OutlineRow row, MathText partial) {
        OutlineStep before = row.branchBefore();
        return before != null
                && !partial.toString().endsWith("…")
                && texts.summary(row.outline(), before).results().stream()
                        .flatMap(result -> knownPartial(row.outline(), result).stream())
                        .anyMatch(partial::equals);
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return isEmpty() ? 2 * em() : snapSizeY(((Body) getGraphic()).arrange()) + 1;
    }

    @Override
    protected void layoutChildren() {
        getGraphic().resizeRelocate(0, 0, getWidth(), getHeight());
        ((Body) getGraphic()).arrange();
    }

    private double em() {
        return workspace.appearance().textSize();
    }

    /** The children of the row, which the cell places itself. */
    private final class Body extends Region {
        Body() {
            getChildren().addAll(number, arrow, head, note, results, atoms);
        }

        /** Places the children for the width of the list, and returns the height that they take. */
        double arrange() {
            OutlineRow row = getItem();
            if (row == null) {
                return 0;
            }
            double em = em();
            double pad = (row.depth() == 0 ? 0.35 : 0.15) * em;
            // The list's scroll bar is allowed for whether it shows or not, so that rows keep their height.
            double right = Math.max(12 * em, getListView().getWidth() - 1.1 * em);
            double indent = 0.2 * em + Math.min(row.depth() * 0.8 * em, right / 4);
            double digits = Math.max(number.prefWidth(-1), Face.REGULAR.width(widestNumber(row), 0.85 * em));
            double left = indent + 1.1 * em + digits + 0.6 * em;
            arrow.resizeRelocate(indent, pad, 1.1 * em, arrow.prefHeight(-1));
            number.resizeRelocate(indent + 1.1 * em, pad + 0.12 * em, digits, number.prefHeight(-1));
            double headWidth = Math.ceil(head.prefWidth(-1) + em + note.prefWidth(-1));
            double resultsWidth = Math.ceil(results.prefWidth(-1));
            double bottom;
            if (right >= WIDE * em || resultsWidth == 0 || left + headWidth + em + resultsWidth <= right) {
                double column =
                        resultsWidth == 0 ? right + em : right >= WIDE * em ? 0.55 * right : right - resultsWidth;
                bottom = Math.max(
                        placeHead(left, pad, column - em), place(results, Math.min(column, right), pad, right));
            } else {
                bottom = place(results, left, placeHead(left, pad, right), right);
            }
            return (atoms.isVisible() ? place(atoms, left, bottom + 0.15 * em, right) : bottom) + pad;
        }

        /** The note follows the title if both fit one line, and otherwise starts a new one. */
        private double placeHead(double left, double top, double right) {
            double bottom = place(head, left, top, right);
            double after = left + Math.ceil(head.prefWidth(-1)) + 0.9 * em();
            return after + note.prefWidth(-1) <= right || note.text().isEmpty()
                    ? Math.max(bottom, place(note, Math.min(after, right), top, right))
                    : place(note, left, bottom, right);
        }

        private String widestNumber(OutlineRow row) {
            String most = String.valueOf(row.outline().size());
            return row.outline().isResolution() ? most : most + "–" + most;
        }

        /** Returns the lower edge. */
        private double place(Region part, double left, double top, double right) {
            double width = Math.ceil(right - left);
            double height = part.prefHeight(width);
            part.resizeRelocate(snapPositionX(left), snapPositionY(top), width, height);
            return top + height;
        }

        @Override
        protected void layoutChildren() {
            arrange();
        }
    }
}
