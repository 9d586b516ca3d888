package splinterview.ui.rounds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.experiment.Trial;
import splinterview.explain.figure.Ink;
import splinterview.explain.rounds.RaceEntry;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** How each system, and the guide, fare on the loop. They run one after another while this is in view. */
final class RacePane extends GridPane {
    private static final Duration TIME_FOR_EACH = Duration.ofSeconds(10);

    private final Workspace workspace;
    private final Runnable showRounds;
    private final Background running = new Background();
    private final List<Trial> results = new ArrayList<>();
    private Exploration raced = Exploration.BLANK;

    RacePane(Workspace workspace, Runnable showRounds) {
        this.workspace = workspace;
        this.showRounds = showRounds;
        setId("race");
        getStyleClass().addAll("padded", "frame-table");
        getColumnConstraints()
                .addAll(new ColumnConstraints(), new ColumnConstraints(), new ColumnConstraints(), FrameTable.share());
        Showing.refresh(this, this::follow, workspace.shownProperty(), sceneProperty());
        Showing.whenHidden(this, running::discard);
    }

    private void follow() {
        Exploration loop =
                workspace.shown().map(shown -> shown.solved().exploration()).orElse(Exploration.BLANK);
        if (!(loop.source() instanceof Source.Program)) {
            return;
        }
        RaceEntry first = RaceEntry.ALL.get(0);
        if (!SolvedExploration.isSameQuestion(first.appliedTo(raced), first.appliedTo(loop))) {
            running.discard();
            results.clear();
            raced = loop;
        }
        show();
        if (!running.runningProperty().get()) {
            runNext(raced);
        }
    }

    private void runNext(Exploration loop) {
        if (results.size() < RaceEntry.ALL.size()) {
            RaceEntry entry = RaceEntry.ALL.get(results.size());
            running.submit(
                    budget -> Trial.of(entry.appliedTo(loop), TIME_FOR_EACH, budget),
                    this::finished,
                    reason -> finished(Trial.failed(loop, Trial.Verdict.UNKNOWN, reason)));
        }
    }

    private void finished(Trial result) {
        results.add(result);
        show();
        runNext(raced);
    }

    private void show() {
        getChildren().clear();
        FrameTable.addCells(
                this,
                0,
                Controls.label("System", "caption"),
                Controls.label("Verdict", "caption"),
                Controls.label("Rounds", "caption"),
                Controls.label("Invariant, or what kept moving", "caption"));
        Exploration present = workspace.exploration();
        for (int i = 0; i < RaceEntry.ALL.size(); i++) {
            RaceEntry entry = RaceEntry.ALL.get(i);
            if (entry.system() == present.settings().system()
                    && entry.guided() == present.guide().auto()) {
                add(Controls.styled(new Region(), "band"), 0, i + 1, 4, 1);
            }
            Node name =
                    FrameTable.rowName(entry.name(), "Take these settings, and see their rounds", () -> adopt(entry));
            if (i < results.size()) {
                Trial result = results.get(i);
                FrameTable.addCells(
                        this,
                        i + 1,
                        name,
                        Controls.label(result.verdict().word(), Theme.styleClass(ink(result.verdict()))),
                        Controls.label(String.valueOf(result.rounds())),
                        new FormulaView(result.result(), ColumnWords.ALL_SHARED));
            } else {
                FrameTable.addCells(this, i + 1, name, Controls.label(i == results.size() ? "running…" : "", "muted"));
            }
        }
    }

    private static Ink ink(Trial.Verdict verdict) {
        return verdict == Trial.Verdict.SAFE ? Ink.GOOD : verdict == Trial.Verdict.UNSAFE ? Ink.BAD : Ink.THIN;
    }

    private void adopt(RaceEntry entry) {
        workspace.perform("Use " + entry.name(), entry.appliedTo(workspace.exploration()));
        showRounds.run();
    }
}
