package splinterview.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.Status;
import splinterview.modelcheck.Verification;
import splinterview.syntax.Printer;
import splinterview.ui.audit.AuditModel;
import splinterview.ui.audit.ReportView;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** For the answer bar: how far the answer has been verified, and the settings that shaped it out of sight. */
final class CheckBadge extends HBox {
    private final Workspace workspace;
    private final AuditModel audit;
    private final Tooltip tooltip = Controls.tooltip("");
    private List<String> shown = List.of();

    CheckBadge(Workspace workspace, AuditModel audit, Runnable showAudit) {
        this.workspace = workspace;
        this.audit = audit;
        Tooltip.install(this, tooltip);
        getStyleClass().add("row");
        setOnMouseClicked(event -> showAudit.run());
        Showing.refresh(this, this::refresh, workspace.shownProperty(), audit.revisionProperty());
    }

    private void refresh() {
        List<Label> badges = new ArrayList<>();
        Optional<Verification> loop =
                workspace.shown().flatMap(solved -> solved.solved().verification());
        loop.flatMap(this::verdict).ifPresent(badges::add);
        workspace.shown().filter(any -> loop.isEmpty()).map(Shown::solution).ifPresent(solution -> {
            if (solution.answer() instanceof Answer.Interpolant
                    && solution.settings().slack().signum() > 0) {
                badges.add(Controls.label(
                        "slack " + Printer.number(solution.settings().slack()), "badge"));
            }
            if (solution.answer() instanceof Answer.Interpolant
                    && solution.settings().strides()) {
                badges.add(Controls.label("strides", "badge"));
            }
            verdict(solution).ifPresent(badges::add);
        });
        List<String> words = badges.stream().map(Label::getText).toList();
        if (!words.equals(shown)) {
            shown = words;
            getChildren().setAll(badges);
        }
    }

    private Optional<Label> verdict(Verification loop) {
        if (loop.conclusion() instanceof Verification.Undecided) {
            return Optional.empty();
        }
        return tipped(
                ReportView.badge(Status.HOLDS, "checked"),
                loop.conclusion() instanceof Verification.Safe
                        ? "The invariant holds at first, is kept by every step, and has no bad state"
                        : "The trace has been replayed, step by step");
    }

    private Optional<Label> verdict(CutProof solution) {
        if (solution.answer() instanceof Answer.Unknown) {
            return Optional.empty();
        }
        if (solution.answer() instanceof Answer.Satisfiable) {
            return tipped(ReportView.badge(Status.HOLDS, "checked"), "These values satisfy every line of the input");
        }
        Optional<Report> report = audit.result();
        if (report.isEmpty()) {
            return tipped(
                    Controls.label(audit.isBusy() ? "checking…" : "proof checked", "badge"),
                    "The proof has passed the checker. The three conditions on the formula are not decided yet.");
        }
        Status status = report.get().status();
        String words = switch (status) {
            case HOLDS -> "checked";
            case UNDECIDED -> "audit not decided";
            case FAILS -> "unsound";
        };
        return tipped(
                ReportView.badge(status, words), String.valueOf(report.get().summary()));
    }

    private Optional<Label> tipped(Label badge, String tip) {
        tooltip.setText(tip);
        badge.setAccessibleHelp(tip);
        return Optional.of(badge);
    }
}
