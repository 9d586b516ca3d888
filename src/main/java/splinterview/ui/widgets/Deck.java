package splinterview.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;

/** Tabs whose views are built when first chosen, and are in the scene only while chosen. See {@link Showing}. */
public final class Deck extends TabPane {
    public Deck() {
        getStyleClass().addAll("deck", Styles.DENSE);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
    }

    public void add(String name, String tip, Supplier<? extends Node> view) {
        getTabs().add(new Card(name, tip, view));
    }

    /** Brings the tab of this name to the front. */
    public void select(String name) {
        getTabs().stream().filter(tab -> tab.getText().equals(name)).forEach(getSelectionModel()::select);
    }

    private static final class Card extends Tab {
        private @Nullable Node built;

        Card(String name, String tip, Supplier<? extends Node> view) {
            super(name);
            setTooltip(Controls.tooltip(tip));
            selectedProperty().addListener((property, before, selected) -> {
                if (selected && built == null) {
                    built = view.get();
                }
                setContent(selected ? built : null);
            });
        }
    }
}
