package splinterview.ui.rounds;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.rounds.OwnInvariant;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.MathText;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;

/** The field for one's own invariant, which is tested as it is typed. */
final class InvariantField extends VBox {
    private static final int MOST_VIOLATIONS = 3;

    /** Present while the field holds a set of states. */
    final ObjectProperty<Optional<OwnInvariant.Tested>> tested = new SimpleObjectProperty<>(Optional.empty());

    private final Workspace workspace;
    private final RoundStepper stepper;
    private final TextField field = Controls.field("invariant-text", "Your own invariant", "");
    private final VBox verdict = Controls.column("prose");
    private final Background testing = new Background();
    private Optional<TransitionSystem> testedOn = Optional.empty();
    private String testedText = "";

    InvariantField(Workspace workspace, RoundStepper stepper) {
        this.workspace = workspace;
        this.stepper = stepper;
        setId("own-invariant");
        getStyleClass().add("padded");
        HBox row = Controls.row(Controls.label("Your invariant"), Controls.growing(field));
        getChildren().addAll(row, verdict);
        field.textProperty().addListener((property, before, text) -> {
            if (!text.equals(workspace.exploration().invariant())) {
                workspace.type("Typing", workspace.exploration().withInvariant(text));
            }
        });
        Showing.refresh(this, this::follow, workspace.explorationProperty(), workspace.shownProperty());
    }

    ReadOnlyBooleanProperty editingProperty() {
        return field.focusedProperty();
    }

    private void follow() {
        String text = workspace.exploration().invariant();
        if (!field.getText().equals(text)) {
            field.setText(text);
        }
        Optional<Verification> loop = stepper.verification();
        Optional<TransitionSystem> system = loop.map(Verification::system);
        if (text.equals(testedText) && system.equals(testedOn)) {
            return;
        }
        testedText = text;
        testedOn = system;
        testing.discard();
        verdict.getChildren().clear();
        loop.ifPresent(known -> field.setPromptText(
                known.contracted().locations().size() == 1
                        ? "Try a formula over the loop’s variables"
                        : "predicate: formula; predicate: formula"));
        if (text.isBlank() || system.isEmpty()) {
            tested.set(Optional.empty());
            return;
        }
        testing.submit(
                budget -> OwnInvariant.of(text, loop.orElseThrow(), budget),
                result -> show(result, system.get()),
                reason -> show(new OwnInvariant.Unreadable("not decided: " + reason), system.get()));
    }

    private void show(OwnInvariant result, TransitionSystem system) {
        tested.set(result instanceof OwnInvariant.Tested known ? Optional.of(known) : Optional.empty());
        if (result instanceof OwnInvariant.Unreadable unreadable) {
            verdict.getChildren().add(Controls.paragraph(Controls.sentence(unreadable.message()), "ink-bad"));
        } else if (tested.get().orElseThrow().violations().isEmpty()) {
            String holds = "✓ It holds at first, every step keeps it, and it has no bad state.";
            verdict.getChildren().add(Controls.paragraph(holds, "ink-good"));
        }
        tested.get().stream()
                .flatMap(known -> known.violations().stream())
                .limit(MOST_VIOLATIONS)
                .map(violation -> MathText.of("✗ ").plus(OwnInvariant.words(violation, system)))
                .forEach(words -> verdict.getChildren().add(new FormulaView(words, ColumnWords.ALL_SHARED)));
    }
}
