package splinterview.ui.strength;

import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.figure.Ink;
import splinterview.ui.audit.ReportView;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The field for one's own interpolant, which is tested as it is typed. */
final class CandidateField extends VBox {
    private final TextField field = Controls.field(
            "candidate-text", "Your own candidate for an interpolant", "Try a formula over the shared variables");
    private final HBox row = Controls.row(Controls.label("Yours", "field-name"), Controls.growing(field));

    CandidateField(StrengthModel model, Workspace workspace) {
        setId("candidate");
        getStyleClass().add("stack");
        Showing.refresh(
                this,
                () -> {
                    if (!field.getText().equals(workspace.exploration().candidate())) {
                        field.setText(workspace.exploration().candidate());
                    }
                },
                workspace.explorationProperty());
        field.textProperty().addListener((property, before, text) -> model.propose(text));
        getChildren().add(row);
        model.ranking.addListener((property, before, ranking) -> ranking.ifPresent(this::show));
    }

    private void show(Ranking ranking) {
        // The field itself stays, and so keeps the focus.
        row.getChildren().remove(2, row.getChildren().size());
        getChildren().remove(1, getChildren().size());
        if (ranking.candidate() instanceof Candidate.Unreadable unreadable) {
            getChildren().add(Controls.paragraph(unreadable.message(), "small", Theme.styleClass(Ink.BAD)));
        } else if (ranking.candidate() instanceof Candidate.Checked checked) {
            String words = switch (checked.report().status()) {
                case HOLDS -> "an interpolant";
                case UNDECIDED -> "not decided";
                case FAILS -> "no interpolant";
            };
            row.getChildren().add(ReportView.badge(checked.report().status(), words));
            if (checked.rejected().isPresent()) {
                getChildren().add(new ReportView(checked.report(), ranking.locality()));
            }
        }
    }
}
