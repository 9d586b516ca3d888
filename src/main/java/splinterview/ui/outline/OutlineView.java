package splinterview.ui.outline;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.outline.OutlineRow.Fold;
import splinterview.ui.step.LastStepBar;
import splinterview.ui.widgets.AfterLayout;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The Outline view. A lemma opens in place, so the list always shows the whole solution. */
public final class OutlineView extends BorderPane {
    private static final int MOST_JUMPS = 4;

    private final Workspace workspace;
    private final ListView<OutlineRow> list = new ListView<>();
    private final RowTexts texts = new RowTexts(() -> forEachCell(OutlineCell::complete));
    private final OutlineTools tools;
    private final Background outlining = new Background();
    private final Background tracing = new Background();
    private Optional<OutlineRows> rows = Optional.empty();

    /** Whether the list's selection is being set to the workspace's, or the workspace's to the list's. */
    private boolean syncing;

    /** Whether the selected row is to stay in view while rows change their height. Scrolling ends that. */
    private boolean following;

    public OutlineView(Workspace workspace) {
        this.workspace = workspace;
        tools = new OutlineTools(workspace, this::restrict, this::select);
        setId("outline");
        getStylesheets().add(Theme.sheet("outline"));
        setTop(tools);
        setCenter(list);
        setBottom(new LastStepBar(workspace));
        setMinSize(0, 0);
        list.setId("outline-rows");
        list.setAccessibleText("Outline of the proof");
        list.setPlaceholder(Controls.paragraph("No steps", "placeholder-text"));
        list.setCellFactory(owner -> new OutlineCell(workspace, texts, this::toggle));
        list.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!syncing && row != null) {
                select(row.place());
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        list.addEventFilter(ScrollEvent.ANY, event -> following = false);
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> following = false);
        list.widthProperty().addListener((property, before, now) -> rearrange());
        focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                list.requestFocus();
            }
        });
        Showing.refresh(
                this,
                this::refresh,
                workspace.shownProperty(),
                workspace.placeProperty(),
                workspace.detailProperty(),
                workspace.neededOnlyProperty());
        Showing.refresh(this, this::redraw, workspace.blamedProperty());
        Showing.refresh(this, this::rearrange, workspace.appearance().scaleProperty());
    }

    /** The list without its bar, for a slide. */
    public OutlineView withoutTools() {
        setTop(null);
        setBottom(null);
        list.setFocusTraversable(false);
        return this;
    }

    private void refresh() {
        Shown shown = workspace.shown().orElse(null);
        if (shown == null) {
            outlining.discard();
            rows = Optional.empty();
            relist();
            return;
        }
        SolutionSteps solution = shown.outline().solution();
        if (rows.filter(known -> known.main.solution().equals(solution)).isPresent()) {
            update(shown, false);
        } else if (shown.lemma() == Place.MAIN) {
            start(shown.outline());
        } else {
            outlining.submit(budget -> Outline.of(solution, Place.MAIN), this::start, reason -> {});
        }
    }

    private void start(Outline main) {
        outlining.discard();
        texts.clear();
        rows = Optional.of(new OutlineRows(main));
        tools.show(main);
        tracing.submit(
                budget -> main.entries(),
                entries -> {
                    tools.showAtoms(entries);
                    texts.setEntries(entries);
                    redraw();
                },
                reason -> {});
        workspace
                .shown()
                .filter(shown -> shown.outline().solution().equals(main.solution()))
                .ifPresent(shown -> update(shown, true));
    }

    private void update(Shown shown, boolean isNew) {
        OutlineRows model = rows.orElseThrow();
        boolean changed = model.add(shown.outline()) || isNew;
        changed |= model.show(
                workspace.detailProperty().get().orElse(model.main.fittingDetail()),
                workspace.neededOnlyProperty().get());
        OutlineRow selected = list.getSelectionModel().getSelectedItem();
        if (!changed && selected != null && selected.place().equals(workspace.place())) {
            return;
        }
        changed |= shown.size() > 0 && model.reveal(workspace.place());
        if (changed) {
            relist();
        }
        follow();
        if (isNew && workspace.place().equals(shown.outline().solution().nearest(Place.END))) {
            // A solved problem opens at its last step, but is read from its first.
            following = false;
            scrollToTop();
        }
    }

    /** Scrolling lays out all rows in view at once, even if it moves none. */
    private void scrollToTop() {
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getPosition() > 0) {
            list.scrollTo(0);
        }
    }

    private void relist() {
        syncing = true;
        list.getItems().setAll(rows.map(OutlineRows::rows).orElse(List.of()));
        mark();
        syncing = false;
    }

    /** Selects the smallest listed step that has the workspace's selection, or the step that it stands for. */
    private void mark() {
        Place place = workspace.place();
        int size = rows.flatMap(model -> model.outline(place.lemma()))
                .filter(outline -> place.step() < outline.size())
                .map(outline -> outline.selected(place.step(), workspace.detail()))
                .map(OutlineStep::size)
                .orElse(0);
        List<OutlineRow> items = list.getItems();
        int best = -1;
        for (int i = 0; i < items.size(); i++) {
            OutlineRow row = items.get(i);
            if (row.has(place)) {
                best = i;
                if (row.place().equals(place) && row.step().size() <= size) {
                    break;
                }
            }
        }
        list.getSelectionModel().clearAndSelect(best);
    }

    private void follow() {
        syncing = true;
        mark();
        syncing = false;
        following = true;
        keepInView();
    }

    private void redraw() {
        forEachCell(OutlineCell::rewrite);
    }

    private void rearrange() {
        forEachCell(OutlineCell::requestLayout);
    }

    private void forEachCell(Consumer<OutlineCell> change) {
        forEachCell(list, change);
        keepInView();
    }

    /** Unlike a lookup, this does not visit the many nodes inside the cells. */
    private static void forEachCell(Node node, Consumer<OutlineCell> change) {
        if (node instanceof OutlineCell cell) {
            change.accept(cell);
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> forEachCell(child, change));
        }
    }

    /** Scrolls as little as it takes to show the selected row whole, once the rows have their heights. */
    private void keepInView() {
        AfterLayout.run(list, () -> {
            int index = list.getSelectionModel().getSelectedIndex();
            if (following && index >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                // The list only estimates the height of rows out of view, so a long jump may fall short.
                int tries = 0;
                while (tries++ < MOST_JUMPS && !scrollTowards(flow, index)) {
                    flow.scrollToTop(index);
                    list.layout();
                }
            }
        });
    }

    /** Returns whether the row was at least partly in view. */
    private boolean scrollTowards(VirtualFlow<?> flow, int index) {
        IndexedCell<?> cell = flow.getVisibleCell(index);
        IndexedCell<?> last = flow.getLastVisibleCell();
        if (cell == null && last != null && last.getIndex() == index - 1) {
            flow.scrollPixels(last.getLayoutY() + last.getHeight() - flow.getHeight() + 2);
            cell = flow.getVisibleCell(index);
        }
        if (cell != null) {
            double below = cell.getLayoutY() + cell.getHeight() - flow.getHeight();
            flow.scrollPixels(Math.min(cell.getLayoutY(), Math.max(0, below)));
        }
        return cell != null;
    }

    private void select(Place place) {
        if (place.lemma() == workspace.place().lemma()) {
            workspace.goTo(place.step());
        } else if (!workspace.isStale()) {
            workspace.goTo(place);
        }
    }

    private void restrict(Optional<BitSet> rules) {
        rows.ifPresent(model -> {
            model.restrictTo(rules);
            if (rules.isEmpty() && workspace.shows(Shown::hasSteps)) {
                model.reveal(workspace.place());
            }
            relist();
            following = rules.isEmpty();
            scrollToTop();
            keepInView();
        });
    }

    private void toggle(OutlineRow row) {
        OutlineRows model = rows.orElseThrow();
        int lemma = row.step().anchor();
        model.setOpen(row.step(), row.fold() != Fold.OPEN);
        if (OutlineRows.isLemma(row.outline(), row.step())
                && model.outline(lemma).isEmpty()) {
            outlining.submit(
                    budget -> Outline.of(model.main.solution(), lemma),
                    outline -> {
                        model.add(outline);
                        relist();
                    },
                    reason -> {});
        }
        following = false;
        relist();
        list.requestFocus();
    }

    private void press(KeyEvent key) {
        OutlineRow row = list.getSelectionModel().getSelectedItem();
        if (key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        switch (key.getCode()) {
            case ENTER, SPACE -> {
                if (row != null && row.fold() != Fold.NONE) {
                    toggle(row);
                }
            }
            // These step through the proof in every view, so the list must not take them.
            case LEFT, RIGHT, ESCAPE -> fireEvent(key.copyFor(this, this));
            default -> {
                return;
            }
        }
        key.consume();
    }
}
