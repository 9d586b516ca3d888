package splinterview.ui.audit;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Run;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** Appears when the paper's rules give a non-interpolant: the step that caused it, and the guarded result. */
public final class UnsoundBanner extends VBox {
    private static final int LONGEST_FORMULA = 160;

    private final AuditModel model;
    private final Workspace workspace;
    private final Runnable showAudit;

    /** Going to the guilty step also runs {@code showAudit}, which should bring the proof and its audit into view. */
    public UnsoundBanner(AuditModel model, Runnable showAudit) {
        this.model = model;
        this.workspace = model.workspace;
        this.showAudit = showAudit;
        getStylesheets().add(Theme.sheet("audit"));
        getStyleClass().add("unsound");
        Showing.refresh(this, this::update, model.diagnosis);
    }

    private void update() {
        Controls.present(this, model.diagnosis.get().isPresent());
        getChildren().clear();
        model.diagnosis.get().ifPresent(diagnosis -> {
            Run run = workspace.shown().orElseThrow().solution().run();
            getChildren()
                    .add(diagnosis
                            .cause()
                            .map(cause -> cause(cause, run.locality()))
                            .orElseGet(() -> Controls.paragraph("The paper’s rules give no interpolant here.")));
            if (diagnosis.guarded() instanceof Answer.Interpolant guarded) {
                Button use = Controls.button("Use guarded", "Switch to the sound system", this::useGuarded);
                use.setId("use-guarded");
                MathText formula = Printer.READABLE.capped(LONGEST_FORMULA).text(guarded.formula());
                getChildren()
                        .add(row(
                                MathText.of("On the same proof, guarded gives  ")
                                        .plus(formula),
                                run.locality(),
                                use));
            }
        });
    }

    private void useGuarded() {
        workspace.configure("Use guarded", settings -> settings.withSystem(InterpolationSystem.GUARDED));
    }

    private Node cause(Diagnosis.Cause cause, Locality locality) {
        int step = cause.place().step();
        Button show = Controls.button("Show step " + (step + 1), "Select the step that caused it", () -> {
            workspace.goTo(cause.place());
            showAudit.run();
        });
        show.setId("show-guilty-step");
        return row(MathText.of("The paper’s rules fail here. " + cause.message() + "."), locality, show);
    }

    private static Node row(MathText text, Locality locality, Button action) {
        FormulaView words = new FormulaView(text, locality);
        HBox row = Controls.row(Controls.growing(words), action);
        row.setFillHeight(false);
        return row;
    }
}
