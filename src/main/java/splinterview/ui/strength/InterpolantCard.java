package splinterview.ui.strength;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.comparison.Entry;
import splinterview.explain.comparison.Group;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;

/** A group of equivalent interpolants in the diagram: the shortest of them, and the name and size of each. */
final class InterpolantCard extends VBox {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final int LONGEST_FORMULA = 110;
    private static final int MOST_ORDERS_NAMED = 2;

    final Group group;

    InterpolantCard(Group group, Ranking ranking, Runnable toggle) {
        this.group = group;
        getStyleClass().add("interpolant");
        Entry shortest = group.shortest();
        FormulaView formula = new FormulaView(
                shortest.printer().capped(LONGEST_FORMULA).text(shortest.formula()), ranking.locality());
        HBox head = new HBox(Controls.growing(formula));
        head.getStyleClass().add("head");
        List<Entry> chosen = ranking.chosen();
        for (int i = 0; i < chosen.size(); i++) {
            if (group.entries().contains(chosen.get(i))) {
                head.getChildren().add(Controls.label(ContrastWords.SYMBOLS.get(i), "symbol"));
                pseudoClassStateChanged(CHOSEN, true);
            }
        }
        getChildren().add(head);
        Map<Long, String> bySize = group.entries().stream()
                .collect(Collectors.groupingBy(
                        Entry::size,
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), same -> names(same, ranking.answer()))));
        bySize.forEach((size, names) ->
                getChildren().add(Controls.paragraph("size " + size + ": " + names, "muted", "small")));

        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TOGGLE_BUTTON);
        setAccessibleText(formula.text() + ", from " + String.join(", ", bySize.values()));
        setOnMouseClicked(click -> {
            requestFocus();
            toggle.run();
        });
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.SPACE || key.getCode() == KeyCode.ENTER) {
                toggle.run();
                key.consume();
            }
        });
    }

    /** Many orders are only counted, and no name is broken across lines. */
    private static String names(List<Entry> entries, String answer) {
        long orders = entries.stream().filter(Entry::isOrder).count();
        Stream<String> listed = entries.stream()
                .filter(entry -> orders <= MOST_ORDERS_NAMED || !entry.isOrder())
                .map(entry -> entry.name().equals(answer) ? entry.label() + " (the answer)" : entry.label());
        return Stream.concat(listed, orders > MOST_ORDERS_NAMED ? Stream.of(orders + " other orders") : Stream.empty())
                .map(name -> name.replace(' ', '\u00a0'))
                .collect(Collectors.joining(" · "));
    }
}
