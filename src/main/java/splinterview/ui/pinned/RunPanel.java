package splinterview.ui.pinned;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.engine.SolverSettings;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.narration.MethodWords;
import splinterview.ui.bars.AnswerBar;
import splinterview.ui.bars.AnswerLine;
import splinterview.ui.bars.TimelineBar;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;
import splinterview.ui.proof.ProofView;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** One run: what made it, what it cost, its proof, its own timeline, and its answer. */
final class RunPanel extends BorderPane {
    private final Workspace workspace;
    private final Label title = new Label();
    private final Label figures = Controls.paragraph("", "muted", "small");

    RunPanel(PinnedRun slot, String id) {
        workspace = slot.own;
        ToggleButton pin = Controls.toggle("", "A pinned run stays as it is. An unpinned one follows the editors.");
        pin.selectedProperty().bindBidirectional(slot.pinned);
        pin.textProperty().bind(slot.pinned.map(pinned -> pinned ? "Pinned" : "Pin"));
        pin.getStyleClass().add("pin");
        Button edit = Controls.iconButton(Feather.EDIT, "Load this run into the editors", slot::edit);
        edit.disableProperty().bind(slot.pinned.not());
        edit.getStyleClass().add("edit-run");
        ProofView proof = new ProofView(workspace);
        title.getStyleClass().add("heading");
        title.setMinWidth(0);
        HBox head = Controls.row(
                title,
                Controls.spacer(),
                Controls.iconButton(Feather.MAXIMIZE, "Fit the whole proof", proof::fit),
                edit,
                samples(slot),
                pin);
        VBox top = Controls.column("run-head", head, figures);
        Stepper stepper = new Stepper(workspace);
        setOnKeyPressed(key -> step(stepper, key));
        setTop(top);
        setCenter(proof);
        TimelineBar timeline = new TimelineBar(workspace, stepper);
        AnswerBar answer = new AnswerBar(workspace, new Region());
        // Half a window has no room for these buttons. The answer's own window can copy it.
        Controls.present(answer.lookup("#copy"), false);
        Stream.of("#play", "#next-splinter").map(timeline::lookup).forEach(button -> Controls.present(button, false));
        setBottom(new VBox(timeline, AnswerLine.ofLoopCut(workspace), answer));
        setId(id);
        setMinWidth(0);
        Showing.refresh(this, this::refresh, workspace.shownProperty(), workspace.statusProperty());
    }

    private static void step(Stepper stepper, KeyEvent key) {
        switch (key.getCode()) {
            case LEFT, PAGE_UP -> stepper.back();
            case RIGHT, PAGE_DOWN -> stepper.forward();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private static MenuButton samples(PinnedRun slot) {
        MenuButton menu = new MenuButton("Sample");
        menu.setTooltip(Controls.tooltip("Pin a sample here"));
        menu.setMinWidth(USE_PREF_SIZE);
        for (Sample sample : Samples.all()) {
            Exploration run = sample.exploration();
            menu.getItems().add(Controls.menuItem(run.title(), () -> slot.pin(run)));
        }
        return menu;
    }

    private void refresh() {
        String name = workspace.exploration().title();
        title.setText(name.isBlank() ? "Untitled" : name);
        SolverSettings settings = workspace.exploration().settings();
        List<String> parts = new ArrayList<>();
        parts.add(settings.order().isEmpty() ? "automatic order" : "order " + String.join(", ", settings.order()));
        if (!workspace.exploration().guide().isEmpty()) {
            parts.add("guide " + workspace.exploration().guide());
        }
        if (!settings.steering().moves().isEmpty()) {
            parts.add(Phrase.count(settings.steering().moves().size(), "steered move"));
        }
        workspace.current().ifPresent(shown -> {
            parts.add(0, MethodWords.name(shown.solution().method()));
            parts.add(Phrase.count(shown.size(), "step"));
            if (shown.timeline().size() > 0) {
                parts.add(Phrase.count(shown.timeline().splinters(), "splinter"));
            }
        });
        figures.setText(String.join(" · ", parts));
    }
}
