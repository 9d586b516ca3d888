package splinterview.ui.editor;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.ui.editor.InputModel.Marked;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;

/**
 * A script as mathematics, one conjunct a line. A conjunct's box, or Space, switches it off and on; a double click, or
 * Enter, goes to its text.
 */
final class ConjunctList extends BorderPane {
    /** A list of up to so many conjuncts is short enough to need no filter. */
    private static final int FEW = 20;

    /** The width of a row's box, its padding and the scroll bar. */
    private static final double MARGIN_IN_EM = 3.9;

    private final Workspace workspace;
    private final InputModel model;
    private final IntConsumer edit;
    private final ListView<MathematicsRow> list = new ListView<>();
    private final CheckBox onlyLit = new CheckBox();
    private Optional<Marked> marked = Optional.empty();
    private BitSet listed = new BitSet();
    private Optional<Locality> locality = Optional.empty();
    private BitSet partsOfA = new BitSet();

    /** {@code edit} is given the offset of a conjunct that the user wants to see in the text. */
    ConjunctList(Workspace workspace, InputModel model, IntConsumer edit) {
        this.workspace = workspace;
        this.model = model;
        this.edit = edit;
        list.setId("conjuncts");
        list.setAccessibleText("The conjuncts of the script");
        list.setCellFactory(view -> new Row());
        list.setPlaceholder(Controls.paragraph(
                "Nothing is asserted, or this step rests on no conjunct.", "muted", "small", "padded"));
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        onlyLit.setId("only-lit");
        onlyLit.getStyleClass().addAll("small", "list-filter");
        onlyLit.setOnAction(event -> refresh());
        setTop(onlyLit);
        setCenter(list);
        setMinSize(0, 0);
        Showing.refresh(this, this::refresh, model.marked, workspace.shownProperty());
    }

    private void pressed(KeyEvent event) {
        MathematicsRow row = list.getSelectionModel().getSelectedItem();
        if (row != null && event.getCode() == KeyCode.SPACE) {
            toggle(row);
            event.consume();
        } else if (row != null && event.getCode() == KeyCode.ENTER) {
            edit.accept(row.offset());
            event.consume();
        }
    }

    private void toggle(MathematicsRow row) {
        if (row.number() >= 0) {
            BitSet one = new BitSet();
            one.set(row.number());
            model.toggle(one);
        }
    }

    private void refresh() {
        Optional<Marked> before = marked;
        marked = model.current();
        Optional<Shown> shown = workspace
                .shown()
                .filter(any -> marked.isPresent()
                        && any.source() instanceof Source.Script
                        && marked.get().reading().reads(any.source()));
        locality = shown.map(solved -> solved.solved().truePair().locality());
        partsOfA = shown.map(solved ->
                        solved.solved().query().subtree(solved.solved().cut()))
                .orElse(new BitSet());
        if (marked.isEmpty()) {
            Controls.present(onlyLit, false);
            list.getItems().clear();
            return;
        }
        SourceReading reading = marked.get().reading();
        Highlights marks = marked.get().highlights();
        int all = reading.placed.size();
        Controls.present(onlyLit, all > FEW);
        onlyLit.setText("Only the " + (marks.blamed().isEmpty() ? "used" : "blamed") + ": "
                + marks.lit().cardinality() + " of " + all);
        BitSet wanted = new BitSet();
        if (onlyLit.isSelected() && all > FEW) {
            wanted.or(marks.lit());
            wanted.or(marks.off());
        } else {
            wanted.set(0, all);
        }
        if (!before.map(Marked::reading).equals(Optional.of(reading)) || !wanted.equals(listed)) {
            listed = wanted;
            list.getItems()
                    .setAll(
                            reading.source instanceof Source.Horn horn
                                    ? MathematicsRow.of(reading.clauses, horn.text())
                                    : MathematicsRow.of(reading, reading.query.orElseThrow(), wanted));
        }
        list.refresh();
        if (!before.map(last -> last.highlights().lit()).equals(Optional.of(marks.lit()))) {
            reveal(marks.lit());
        }
    }

    /** Scrolls to the first lit conjunct, unless one is in sight or the user is working in the list. */
    private void reveal(BitSet lit) {
        List<MathematicsRow> rows = list.getItems();
        int[] places = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).number() >= 0 && lit.get(rows.get(i).number()))
                .toArray();
        if (places.length > 0 && !list.isFocused() && !isAnyInSight(places)) {
            list.scrollTo(Math.max(0, places[0] - 1));
        }
    }

    private boolean isAnyInSight(int[] places) {
        if (!(list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow)
                || flow.getFirstVisibleCell() == null
                || flow.getLastVisibleCell() == null) {
            return false;
        }
        int top = flow.getFirstVisibleCell().getIndex();
        int bottom = flow.getLastVisibleCell().getIndex();
        return IntStream.of(places).anyMatch(place -> place >= top && place <= bottom);
    }

    private final class Row extends ListCell<MathematicsRow> {
        private final CheckBox on = Controls.described(new CheckBox(), "Whether the proof may use this conjunct");
        private final FormulaView formula = new FormulaView();
        private final HBox row = new HBox(on, formula);

        Row() {
            on.setFocusTraversable(false);
            on.setOnAction(event -> toggle(getItem()));
            row.getStyleClass().add("conjunct-row");
            formula.prefWidthProperty()
                    .bind(list.widthProperty()
                            .subtract(workspace
                                    .appearance()
                                    .scaleProperty()
                                    .multiply(MARGIN_IN_EM * Appearance.TEXT_SIZE)));
            formula.minWidthProperty().bind(formula.prefWidthProperty());
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && getItem() != null) {
                    edit.accept(getItem().offset());
                }
            });
        }

        @Override
        protected void updateItem(MathematicsRow item, boolean empty) {
            super.updateItem(item, empty);
            getStyleClass().removeAll("lit", "blamed", "off", "part-heading");
            setGraphic(empty ? null : row);
            if (empty) {
                return;
            }
            Highlights marks = marked.map(Marked::highlights).orElse(Highlights.NONE);
            Controls.present(on, item.number() >= 0);
            if (item.heading()) {
                getStyleClass().add("part-heading");
                formula.show(heading(item));
            } else {
                formula.show(locality.map(roles -> RichText.of(item.text().get(), roles))
                        .orElseGet(() -> RichText.of(item.text().get().toString())));
            }
            if (item.number() >= 0) {
                on.setSelected(!marks.off().get(item.number()));
                getStyleClass().addAll(marks.styles(item.number()));
            }
        }

        /** A part's name, after the side that it is on at this cut. */
        private RichText heading(MathematicsRow item) {
            String name = item.text().get().toString();
            if (item.part() < 0 || locality.isEmpty()) {
                return RichText.of(name, Ink.TEXT, Face.BOLD);
            }
            Side side = partsOfA.get(item.part()) ? Side.A : Side.B;
            RichText letter = RichText.of(side.name(), Ink.of(side), Face.BOLD);
            return name.equals(side.name()) ? letter : letter.plus(RichText.of("  " + name, Ink.TEXT, Face.BOLD));
        }
    }
}
