package splinterview.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
    private final List<Tab> all = new ArrayList<>();

    public LazyTabs() {
        getStyleClass().addAll("deck", Styles.DENSE);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (isFocused()) {
                focusView();
            }
        });
    }

    /** The view has no tab until it is offered or selected. */
    public void add(String name, String tip, Supplier<? extends Node> view) {
        all.add(new Card(name, tip, view));
    }

    private Stream<Tab> named(String name) {
        return all.stream().filter(tab -> tab.getText().equals(name));
    }

    /** Gives the view of this name a tab. Tabs stand in the order in which their views were added. */
    public void offer(String name) {
        named(name)
                .filter(tab -> !getTabs().contains(tab))
                .forEach(tab -> getTabs()
                        .add(
                                (int) all.stream()
                                        .limit(all.indexOf(tab))
                                        .filter(getTabs()::contains)
                                        .count(),
                                tab));
    }

    /** Takes the tab away, unless it is in front. */
    public void withdraw(String name) {
        named(name).filter(tab -> !tab.isSelected()).forEach(getTabs()::remove);
    }

    /** Brings the view of this name to the front. It takes over the keyboard from the view before it. */
    public void select(String name) {
        offer(name);
        boolean hadKeyboard = Controls.hasKeyboard(this);
        named(name).forEach(getSelectionModel()::select);
        if (hadKeyboard && !Controls.hasKeyboard(this)) {
            focusView();
        }
    }

    /** Gives the keyboard to the view in front. */
    public void focusView() {
        // A view that has just been chosen is in the scene only once it has been styled.
        applyCss();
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
