package splinterview.ui.presentation;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.proof.Fact;
import splinterview.ui.geometry.GeometryView;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.notes.LiveNotebook;
import splinterview.ui.proof.ProofView;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** One step in large type beside its picture. It sets the text size from the size of the screen. */
final class PresentationView extends StackPane {
    /** The text is 22 pixels high on a screen of 1024 by 768. */
    private static final double TEXT_PER_HEIGHT = 22.0 / 768;

    private static final double TEXT_PER_WIDTH = 22.0 / 1024;

    /** The size of all other text, the pictures' too, as a part of that of the words. */
    private static final double BESIDE_THE_WORDS = 0.76;

    private final Workspace workspace;
    private final Lecture lecture;
    private final LiveNotebook notebook;
    private final Background explaining = new Background();
    private final BooleanProperty showingProof = new SimpleBooleanProperty();
    private final SlideHeading heading = new SlideHeading();
    private final Slide slide = new Slide();
    private final FittedText text = new FittedText(slide);
    private final BorderPane picture = new BorderPane();
    private final GeometryView geometry;
    private final ProofView proof;
    private final Label counter = Controls.label("", "muted");
    private final BorderPane page = new BorderPane();

    private Optional<SlideText> written = Optional.empty();

    /** Whether the field for a guess is to get the keyboard as soon as it shows. */
    private boolean asking;

    PresentationView(Workspace workspace, Runnable end) {
        this.workspace = workspace;
        lecture = new Lecture(workspace);
        notebook = new LiveNotebook(workspace);
        geometry = new GeometryView(workspace);
        proof = new ProofView(workspace);
        picture.setId("slide-picture");
        picture.setMinSize(0, 0);
        page.setTop(heading);
        page.setCenter(halves());
        page.setBottom(footer(end));
        BooleanProperty blank = new SimpleBooleanProperty();
        Region curtain = new Region();
        curtain.setId("curtain");
        curtain.visibleProperty().bind(blank);
        curtain.setOnMouseClicked(event -> blank.set(false));
        getChildren().addAll(page, curtain);
        setId("presentation");
        getStylesheets().add(Theme.sheet("presentation"));
        slide.guessField().setOnAction(event -> lecture.check(slide.guessField().getText()));
        workspace
                .placeProperty()
                .addListener((property, before, now) -> slide.guessField().clear());
        addEventFilter(
                KeyEvent.ANY,
                new PresentationKeys(
                        lecture, slide.guessField(), this::ask, this::requestFocus, showingProof, blank, end));
        Showing.refresh(this, this::refresh, lecture.sources());
        Showing.refresh(
                this,
                this::refresh,
                showingProof,
                notebook.property(),
                widthProperty(),
                heightProperty(),
                sceneProperty());
    }

    void rewind() {
        lecture.stepper().first();
    }

    private void ask() {
        lecture.conceal();
        asking = lecture.isConcealed();
        refresh();
    }

    private GridPane halves() {
        GridPane halves = new GridPane();
        for (Region half : List.of(text, picture)) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(50);
            halves.add(half, halves.getColumnConstraints().size(), 0);
            halves.getColumnConstraints().add(column);
            half.setPrefSize(0, 0);
            GridPane.setVgrow(half, Priority.ALWAYS);
        }
        return halves;
    }

    private HBox footer(Runnable end) {
        List<ButtonBase> back = List.of(
                Controls.iconButton(Feather.CHEVRON_LEFT, "Back (←, Page Up)", lecture::back),
                Controls.iconButton(Feather.CHEVRON_RIGHT, "Forward (→, Page Down, Space)", lecture::forward));
        HBox footer = new HBox(
                back.get(0),
                back.get(1),
                counter,
                Controls.spacer(),
                toggle(
                        "H  Hide interpolants",
                        "Hide each partial interpolant until the next press",
                        lecture.hidingProperty()),
                toggle("P  Proof tree", "Show the proof tree in place of the geometry", showingProof),
                Controls.button("Esc  Leave", "Leave the presentation", end));
        for (Node control : footer.getChildren()) {
            control.setFocusTraversable(false);
            control.getStyleClass().add(Styles.FLAT);
        }
        footer.getStyleClass().addAll("bar", "slide-footer");
        return footer;
    }

    private static ToggleButton toggle(String name, String tip, BooleanProperty value) {
        ToggleButton button = new ToggleButton(name);
        button.setTooltip(Controls.tooltip(tip));
        button.selectedProperty().bindBidirectional(value);
        return button;
    }

    private void refresh() {
        double size = Math.max(8, Math.min(TEXT_PER_HEIGHT * getHeight(), TEXT_PER_WIDTH * getWidth()));
        workspace.appearance().scaleTo(BESIDE_THE_WORDS * size / Appearance.TEXT_SIZE);
        List<Fact> branches =
                workspace.step() < 0 ? List.of() : workspace.timeline().branchPath(workspace.step());
        workspace
                .shown()
                .ifPresent(shown -> heading.show(
                        workspace.exploration().title(), shown.solved().truePair(), branches));
        Optional<OutlineStep> step = lecture.stepper().current();
        counter.setText(step.map(this::count).orElse("This run has no steps"));
        showPicture();
        if (step.isEmpty()) {
            text.setVisible(false);
        } else if (written.map(SlideText::step).equals(step)) {
            showWords(written.orElseThrow(), size);
        } else {
            explain(lecture.outline().orElseThrow(), step.get());
        }
    }

    private String count(OutlineStep step) {
        Outline outline = lecture.outline().orElseThrow();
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
                + (step.detail() == Detail.OUTLINE && lecture.stepper().inside().isPresent() ? " · I opens it" : "");
    }

    /** The proof tree, and the picture of a conclusion, would give a hidden interpolant away. */
    private void showPicture() {
        boolean isClause = lecture.outline().filter(Outline::isResolution).isPresent();
        boolean concealed = lecture.isConcealed();
        if (concealed
                && (isClause || workspace.timeline().node(workspace.step()).isPresent())) {
            picture.setCenter(null);
        } else {
            picture.setCenter(isClause || (showingProof.get() && !concealed) ? proof : geometry);
        }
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
        if (!lecture.isConcealed() && slide.guessField().isFocused()) {
            requestFocus();
        }
        slide.show(
                ready,
                lecture.isConcealed(),
                lecture.guess(),
                notebook.get().map(notes -> notes.textAt(workspace.place())).orElse(""));
        text.setVisible(true);
        if (lecture.isConcealed() && asking) {
            asking = false;
            slide.guessField().requestFocus();
        }
        text.refit(size);
    }
}
