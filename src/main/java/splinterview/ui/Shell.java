package splinterview.ui;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.logic.Side;
import splinterview.ui.audit.AuditModel;
import splinterview.ui.audit.AuditView;
import splinterview.ui.audit.LineByLineView;
import splinterview.ui.audit.ReportView;
import splinterview.ui.audit.UnsoundBanner;
import splinterview.ui.bars.AnswerBar;
import splinterview.ui.bars.AnswerLine;
import splinterview.ui.bars.AssumptionLinks;
import splinterview.ui.bars.SettingsBar;
import splinterview.ui.bars.TimelineBar;
import splinterview.ui.blackboard.BlackboardView;
import splinterview.ui.cuts.CutsView;
import splinterview.ui.dependencies.DependenciesView;
import splinterview.ui.desktop.Document;
import splinterview.ui.editor.InputPane;
import splinterview.ui.gallery.GalleryView;
import splinterview.ui.geometry.GeometryView;
import splinterview.ui.guide.BlameBar;
import splinterview.ui.guide.GuideBar;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;
import splinterview.ui.notes.NotesView;
import splinterview.ui.outline.OutlineView;
import splinterview.ui.pinned.PinnedView;
import splinterview.ui.presentation.Presentation;
import splinterview.ui.proof.ProofPane;
import splinterview.ui.proof.ProofView;
import splinterview.ui.rounds.RoundsView;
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

    final ConsumedKeys consumedKeys = new ConsumedKeys(this);
    final Stepper stepper;
    final AnswerBar answer;
    final ViewTabs tabs;
    final Columns columns;

    private final Workspace workspace;
    private final Document document;
    private final InputPane input;
    private final ProofPane proof;
    private final BorderPane mainPage = new BorderPane();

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
                        proof().badge(step -> audit.statusOf(step).map(ReportView::mark)));
        answer = new AnswerBar(workspace, new CheckBadge(workspace, audit, this::showAudit));
        getStylesheets().add(Theme.sheet("shell"));

        tabs = new ViewTabs(workspace);
        addTabs(audit);
        Node views = withMoreMenu(tabs.middle);
        SplitPane side = new SplitPane(new GeometryView(workspace), withMoreMenu(tabs.beside));
        side.setOrientation(Orientation.VERTICAL);
        side.setDividerPositions(0.52);
        columns = new Columns(
                input, new StackPane(views, new UnsolvedPane(workspace, answer.markedStaleProperty())), side);
        workspace.sourceProperty().addListener((property, before, now) -> {
            if (!before.getClass().equals(now.getClass())) {
                columns.fitInput(now instanceof Source.SingleText);
            }
        });
        Showing.refresh(
                this, () -> side.setVisible(workspace.shows(shown -> !shown.isBlank())), workspace.shownProperty());
        Node timeline = new VBox(new TimelineBar(workspace, stepper), AnswerLine.ofLoopCut(workspace));
        Node blame = new VBox(new BlameBar(workspace));
        tabs.front.addListener((property, before, view) -> {
            columns.widen(view.isWide());
            Controls.present(timeline, view.hasSteps());
            // The Cuts view words the blame itself.
            Controls.present(blame, view != View.CUTS);
        });
        answer.markedStaleProperty().addListener((property, before, stale) -> {
            views.setOpacity(stale ? STALE_OPACITY : 1);
            side.setOpacity(views.getOpacity());
        });

        mainPage.setCenter(columns);
        mainPage.setBottom(
                new VBox(new UnsoundBanner(audit, this::showAudit), timeline, blame, new GuideBar(workspace), answer));

        setCenter(mainPage);
        setMinSize(0, 0);
        workspace.openingsProperty().addListener((property, before, now) -> opened());
        Keys.install(this, workspace);
    }

    private void addTabs(AuditModel audit) {
        tabs.add(View.ROUNDS, () -> new RoundsView(workspace, this::showProof, () -> show(View.CUTS)));
        tabs.add(View.CUTS, () -> new CutsView(workspace, this::showProof));
        tabs.add(View.OUTLINE, () -> new OutlineView(workspace));
        tabs.add(View.PROOF, () -> proof);
        tabs.add(View.BLACKBOARD, () -> new BlackboardView(workspace));
        tabs.add(View.DEPENDENCIES, () -> new DependenciesView(workspace));
        tabs.add(View.SPLINTERS, () -> new SplintersView(workspace));
        tabs.add(View.STRENGTH, () -> new StrengthView(workspace, this::showProof));
        tabs.add(View.LINE_BY_LINE, () -> new LineByLineView(workspace));
        tabs.add(
                View.STEP,
                () -> new StepView(
                        workspace,
                        new VBox(
                                new AssumptionLinks(workspace),
                                LineByLineView.link(workspace, () -> show(View.LINE_BY_LINE)))));
        tabs.add(View.STEER, () -> new SteerView(workspace));
        tabs.add(View.AUDIT, () -> new AuditView(audit));
        tabs.add(View.NOTES, () -> new NotesView(workspace));
    }

    /** The tabs, followed by a menu of the views that have no tab yet. */
    private Node withMoreMenu(LazyTabs deck) {
        MenuButton more = Controls.described(new MenuButton(null, new FontIcon(Feather.PLUS)), "More views");
        more.getStyleClass().addAll("more-views", Styles.FLAT, Tweaks.NO_ARROW);
        more.visibleProperty().bind(Bindings.isNotEmpty(more.getItems()));
        Showing.refresh(
                more,
                () -> more.getItems()
                        .setAll(Stream.of(View.values())
                                .filter(view -> tabs.deck(view).equals(deck)
                                        && deck.getTabs().stream()
                                                .noneMatch(tab -> tab.getText().equals(view.title)))
                                .map(view -> Controls.menuItem(view.title, () -> show(view)))
                                .toList()),
                deck.getTabs());
        StackPane.setAlignment(more, Pos.TOP_RIGHT);
        return new StackPane(deck, more);
    }

    private void opened() {
        showMainPage();
        if (workspace.exploration().source().equals(Exploration.BLANK.source())) {
            edit(Side.A);
        }
    }

    private void showAudit() {
        show(View.AUDIT);
        show(View.PROOF);
    }

    /** Shows the current cut's proof in the view that suits its length, once it is there. */
    private void showProof() {
        tabs.selectProof();
        show(tabs.front.get());
    }

    void setMenus(MenuBar menus) {
        setTop(new VBox(
                new Header(menus, new SettingsBar(workspace)), new NoticeBar(document, workspace.appearance())));
    }

    ProofView proof() {
        return proof.view();
    }

    void edit(Side side) {
        showMainPage();
        columns.inputShown.set(true);
        layout();
        input.focus(side);
    }

    /** Brings the view to the front, and gives it the keyboard. */
    void show(View view) {
        showMainPage();
        if (view.isBeside()) {
            columns.widen(false);
            columns.sideShown.set(true);
        }
        tabs.select(view);
        layout();
        tabs.deck(view).focusView();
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
        stepper.player().pause();
        switch (tabs.front.get()) {
            case ROUNDS -> presentation.start(RoundsView.slides(workspace));
            case CUTS -> presentation.start(new CutsView(workspace, () -> {}));
            default -> presentation.start();
        }
    }

    /** A view that needs the whole width takes the place of all the others. */
    private void showPage(String title, Node view) {
        HBox bar = Controls.bar(
                Controls.iconButton(Feather.ARROW_LEFT, "Back to the proof (Esc)", this::showMainPage),
                Controls.label(title, "heading"));
        BorderPane page = new BorderPane(view);
        page.setTop(bar);
        setCenter(page);
        view.requestFocus();
    }

    boolean isOnMainPage() {
        return mainPage.equals(getCenter());
    }

    void showMainPage() {
        if (!isOnMainPage()) {
            setCenter(mainPage);
            tabs.middle.focusView();
        }
    }
}
