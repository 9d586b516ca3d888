package splinterview.ui;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.logic.Side;
import splinterview.ui.audit.AuditModel;
import splinterview.ui.audit.AuditView;
import splinterview.ui.audit.LineByLineView;
import splinterview.ui.audit.UnsoundBanner;
import splinterview.ui.bars.AnswerBar;
import splinterview.ui.bars.SettingsBar;
import splinterview.ui.bars.TimelineBar;
import splinterview.ui.dependencies.DependenciesView;
import splinterview.ui.desktop.Document;
import splinterview.ui.editor.InputPane;
import splinterview.ui.gallery.GalleryView;
import splinterview.ui.geometry.GeometryView;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;
import splinterview.ui.notes.NotesView;
import splinterview.ui.pinned.PinnedView;
import splinterview.ui.presentation.Presentation;
import splinterview.ui.proof.ProofPane;
import splinterview.ui.proof.ProofView;
import splinterview.ui.splinters.SplintersView;
import splinterview.ui.steering.SteerView;
import splinterview.ui.step.StepView;
import splinterview.ui.strength.StrengthView;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.LazyTabs;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** Lays out the views around one workspace: the input, the proof and its other views, the step, and the bars. */
final class Shell extends BorderPane {
    private static final double STALE_OPACITY = 0.6;
    private static final String PROOF = "Proof";
    private static final String STRENGTH = "Strength";
    private static final String LINE_BY_LINE = "Line by line";
    private static final String AUDIT = "Audit";

    private final Workspace workspace;
    private final Document document;
    private final Stepper stepper;
    private final InputPane input;
    private final ProofPane proof;
    private final AnswerBar answer;
    private final LazyTabs views = new LazyTabs();
    private final LazyTabs details = new LazyTabs();
    private final Columns columns;
    private final ConsumedKeys consumedKeys = new ConsumedKeys(this);
    private final BorderPane desk = new BorderPane();

    private @Nullable PinnedView pinned;
    private @Nullable Presentation presentation;

    Shell(Workspace workspace, Document document) {
        this.workspace = workspace;
        this.document = document;
        stepper = new Stepper(workspace);
        input = new InputPane(workspace, document::takeWhole);
        proof = new ProofPane(workspace);
        AuditModel audit = new AuditModel(workspace);
        audit.revisionProperty()
                .addListener((property, before, now) ->
                        proof().badge(step -> audit.statusOf(step).map(CheckBadge::sign)));
        answer = new AnswerBar(workspace, new CheckBadge(workspace, audit, this::showAudit));
        getStylesheets().add(Theme.sheet("shell"));

        addTabs(audit);
        SplitPane side = new SplitPane(new GeometryView(workspace), details);
        side.setOrientation(Orientation.VERTICAL);
        side.setDividerPositions(0.52);
        columns = new Columns(input, new StackPane(views, new UnsolvedPane(workspace)), side);
        workspace.sourceProperty().addListener((property, before, now) -> {
            if (!before.getClass().equals(now.getClass())) {
                columns.fitInput(now instanceof Source.SingleText);
            }
        });
        Showing.refresh(
                this,
                () -> side.setVisible(
                        workspace.shown().filter(shown -> !shown.isBlank()).isPresent()),
                workspace.shownProperty());
        // Strength has a plot of its own, and needs the room.
        views.getSelectionModel()
                .selectedItemProperty()
                .addListener(
                        (property, before, tab) -> columns.widen(tab.getText().equals(STRENGTH)));
        answer.markedStaleProperty().addListener((property, before, stale) -> {
            views.setOpacity(stale ? STALE_OPACITY : 1);
            side.setOpacity(views.getOpacity());
        });

        desk.setCenter(columns);
        desk.setBottom(
                new VBox(new UnsoundBanner(audit, this::showAudit), new TimelineBar(workspace, stepper), answer));

        setCenter(desk);
        setMinSize(0, 0);
        workspace.openingsProperty().addListener((property, before, now) -> opened());
        Keys.install(this, workspace);
    }

    private void addTabs(AuditModel audit) {
        views.add(PROOF, "The proof as an inference tree", () -> proof);
        views.add(
                "Dependencies",
                "The whole derivation as a graph, dead ends included",
                () -> new DependenciesView(workspace));
        views.add(
                "Splinters",
                "Each split with its branches, other orders, and a sweep",
                () -> new SplintersView(workspace));
        views.add(
                STRENGTH,
                "Which interpolant implies which",
                () -> new StrengthView(workspace, () -> showView(views, PROOF)));
        views.add(
                LINE_BY_LINE,
                "The paper’s proj and Algorithm 1, a line at a time",
                () -> new LineByLineView(workspace));
        details.add(
                "This step",
                "What the selected step did, and why",
                () -> new StepView(workspace, LineByLineView.link(workspace, () -> showView(views, LINE_BY_LINE))));
        details.add("Steer", "Take over the search at this step", () -> new SteerView(workspace));
        details.add(AUDIT, "Whether each condition holds, at this step and for the result", () -> new AuditView(audit));
        details.add("Notes", "Your notes on the problem and its steps", () -> new NotesView(workspace));
    }

    private void opened() {
        showDesk();
        if (workspace.exploration().source().equals(Exploration.BLANK.source())) {
            edit(Side.A);
        }
    }

    private void showAudit() {
        showView(details, AUDIT);
        showView(views, PROOF);
    }

    void setMenus(MenuBar menus) {
        setTop(new VBox(
                new Header(menus, new SettingsBar(workspace)), new NoticeBar(document, workspace.appearance())));
    }

    ConsumedKeys consumedKeys() {
        return consumedKeys;
    }

    Stepper stepper() {
        return stepper;
    }

    ProofView proof() {
        return proof.view();
    }

    AnswerBar answer() {
        return answer;
    }

    LazyTabs views() {
        return views;
    }

    LazyTabs details() {
        return details;
    }

    Columns columns() {
        return columns;
    }

    void edit(Side side) {
        showDesk();
        columns.inputShownProperty().set(true);
        layout();
        input.focus(side);
    }

    /** Brings the tab of this name to the front, and gives it the keyboard. */
    void showView(LazyTabs deck, String name) {
        showDesk();
        if (deck.equals(details)) {
            columns.widen(false);
            columns.sideShownProperty().set(true);
        }
        deck.select(name);
        layout();
        deck.focusView();
    }

    void showGallery() {
        showPage("Gallery", new GalleryView(document::open));
    }

    /** The page is kept, and with it the pinned run. */
    void showPinned() {
        if (pinned == null) {
            pinned = new PinnedView(workspace);
        }
        showPage("Side by side", pinned);
    }

    void present(Stage stage) {
        if (presentation == null) {
            presentation = new Presentation(stage, workspace);
        }
        stepper.playingProperty().set(false);
        presentation.start();
    }

    /** A view that needs the whole width takes the place of all the others. */
    private void showPage(String title, Node view) {
        HBox bar = new HBox(
                Controls.iconButton(Feather.ARROW_LEFT, "Back to the proof (Esc)", this::showDesk),
                Controls.label(title, "heading"));
        bar.getStyleClass().add("bar");
        BorderPane page = new BorderPane(view);
        page.setTop(bar);
        setCenter(page);
        view.requestFocus();
    }

    boolean isAtDesk() {
        return desk.equals(getCenter());
    }

    void showDesk() {
        if (!isAtDesk()) {
            setCenter(desk);
            views.focusView();
        }
    }
}
