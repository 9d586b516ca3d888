package splinterview.ui.editor;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Side;
import splinterview.syntax.source.Conjunct;
import splinterview.ui.widgets.Controls;

/** Switches conjuncts off and on in an editor: by the line's number, by Ctrl+click, and in the context menu. */
final class ConjunctSwitches {
    private final InputModel model;
    private final TextControl area;
    private final @Nullable Side side;
    private final Tooltip tip =
            Controls.tooltip("Click to switch this line off or on. Right-click a conjunct for it alone.");
    private BitSet underMenu = new BitSet();

    private ConjunctSwitches(InputModel model, TextControl area, @Nullable Side side) {
        this.model = model;
        this.area = area;
        this.side = side;
    }

    /** For the editor of one side of a pair, or, with null, of a whole text. */
    static void install(InputModel model, Editor editor, @Nullable Side side) {
        ConjunctSwitches switches = new ConjunctSwitches(model, editor.area, side);
        editor.setOnLineNumber(switches::prepare);
        editor.area.addEventFilter(MouseEvent.MOUSE_CLICKED, switches::clicked);
        switches.extend(editor.area.getContextMenu());
    }

    private void prepare(Label number) {
        number.setOnMouseEntered(event -> {
            boolean any = !inParagraph((Integer) number.getUserData()).isEmpty();
            number.setTooltip(any ? tip : null);
            number.getStyleClass().remove("switch");
            number.getStyleClass().addAll(any ? List.of("switch") : List.of());
        });
        number.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress() && !event.isShortcutDown()) {
                model.toggle(inParagraph((Integer) number.getUserData()));
            }
        });
    }

    private void clicked(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY && event.isShortcutDown()) {
            area.hit(event.getX(), event.getY()).getCharacterIndex().ifPresent(offset -> model.toggle(at(offset)));
        }
    }

    private void extend(ContextMenu menu) {
        MenuItem item = Controls.menuItem("Switch Conjunct Off", () -> model.toggle(underMenu));
        menu.getItems().addAll(new SeparatorMenuItem(), item);
        area.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            underMenu = at(
                    event.isKeyboardTrigger()
                            ? area.getCaretPosition()
                            : area.hit(event.getX(), event.getY()).getInsertionIndex());
            boolean off = model.current()
                    .filter(now -> now.highlights().off().intersects(underMenu))
                    .isPresent();
            item.setText(off ? "Switch Conjunct On" : "Switch Conjunct Off");
            item.setDisable(underMenu.isEmpty());
        });
    }

    private BitSet inParagraph(int index) {
        if (index >= area.getParagraphs().size()) {
            return new BitSet();
        }
        int start = area.getAbsolutePosition(index, 0);
        int end = start + area.getParagraphLength(index);
        return where(place -> place.start() < end && place.end() > start);
    }

    private BitSet at(int offset) {
        return where(place -> place.start() <= offset && offset <= place.end());
    }

    private BitSet where(Predicate<Conjunct> test) {
        BitSet found = new BitSet();
        model.current()
                .map(InputModel.Marked::reading)
                .filter(SourceReading::canSwitchOff)
                .ifPresent(reading -> {
                    for (int i = 0; i < reading.placed.size(); i++) {
                        Conjunct place = reading.placed.get(i);
                        found.set(i, place.side() == side && test.test(place));
                    }
                });
        return found;
    }
}
