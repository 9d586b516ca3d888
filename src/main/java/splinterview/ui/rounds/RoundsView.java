package splinterview.ui.rounds;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.rounds.RoundWords;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.syntax.MathText;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** One round of model checking at a time: what it finds, its interpolants and frames or its trace, and their plot. */
public final class RoundsView extends BorderPane {
    private final Workspace workspace;
    private final RoundStepper stepper;
    private final Runnable showProof;
    private final Runnable showCuts;
    private final Label title = Controls.paragraph("", "heading");
    private final FormulaView finding = new FormulaView();
    private final CheckBox guided = new CheckBox("Guide");
    private final ToggleButton racing =
            Controls.toggle("Race the systems", "How each system and the guide fare on this loop");
    private final BorderPane table = new BorderPane();
    private final InvariantField own;
    private final StatesPlot plot;
    private final BorderPane page = new BorderPane();
    private Optional<Verification> drawn = Optional.empty();
    private int drawnRound;

    /** Whether the plot shows the user's invariant: from when its field gets the focus until another round is chosen. */
    private boolean ownInView;

    /** The two actions bring the views of a cut's proof and of a round's cuts to the front. */
    public RoundsView(Workspace workspace, Runnable showProof, Runnable showCuts) {
        this.workspace = workspace;
        this.showProof = showProof;
        this.showCuts = showCuts;
        getStylesheets().add(Theme.sheet("rounds"));
        getStyleClass().add("rounds");
        setMinSize(0, 0);
        setFocusTraversable(true);
        stepper = new RoundStepper(workspace);
        own = new InvariantField(workspace, stepper);
        plot = new StatesPlot(workspace.appearance());
        table.setMinSize(0, 0);
        SplitPane panes = new SplitPane(table, plot);
        panes.setDividerPositions(0.47);
        page.setTop(finding);
        page.setCenter(panes);
        page.setBottom(new VBox(own, new RoundsBar(workspace, stepper)));
        Node race = Controls.scrolling(new RacePane(workspace, () -> racing.setSelected(false)));
        racing.selectedProperty().addListener((property, before, now) -> {
            setCenter(now ? race : page);
            showTitle();
        });
        setTop(tools());
        setCenter(page);
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (!(key.getTarget() instanceof TextInputControl)) {
                stepper.press(key);
            }
        });
        Showing.whenHidden(this, stepper.player::pause);
        Showing.refresh(
                this,
                this::update,
                workspace.shownProperty(),
                workspace.explorationProperty(),
                own.tested,
                own.editingProperty());
        Showing.refresh(
                this,
                () -> {
                    drawn = Optional.empty();
                    update();
                },
                workspace.appearance().scaleProperty());
        Showing.refresh(this, () -> racing.setSelected(false), workspace.openingsProperty());
    }

    /** For a presentation, which starts at the first round and has no other views to open. */
    public static RoundsView slides(Workspace workspace) {
        RoundsView view = new RoundsView(workspace, () -> {}, () -> {});
        Controls.present(view.own, !workspace.exploration().invariant().isBlank());
        if (view.stepper.round() == view.stepper.last()) {
            view.stepper.goTo(0);
        }
        return view;
    }

    private Node tools() {
        guided.setMinWidth(USE_PREF_SIZE);
        guided.setTooltip(
                Controls.tooltip("First find facts that hold at every turn, and interpolate with those assumed"));
        guided.setOnAction(
                event -> workspace.guide(workspace.exploration().guide().withAuto(guided.isSelected())));
        return Controls.bar(title, Controls.spacer(), guided, racing);
    }

    private Optional<Round> round() {
        return stepper.verification()
                .flatMap(known -> known.rounds().stream().skip(stepper.round()).findFirst());
    }

    private void showTitle() {
        title.setText(
                racing.isSelected()
                        ? "Up to " + workspace.exploration().mostRounds() + " rounds each"
                        : round().map(RoundWords::title).orElse(""));
    }

    @SuppressWarnings("ReferenceEquality") // The same rounds are the same object, and comparing them whole is slow.
    private void update() {
        guided.setSelected(workspace.exploration().guide().auto());
        showTitle();
        Optional<Verification> verification = stepper.verification();
        page.setVisible(verification.isPresent());
        verification.ifPresent(known -> {
            int index = stepper.round();
            ownInView = own.editingProperty().get() || (ownInView && drawnRound == index);
            plot.show(known, index, own.tested.get().filter(any -> ownInView));
            if (drawnRound != index || drawn.filter(old -> old == known).isEmpty()) {
                drawn = verification;
                drawnRound = index;
                showFinding(known, index);
                table.setCenter(table(known, index));
            }
        });
    }

    private void showFinding(Verification verification, int index) {
        finding.show(RoundWords.finding(verification, index), ColumnWords.ALL_SHARED);
        Verification.Conclusion end = verification.conclusion();
        String look =
                end instanceof Verification.Safe ? "safe" : end instanceof Verification.Unsafe ? "unsafe" : "undecided";
        finding.getStyleClass().setAll("formula", "finding", RoundWords.concludes(verification, index) ? look : "open");
    }

    private Node table(Verification verification, int index) {
        if (RoundWords.concludes(verification, index)
                && verification.conclusion() instanceof Verification.Unsafe unsafe) {
            List<String> steps = RoundWords.stepNumbers(unsafe.trace(), verification.contracted());
            return new TraceTable(unsafe.trace(), steps, workspace.appearance().textSize());
        }
        VBox column = Controls.column("padded");
        round().ifPresent(round -> {
            IntConsumer openProof = cut -> {
                stepper.goTo(index, cut);
                showProof.run();
            };
            column.getChildren().add(new FrameTable(round, verification.contracted(), openProof, showCuts));
            List<MathText> facts = RoundWords.facts(round, verification.contracted());
            if (!facts.isEmpty()) {
                column.getChildren().add(Controls.label("The guide’s facts, in each interpolant", "caption"));
                facts.forEach(fact -> column.getChildren().add(new FormulaView(fact, ColumnWords.ALL_SHARED)));
            }
            String note = "A frame is the conjunction of its cut’s interpolants in all rounds so far.";
            column.getChildren().add(Controls.paragraph(note, "muted", "small"));
        });
        if (round().isEmpty()) {
            column.getChildren().add(Controls.paragraph("No round was finished, so there are no frames.", "muted"));
        }
        return Controls.scrolling(column);
    }
}
