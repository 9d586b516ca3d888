package splinterview.ui.cuts;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.MinimalCores;
import splinterview.explain.Phrase;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.cuts.CutColumn;
import splinterview.explain.cuts.PartList;
import splinterview.syntax.MathText;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;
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
        getStyleClass().add("padded");
        getChildren().add(progress);
        working.submit(
                TIME_FOR_CORES,
                budget -> MinimalCores.of(query(), MOST_CORES, budget),
                cores -> solve(cores, 0),
                this::stopped);
    }

    static void show(Window owner, Workspace workspace, CutsModel.Table table) {
        CoresSheet page = new CoresSheet(workspace, table);
        Sheet.show(owner, workspace.appearance(), "Minimal cores", Controls.scrolling(page), 48, 32)
                .setOnHidden(event -> page.working.discard());
    }

    private ParsedQuery query() {
        return table.solved().result().guided().original();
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
        List<Conjunct> core = cores.cores().get(next);
        List<String> others = MinimalCores.ignoring(query(), core);
        Guide guide = workspace.exploration().guide().withIgnore(others);
        working.submit(
                budget -> CutColumn.answer(
                        table.solved()
                                .under(
                                        table.solved().exploration().settings(),
                                        present -> present.withIgnore(others),
                                        budget),
                        table.parts(),
                        budget),
                column -> {
                    getChildren().add(next, card(next + 1, core, guide, column));
                    solve(cores, next + 1);
                },
                this::stopped);
    }

    private Node card(int number, List<Conjunct> core, Guide guide, CutColumn column) {
        HBox head = new HBox(
                Controls.label("Core " + number + ": " + Phrase.count(core.size(), "conjunct"), "face-bold"),
                Controls.spacer(),
                Controls.button("Use this core", "Switch all other conjuncts off", () -> {
                    workspace.guide(guide);
                    getScene().getWindow().hide();
                }));
        // A core of one unrolling says nothing about the longer ones.
        head.getChildren().get(2).setVisible(table.solved().verification().isEmpty());
        head.getStyleClass().add("row");
        MathText interpolants = line(column.comparison().stripped().stream().map(Phrase::readable));
        return Controls.column(
                "prose",
                head,
                new FormulaView(conjuncts(core), ColumnWords.ALL_SHARED),
                new FormulaView(
                        Phrase.of("Interpolants: {} {}", interpolants, column.trouble()), ColumnWords.ALL_SHARED));
    }

    private MathText conjuncts(List<Conjunct> core) {
        PartList parts = table.parts();
        return line(core.stream()
                .map(conjunct -> MathText.of(parts.name(conjunct.part()) + ": ")
                        .plus(parts.writer(conjunct.part(), true).text(conjunct.formula()))));
    }

    private static MathText line(Stream<MathText> items) {
        return Phrase.list(items.limit(LONGEST_LINE).toList(), ";  ", LONGEST_LINE)
                .capped(LONGEST_LINE);
    }
}
