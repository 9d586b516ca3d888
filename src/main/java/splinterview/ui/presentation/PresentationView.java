package splinterview.ui.presentation;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.proof.Fact;
import splinterview.ui.bars.TimelineLevels;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.notes.LiveNotebook;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** One step in large type beside its picture. With no picture, the words have the whole width. */
final class PresentationView extends BorderPane {
    private final Workspace workspace;
    final Lecture lecture;
    private final LiveNotebook notebook;
    private final Background explaining = new Background();
    private final SlideHeading heading = new SlideHeading();
    private final Slide slide = new Slide();
    private final FittedText text = new FittedText(slide);
    private final SlidePicture picture;
    private final Label counter = Controls.styled(new Label(), "muted");

    private Optional<SlideText> written = Optional.empty();

    /** Whether the field for a guess is to get the keyboard as soon as it shows. */
    private boolean asking;

    PresentationView(Workspace workspace, Runnable end) {
        this.workspace = workspace;
        lecture = new Lecture(workspace);
        notebook = new LiveNotebook(workspace);
        picture = new SlidePicture(workspace);
        setTop(heading);
        setCenter(halves());
        setBottom(footer(end));
        slide.guessField.setOnAction(event -> lecture.check(slide.guessField.getText()));
        workspace.placeProperty().addListener((property, before, now) -> slide.guessField.clear());
        addEventFilter(
                KeyEvent.ANY, new PresentationKeys(lecture, slide.guessField, this::ask, this::requestFocus, picture));
        Showing.refresh(this, this::refresh, lecture.sources());
        Showing.refresh(
                this,
                this::refresh,
                picture.showingTree,
                picture.showingBlackboard,
                notebook.property(),
                widthProperty(),
                heightProperty(),
                sceneProperty());
    }

    private void ask() {
        lecture.conceal();
        asking = lecture.isConcealed();
        refresh();
    }

    private HBox halves() {
        for (Region half : List.of(text, picture)) {
            half.setMinSize(0, 0);
            half.setPrefSize(0, 0);
            HBox.setHgrow(half, Priority.ALWAYS);
        }
        picture.managedProperty().bind(picture.centerProperty().isNotNull());
        return new HBox(text, picture);
    }

    private HBox footer(Runnable end) {
        HBox footer = new HBox(
                Controls.iconButton(Feather.CHEVRON_LEFT, "Back (←, Page Up)", lecture::back),
                Controls.iconButton(Feather.CHEVRON_RIGHT, "Forward (→, Page Down, Space)", lecture::forward),
                counter,
                Controls.spacer(),
                new TimelineLevels(workspace, lecture.stepper),
                toggle("H  Hide", "Hide each partial interpolant until the next press", lecture.hiding),
                toggle(
                        "K  Blackboard",
                        "Show the system of constraints in place of the plot",
                        picture.showingBlackboard),
                toggle("P  Tree", "Show the proof tree in place of the plot", picture.showingTree),
                Controls.iconButton(Feather.X, "Leave the presentation (Esc)", end));
        for (Node control : footer.getChildren()) {
            control.setFocusTraversable(false);
            control.getStyleClass().add(Styles.FLAT);
        }
        footer.getStyleClass().addAll("bar", "slide-footer");
        return footer;
    }

    private static ToggleButton toggle(String name, String tip, BooleanProperty value) {
        ToggleButton button = Controls.toggle(name, tip);
        button.selectedProperty().bindBidirectional(value);
        return button;
    }

    private void refresh() {
        double size = SlideFrame.wordSize(this);
        List<Fact> branches =
                workspace.step() < 0 ? List.of() : workspace.timeline().branchPath(workspace.step());
        workspace
                .shown()
                .ifPresent(shown -> heading.show(
                        workspace.exploration().title(), shown.solved().truePair(), branches));
        Optional<OutlineStep> step = lecture.stepper.current();
        counter.setText(step.map(this::count).orElse("This run has no steps"));
        lecture.stepper.outline().ifPresent(outline -> picture.show(outline, lecture.isConcealed()));
        if (step.isEmpty()) {
            text.setVisible(false);
        } else if (written.map(SlideText::step).equals(step)) {
            showWords(written.orElseThrow(), size);
        } else {
            explain(lecture.stepper.outline().orElseThrow(), step.get());
        }
    }

    private String count(OutlineStep step) {
        Outline outline = lecture.stepper.outline().orElseThrow();
        String count = "Step " + outline.range(step) + " of " + outline.size();
        if (outline.lemma() != Place.MAIN) {
            return count + " · L leaves the lemma";
        }
        if (workspace.isAtLemma()) {
            return count + " · L enters the lemma";
        }
        if (!outline.isNeeded(step)) {
            return count + " · a dead end";
        }
        return count
                + (step.detail() == Detail.OUTLINE && lecture.stepper.inside().isPresent() ? " · I opens it" : "");
    }

    private void explain(Outline outline, OutlineStep step) {
        explaining.submit(
                budget -> SlideText.of(outline, step, budget),
                this::accept,
                reason -> accept(SlideText.stopped(outline, step, reason)));
    }

    private void accept(SlideText ready) {
        written = Optional.of(ready);
        refresh();
    }

    private void showWords(SlideText ready, double size) {
        if (!lecture.isConcealed() && slide.guessField.isFocused()) {
            requestFocus();
        }
        slide.show(ready, lecture.isConcealed(), lecture.guess(), notebook.textHere());
        text.setVisible(true);
        if (lecture.isConcealed() && asking) {
            asking = false;
            slide.guessField.requestFocus();
        }
        text.refit(size);
    }
}
