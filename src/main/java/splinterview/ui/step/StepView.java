package splinterview.ui.step;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import splinterview.explain.exploration.Place;
import splinterview.explain.narration.Explanation;
import splinterview.explain.narration.MethodWords;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.notes.LiveNotebook;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Prose;
import splinterview.ui.widgets.Showing;

/** The selected step in words, with its own numbers. */
public final class StepView extends BorderPane {
    private final Workspace workspace;
    private final Background work = new Background();
    private final FormulaView title = new FormulaView();
    private final Label note = Controls.remark("step-note");
    private final Prose what = new Prose();
    private final Label caption = Controls.label("INTERPOLATION", "caption");
    private final Prose interpolation = new Prose();
    private final Label lastTitle = Controls.remark("heading");
    private final Prose last = new Prose();
    private final ScrollPane scroll;

    /** {@code footer} stands under the words. */
    public StepView(Workspace workspace, Node footer) {
        this.workspace = workspace;
        setId("this-step");
        title.getStyleClass().add("heading");
        VBox page = Controls.column("padded", title, note, what, caption, interpolation, lastTitle, last, footer);
        scroll = Controls.scrolling(page);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("This step");
        setCenter(scroll);
        Controls.present(caption, false);
        LiveNotebook notes = new LiveNotebook(workspace);
        Showing.refresh(this, () -> note.setText(notes.textHere()), notes.property(), workspace.placeProperty());
        Showing.refresh(
                this, this::refresh, workspace.shownProperty(), workspace.placeProperty(), workspace.detailProperty());
    }

    private void refresh() {
        workspace.shown().ifPresent(shown -> explain(shown, workspace.place()));
    }

    private void explain(Shown shown, Place place) {
        Outline outline = shown.outline();
        Locality locality = outline.locality();
        if (shown.size() == 0) {
            work.discard();
            show(remark("No steps", "The search recorded none for this problem."), locality);
            MethodWords.lastStep(shown.steps()).ifPresent(words -> show(words, locality));
            return;
        }
        OutlineStep step = outline.selected(place.step(), workspace.detail());
        work.submit(
                budget -> Map.entry(Words.of(outline, step, budget), MethodWords.after(outline, step)),
                words -> {
                    show(words.getKey(), locality);
                    words.getValue().ifPresent(after -> {
                        lastTitle.setText("After the proof. " + after.title());
                        last.show(after.lines(), locality);
                    });
                },
                reason -> show(
                        remark("Step " + (place.step() + 1), "It could not be put into words: " + reason + "."),
                        locality));
    }

    private static Explanation remark(String title, String text) {
        return new Explanation(
                MathText.of(title),
                List.of(new Explanation.Line(Explanation.Kind.REMARK, MathText.of(text))),
                List.of());
    }

    private void show(Explanation words, Locality locality) {
        title.show(words.title(), locality);
        what.show(words.what(), locality);
        interpolation.show(words.interpolation(), locality);
        Controls.present(caption, !words.interpolation().isEmpty());
        lastTitle.setText("");
        last.show(List.of(), locality);
        scroll.setVvalue(0);
    }
}
