package splinterview.ui.bars;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.interpolation.Labelling;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;

/** The system, the labelling, the strategy and the order of projection. */
public final class SettingsBar extends FlowPane {
    private static final String ORDER_TIP = "The variables to project first, such as y, x";
    private static final String SYSTEM_TIP = """
            How the interpolant is made
            guarded: ceilings only where they are forced
            rounding: rounds at every Tighten
            paper: the paper's rules, under audit
            dual: guarded, with A and B exchanged
            strongest: A's shadow
            weakest: all but B's shadow
            simplest: the shortest of the sound ones""";
    private static final String STRATEGY_TIP = """
            How the proof is found
            auto: omega while the proof stays small, else fast
            omega: the paper's procedure
            fast: simplex, lattice reduction and branching""";

    private final Workspace workspace;
    private final TextField order = new TextField();

    public SettingsBar(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("settings-bar");
        HBox labelling = choice(
                "Labelling",
                "Whose a shared literal is in a resolution proof, from the strongest interpolant to the weakest",
                Labelling.values(),
                SolverSettings::labelling,
                SolverSettings::withLabelling);
        getChildren()
                .addAll(
                        choice(
                                "System",
                                SYSTEM_TIP,
                                InterpolationSystem.values(),
                                SolverSettings::system,
                                SolverSettings::withSystem),
                        labelling,
                        choice(
                                "Strategy",
                                STRATEGY_TIP,
                                SearchStrategy.values(),
                                SolverSettings::strategy,
                                SolverSettings::withStrategy),
                        labelled("Order", order));
        Controls.present(labelling, false);
        order.setPromptText("automatic");
        order.setPrefColumnCount(6);
        order.textProperty().addListener((property, before, text) -> orderTyped());
        order.focusedProperty().addListener((property, before, focused) -> workspace.settle());
        workspace.explorationProperty().addListener((property, before, now) -> {
            if (!before.settings().order().equals(now.settings().order())) {
                showOrder();
            }
        });
        workspace.shownProperty().addListener((property, before, now) -> {
            Controls.present(labelling, workspace.shows(Shown::hasClauses));
            checkOrder();
        });
        showOrder();
    }

    private <E extends Enum<E>> HBox choice(
            String name,
            String tip,
            E[] values,
            Function<SolverSettings, E> read,
            BiFunction<SolverSettings, E, SolverSettings> write) {
        ChoiceBox<E> box = new ChoiceBox<>();
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(E value) {
                return value == null ? "" : nameOf(value);
            }

            @Override
            public E fromString(String text) {
                throw new UnsupportedOperationException("a choice is not typed");
            }
        });
        box.getItems().setAll(values);
        box.setValue(read.apply(settings()));
        box.setTooltip(Controls.tooltip(tip));
        box.valueProperty().addListener((property, before, value) -> {
            if (value != null && !value.equals(read.apply(settings()))) {
                workspace.perform(name, with(write.apply(settings(), value)));
            }
        });
        workspace.explorationProperty().addListener((property, before, now) -> box.setValue(read.apply(settings())));
        return labelled(name, box);
    }

    private static String nameOf(Enum<?> value) {
        if (value.equals(Labelling.MCMILLAN)) {
            return "McMillan";
        }
        return value.equals(Labelling.PUDLAK) ? "Pudlák" : value.name().toLowerCase(Locale.ROOT);
    }

    private static HBox labelled(String name, Control control) {
        Label label = Controls.label(name, "muted");
        label.setLabelFor(control);
        control.setId(name.toLowerCase(Locale.ROOT));
        control.setAccessibleText(name);
        return Controls.row(label, control);
    }

    private SolverSettings settings() {
        return workspace.exploration().settings();
    }

    /** Another search shows its whole proof; another reading of the same search stays at its step. */
    private Exploration with(SolverSettings next) {
        boolean sameSearch = next.strategy() == settings().strategy()
                && next.order().equals(settings().order());
        Exploration changed = workspace.exploration().withSettings(next);
        return sameSearch ? changed : changed.withPlace(Place.END);
    }

    private List<String> typedOrder() {
        try {
            return Itp.names(order.getText());
        } catch (SyntaxError error) {
            return settings().order();
        }
    }

    private void orderTyped() {
        if (!typedOrder().equals(settings().order())) {
            workspace.during("Order", with(settings().withOrder(typedOrder())));
        }
        checkOrder();
    }

    private void showOrder() {
        if (!typedOrder().equals(settings().order())) {
            order.setText(String.join(
                    ", ", settings().order().stream().map(SettingsBar::printed).toList()));
        }
        checkOrder();
    }

    private static String printed(String name) {
        return Printer.name(Variable.integer(name));
    }

    private void checkOrder() {
        String fault = orderFault();
        String tip = fault.isEmpty() ? ORDER_TIP : fault;
        order.pseudoClassStateChanged(Styles.STATE_DANGER, !fault.isEmpty());
        if (!Objects.equals(tip, order.getAccessibleHelp())) {
            order.setTooltip(Controls.tooltip(tip));
            order.setAccessibleHelp(tip);
        }
    }

    private String orderFault() {
        try {
            List<String> names = Itp.names(order.getText());
            return workspace.shown().filter(any -> !names.isEmpty()).stream()
                    .map(shown -> shown.solved().query().variables())
                    .flatMap(known -> names.stream().filter(name -> !known.contains(Variable.integer(name))))
                    .findFirst()
                    .map(name -> "The problem has no variable " + printed(name) + ", so it is passed over")
                    .orElse("");
        } catch (SyntaxError error) {
            return error.problem() + "; " + error.mend();
        }
    }
}
