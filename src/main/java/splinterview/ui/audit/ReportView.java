package splinterview.ui.audit;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.interpolation.audit.Finding;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.Status;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Theme;

/** The conditions of a definition, each with its sign and, unless it holds, the reason. */
public final class ReportView extends VBox {
    public ReportView(Report report, Locality locality) {
        getStylesheets().add(Theme.sheet("audit"));
        getStyleClass().add("report");
        for (Finding finding : report.findings()) {
            Label sign = Controls.label(sign(finding.status()), "sign", Theme.styleClass(ink(finding.status())));
            sign.setAccessibleText(finding.status().words());
            MathText claim =
                    MathText.of("(" + finding.condition().number() + ") ").plus(finding.claim());
            VBox text = new VBox(new FormulaView(claim, locality));
            if (finding.status() != Status.HOLDS) {
                String lead = finding.status() == Status.FAILS ? "Fails: " : "Not decided: ";
                FormulaView why = new FormulaView(
                        MathText.of(lead).plus(finding.explanation()).plus("."), locality);
                why.getStyleClass().add("muted");
                text.getChildren().add(why);
            }
            getChildren().add(new HBox(sign, Controls.growing(text)));
        }
    }

    /** The status in a pill. */
    public static Label badge(Status status, String words) {
        String tone = switch (status) {
            case HOLDS -> "good";
            case UNDECIDED -> "warn";
            case FAILS -> "bad";
        };
        return Controls.label(sign(status) + " " + words, "badge", tone);
    }

    /** The sign for a node of the tree. */
    public static RichText mark(Status status) {
        return RichText.of(sign(status), ink(status), status == Status.HOLDS ? Face.REGULAR : Face.BOLD);
    }

    private static String sign(Status status) {
        return switch (status) {
            case HOLDS -> "✓";
            case UNDECIDED -> "?";
            case FAILS -> "✗";
        };
    }

    private static Ink ink(Status status) {
        return switch (status) {
            case HOLDS -> Ink.GOOD;
            case UNDECIDED -> Ink.THIN;
            case FAILS -> Ink.BAD;
        };
    }
}
