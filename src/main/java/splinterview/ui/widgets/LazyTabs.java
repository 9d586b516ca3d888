package splinterview.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Tabs whose views are built when first chosen, and are in the scene only while chosen. See {@link Showing}. */
public final class LazyTabs extends TabPane {
    public LazyTabs() {
        getStyleClass().addAll("deck", Styles.DENSE);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (isFocused()) {
                focusView();
            }
        });
    }

    public void add(String name, String tip, Supplier<? extends Node> view) {
        getTabs().add(new Card(name, tip, view));
    }

    /** Brings the tab of this name to the front. */
    public void select(String name) {
        getTabs().stream().filter(tab -> tab.getText().equals(name)).forEach(getSelectionModel()::select);
    }

    /** Gives the keyboard to the view in front. */
    public void focusView() {
        getSelectionModel().getSelectedItem().getContent().requestFocus();
    }

    /** A tab pane swallows the arrow keys even when it has no use for them, so those of a view go around it. */
    private void passOn(KeyEvent event) {
        boolean swallowed = event.getCode().isNavigationKey() && !event.isShortcutDown();
        if (swallowed
                && !event.isConsumed()
                && getParent() != null
                && !(event.getTarget() instanceof TextInputControl)) {
            Event.fireEvent(getParent(), event);
            event.consume();
        }
    }

    private final class Card extends Tab {
        private @Nullable Node built;

        Card(String name, String tip, Supplier<? extends Node> view) {
            super(name);
            setTooltip(Controls.tooltip(tip));
            selectedProperty().addListener((property, before, selected) -> {
                if (selected && built == null) {
                    built = view.get();
                    built.addEventHandler(KeyEvent.KEY_PRESSED, LazyTabs.this::passOn);
                }
                setContent(selected ? built : null);
            });
        }
    }
}
