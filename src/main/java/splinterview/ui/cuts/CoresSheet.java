package splinterview.ui.cuts;

import java.time.Duration;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import splinterview.engine.guide.MinimalCores;
import splinterview.engine.guide.QueryConjunct;
import splinterview.explain.Phrase;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.cuts.CoreAnswer;
import splinterview.explain.cuts.PartList;
import splinterview.syntax.MathText;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Sheet;

/** Lists minimal unsat cores of the query, each with the interpolants that it gives alone. */
final class CoresSheet extends VBox {
    private static final int MOST_CORES = 8;
    private static final int LONGEST_LINE = 400;
    private static final Duration TIME_FOR_CORES = Duration.ofSeconds(10);

    private final Workspace workspace;
    private final CutsModel.Table table;
    private final Background working = new Background();
    private final Label progress = Controls.paragraph("Looking for minimal cores…", "muted");

    private CoresSheet(Workspace workspace, CutsModel.Table table) {
        this.workspace = workspace;
        this.table = table;
        setId("cores");
        getStyleClass().add("padded");
        getChildren().add(progress);
        working.submit(
                TIME_FOR_CORES,
                budget -> MinimalCores.of(table.parts().query(), MOST_CORES, budget),
                cores -> solve(cores, 0),
                this::stopped);
    }

    static void show(Window owner, Workspace workspace, CutsModel.Table table) {
        CoresSheet page = new CoresSheet(workspace, table);
        Sheet.show(owner, workspace.appearance(), "Minimal cores", Controls.scrolling(page), 48, 32)
                .setOnHidden(event -> page.working.discard());
    }

    private void stopped(String reason) {
        progress.setText("Stopped: " + reason + ".");
    }

    private void solve(MinimalCores cores, int next) {
        if (next == cores.cores().size()) {
            progress.setText(
                    !cores.complete()
                            ? "There may be more."
                            : next == 0 ? "The parts are consistent, so there is no core." : "There is no other core.");
            return;
        }
        working.submit(
                budget -> CoreAnswer.of(cores.cores().get(next), table.answer(), table.parts(), budget),
                answer -> {
                    getChildren().add(next, card(answer, next + 1));
                    solve(cores, next + 1);
                },
                this::stopped);
    }

    private Node card(CoreAnswer answer, int number) {
        HBox head = new HBox(
                Controls.label(
                        "Core " + number + ": " + Phrase.count(answer.core().size(), "conjunct"), "face-bold"),
                Controls.spacer(),
                Controls.button("Use this core", "Switch all other conjuncts off", () -> {
                    workspace.guide(answer.guide());
                    getScene().getWindow().hide();
                }));
        head.getStyleClass().add("row");
        MathText.Builder interpolants = new MathText.Builder().add("Interpolants: ");
        answer.column().comparison().cuts().stream()
                .limit(LONGEST_LINE)
                .forEach(
                        cut -> interpolants.add(Phrase.readable(cut.stripped())).add(";  "));
        interpolants.add(answer.column().trouble());
        VBox card = new VBox(
                head,
                new FormulaView(conjuncts(answer.core()), ColumnWords.ALL_SHARED),
                new FormulaView(interpolants.build().capped(LONGEST_LINE), ColumnWords.ALL_SHARED));
        card.getStyleClass().add("prose");
        return card;
    }

    private MathText conjuncts(List<QueryConjunct> core) {
        PartList parts = table.parts();
        MathText.Builder text = new MathText.Builder();
        core.stream()
                .limit(LONGEST_LINE)
                .forEach(conjunct -> text.add(text.length() == 0 ? "" : ";  ")
                        .add(parts.name(conjunct.part()) + ": ")
                        .add(parts.writer(conjunct.part(), true).text(conjunct.formula())));
        return text.build().capped(LONGEST_LINE);
    }
}
