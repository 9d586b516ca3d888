package splinterview.ui.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.Status;
import splinterview.logic.Locality;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The audit of the selected step and of the result, above a count of all steps. */
public final class AuditView extends BorderPane {
    private final AuditModel model;
    private final Workspace workspace;
    private final VBox ofStep = Controls.column("padded");
    private final VBox ofResult = Controls.column("padded");
    private final Label tally = Controls.paragraph("", "muted", "small");
    private final Button next;
    private final HBox bar;

    public AuditView(AuditModel model) {
        this.model = model;
        this.workspace = model.workspace;
        ofStep.setId("audit-step");
        ofResult.setId("audit-result");
        tally.setId("audit-tally");
        next = Controls.button(
                "Next",
                "Go to the next step that fails or is not decided",
                () -> model.nextTrouble().ifPresent(workspace::goTo));
        next.setId("next-trouble");
        tally.setMaxWidth(Double.MAX_VALUE);
        bar = Controls.bar(Controls.growing(tally), next);
        setCenter(Controls.scrolling(new VBox(ofStep, ofResult)));
        setBottom(bar);
        Showing.refresh(this, this::update, model.revisionProperty(), workspace.placeProperty());
    }

    private void update() {
        workspace.shown().ifPresent(shown -> {
            ofStep.getChildren().setAll(step(shown, model.selected()));
            ofResult.getChildren().setAll(result(shown));
        });
        Controls.present(ofStep, workspace.shows(Shown::hasSteps));
        Controls.present(bar, workspace.shows(AuditPlan::isAnnotated));
        Controls.present(next, model.count(Status.FAILS) + model.count(Status.UNDECIDED) > 0);
        tally.setText(tally());
    }

    private List<Node> step(Shown shown, int step) {
        String name = "Step " + (step + 1);
        if (!AuditPlan.isAnnotated(shown)) {
            return note(name, "This system does not annotate the proof, so only its result is checked.");
        }
        if (!AuditPlan.covers(shown, step)) {
            return note(name, "This step derives nothing, so there is nothing to check.");
        }
        Optional<Report> report = model.report(step);
        if (report.isEmpty()) {
            return note(name, "Checking…");
        }
        List<Node> nodes = section(name, report.get(), shown.timeline().locality());
        if (report.get().assuming()) {
            nodes.add(remark("Here A and B include what each has assumed or been handed on the way."));
        }
        if (report.get().status() == Status.FAILS
                && model.result().map(Report::status).equals(Optional.of(Status.HOLDS))) {
            nodes.add(remark("The result is an interpolant all the same."));
        }
        return nodes;
    }

    private List<Node> result(Shown shown) {
        if (shown.formula().isEmpty()) {
            return note("The result", "There is no interpolant to check.");
        }
        return model.result()
                .map(report ->
                        section("The result", report, shown.solution().run().locality()))
                .orElseGet(() -> note("The result", "Checking…"));
    }

    private static List<Node> section(String name, Report report, Locality locality) {
        HBox head = Controls.row(
                Controls.label(name + " · Definition " + report.definition(), "caption"),
                Controls.spacer(),
                ReportView.badge(report.status(), report.status().words()));
        return new ArrayList<>(List.of(head, new ReportView(report, locality)));
    }

    private static List<Node> note(String name, String text) {
        return List.of(Controls.label(name, "caption"), Controls.paragraph(text, "muted"));
    }

    private static Node remark(String text) {
        return Controls.paragraph(text, "muted", "small");
    }

    private String tally() {
        List<String> parts = new ArrayList<>(List.of(model.count(Status.HOLDS) + " hold"));
        addCount(parts, model.count(Status.FAILS), "fail");
        addCount(parts, model.count(Status.UNDECIDED), "not decided");
        addCount(parts, model.unchecked(), model.isBusy() ? "to go" : "checked only when selected");
        return "Steps: " + String.join(", ", parts);
    }

    private static void addCount(List<String> parts, long count, String words) {
        if (count > 0) {
            parts.add(count + " " + words);
        }
    }
}
