package splinterview.ui.rounds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.rounds.RaceEntry;
import splinterview.explain.rounds.RoundWords;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.MathText;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;

/** How each system, and the guide, fare on the loop. They run one after another while this is in view. */
final class RacePane extends GridPane {
    private static final Duration TIME_FOR_EACH = Duration.ofSeconds(10);

    /** All that the results depend on. */
    private record Race(String text, List<RaceEntry> entries, int mostRounds) {}

    private final Workspace workspace;
    private final RoundStepper stepper;
    private final Runnable showRounds;
    private final Background running = new Background();
    private final List<RaceEntry.Result> results = new ArrayList<>();
    private Optional<Race> race = Optional.empty();

    RacePane(Workspace workspace, RoundStepper stepper, Runnable showRounds) {
        this.workspace = workspace;
        this.stepper = stepper;
        this.showRounds = showRounds;
        setId("race");
        getStyleClass().addAll("padded", "frame-table");
        ColumnConstraints rest = new ColumnConstraints(0, 0, Double.MAX_VALUE);
        rest.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(new ColumnConstraints(), new ColumnConstraints(), new ColumnConstraints(), rest);
        Showing.refresh(this, this::follow, workspace.shownProperty(), sceneProperty());
        sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                running.discard();
            }
        });
    }

    private void follow() {
        stepper.verification().map(Verification::system).ifPresent(system -> {
            Exploration solved = workspace.shown().orElseThrow().solved().exploration();
            Race wanted = new Race(
                    ((Source.SingleText) solved.source()).text(),
                    RaceEntry.all(solved.settings()),
                    solved.mostRounds());
            if (!race.equals(Optional.of(wanted))) {
                running.discard();
                results.clear();
                race = Optional.of(wanted);
            }
            show(wanted, system);
            if (!running.runningProperty().get()) {
                runNext(wanted, system);
            }
        });
    }

    private void runNext(Race known, TransitionSystem system) {
        if (results.size() < known.entries().size()) {
            RaceEntry entry = known.entries().get(results.size());
            running.submit(
                    TIME_FOR_EACH,
                    budget -> entry.run(system, known.mostRounds(), budget),
                    result -> finished(result, known, system),
                    reason -> finished(new RaceEntry.Result("unknown", 0, MathText.of(reason)), known, system));
        }
    }

    private void finished(RaceEntry.Result result, Race known, TransitionSystem system) {
        results.add(result);
        show(known, system);
        runNext(known, system);
    }

    private void show(Race known, TransitionSystem system) {
        getChildren().clear();
        row(
                0,
                Controls.label("System", "caption"),
                Controls.label("Verdict", "caption"),
                Controls.label("Rounds", "caption"),
                Controls.label("Invariant, or what kept moving", "caption"));
        Exploration present = workspace.exploration();
        for (int i = 0; i < known.entries().size(); i++) {
            RaceEntry entry = known.entries().get(i);
            if (entry.settings().system() == present.settings().system()
                    && entry.guided() == present.guide().auto()) {
                Region band = new Region();
                band.getStyleClass().add("band");
                add(band, 0, i + 1, 4, 1);
            }
            Hyperlink name = new Hyperlink(entry.name());
            name.setMinWidth(USE_PREF_SIZE);
            name.setTooltip(Controls.tooltip("Take these settings, and see their rounds"));
            name.setOnAction(event -> adopt(entry));
            if (i < results.size()) {
                RaceEntry.Result result = results.get(i);
                String ink = switch (result.verdict()) {
                    case "safe" -> "ink-good";
                    case "unsafe" -> "ink-bad";
                    default -> "ink-thin";
                };
                row(
                        i + 1,
                        name,
                        Controls.label(result.verdict(), ink),
                        Controls.label(String.valueOf(result.rounds())),
                        new FormulaView(result.detail(), RoundWords.locality(system)));
            } else {
                row(i + 1, name, Controls.label(i == results.size() ? "running…" : "", "muted"));
            }
        }
    }

    private void row(int row, Node... cells) {
        for (Node cell : cells) {
            cell.getStyleClass().add("frame-cell");
            setValignment(cell, VPos.TOP);
        }
        for (int column = 0; column < cells.length; column++) {
            add(cells[column], column, row);
        }
    }

    private void adopt(RaceEntry entry) {
        Exploration present = workspace.exploration();
        workspace.perform(
                "Use " + entry.name(),
                present.withSettings(entry.settings()).withGuide(present.guide().withAuto(entry.guided())));
        showRounds.run();
    }
}
