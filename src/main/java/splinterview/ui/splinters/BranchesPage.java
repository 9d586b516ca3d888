package splinterview.ui.splinters;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.SplinterFamily;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Ink;
import splinterview.explain.narration.Explanation;
import splinterview.explain.narration.Words;
import splinterview.interpolation.SoundAnnotation;
import splinterview.interpolation.SoundAnnotation.Tightening;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.logic.Side;
import splinterview.proof.Split;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Prose;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.SnugScroll;
import splinterview.ui.widgets.Theme;

/** The split that the current step lies in: why it was made, whose it is, and a row for each branch. */
final class BranchesPage extends StackPane {
    private final Workspace workspace;
    private final Background explaining = new Background();
    private final BranchInterpolants interpolants = new BranchInterpolants();
    private final Label heading = Controls.label("", "heading");
    private final Label owner = Controls.label("");
    private final Label unneeded = Controls.label("dead end", "badge");
    private final Button previous = Controls.iconButton(Feather.CHEVRON_LEFT, "Previous split", () -> turn(-1));
    private final Button next = Controls.iconButton(Feather.CHEVRON_RIGHT, "Next split", () -> turn(1));
    private final Prose words = new Prose();
    private final ListView<SplinterFamily.Branch> rows = new ListView<>();
    private final VBox content;
    private final Label none = Controls.paragraph(
            "This run has no split.\nOrders shows whether another order needs one, and Sweep whether another number"
                    + " does.",
            "placeholder-text");
    private Timeline timeline = Timeline.EMPTY;
    private List<Integer> openings = List.of();
    private Optional<SplinterFamily> family = Optional.empty();
    private boolean following;

    BranchesPage(Workspace workspace) {
        this.workspace = workspace;
        HBox head = new HBox(previous, heading, next, owner, unneeded);
        head.getStyleClass().addAll("row", "split-head");
        words.getStyleClass().add("split-words");
        ScrollPane explanation = new SnugScroll(words);
        explanation.maxHeightProperty().bind(heightProperty().multiply(0.5));
        rows.setId("branches");
        rows.setAccessibleText("The branches of this split");
        rows.setCellFactory(list -> new BranchCell(workspace, interpolants));
        rows.setPrefHeight(0);
        rows.getSelectionModel().selectedItemProperty().addListener((property, before, branch) -> {
            if (branch != null && !following) {
                branch.start().ifPresent(workspace::goTo);
            }
        });
        VBox.setVgrow(rows, Priority.ALWAYS);
        content = new VBox(head, explanation, rows);
        getChildren().addAll(content, none);
        Showing.refresh(this, this::refresh, workspace.shownProperty(), workspace.placeProperty());
    }

    private void refresh() {
        following = true;
        if (!timeline.equals(workspace.timeline())) {
            timeline = workspace.timeline();
            openings = SplinterFamily.openings(timeline);
            family = Optional.empty();
            rows.setItems(FXCollections.emptyObservableList());
            interpolants.reset(timeline);
        }
        content.setVisible(!openings.isEmpty());
        none.setVisible(openings.isEmpty());
        if (!openings.isEmpty()) {
            int opening = SplinterFamily.openingAt(timeline, workspace.step())
                    .orElse(family.map(SplinterFamily::opening).orElse(openings.get(0)));
            if (family.filter(shown -> shown.opening() == opening).isEmpty()) {
                show(new SplinterFamily(timeline, opening));
            }
            family.orElseThrow()
                    .branchAt(workspace.step())
                    .ifPresentOrElse(this::select, rows.getSelectionModel()::clearSelection);
        }
        following = false;
    }

    private void select(int branch) {
        rows.getSelectionModel().select(branch);
        if (rows.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getHeight() > 0) {
            flow.scrollTo(branch);
        } else {
            rows.scrollTo(Math.max(0, branch - 2));
        }
    }

    private int position() {
        return family.map(shown -> Collections.binarySearch(openings, shown.opening()))
                .orElse(0);
    }

    private void turn(int by) {
        workspace.goTo(openings.get(position() + by));
    }

    private void show(SplinterFamily shown) {
        family = Optional.of(shown);
        heading.setText(shown.split().rule() + " " + (position() + 1) + " of " + openings.size());
        previous.setDisable(position() == 0);
        next.setDisable(position() == openings.size() - 1);
        Controls.present(unneeded, !timeline.isNeeded(shown.opening()));
        rows.setItems(FXCollections.observableList(branches(shown)));
        rows.scrollTo(0);
        Timeline run = timeline;
        explaining.submit(
                budget -> new Account(Words.of(run, shown.opening(), budget), owner(run, shown.split())),
                this::explain,
                reason -> words.show(
                        List.of(new Explanation.Line(Explanation.Kind.REMARK, Phrase.of("{}", reason))),
                        run.locality()));
    }

    /** The side that takes a split. The paper gives every Splin to A, so there the default system decides. */
    private static Optional<Side> owner(Timeline run, Split split) {
        return run.annotation()
                .filter(system -> !(system instanceof PaperAnnotation))
                .orElseGet(() -> new SoundAnnotation(run.locality(), run::side, Tightening.HAND_OVER, BigInteger.ZERO))
                .handover(split)
                .to();
    }

    private record Account(Explanation words, Optional<Side> owner) {}

    private void explain(Account account) {
        List<Explanation.Line> lines = new ArrayList<>(account.words().what());
        lines.addAll(account.words().interpolation());
        words.show(lines, timeline.locality());
        owner.setText(account.owner().map(side -> side + "’s bound").orElse("mixed bound"));
        owner.getStyleClass()
                .setAll(
                        "label",
                        "badge",
                        Theme.styleClass(account.owner().map(Ink::of).orElse(Ink.SHARED)));
    }

    /** A list that makes only the rows that are looked at. */
    private static List<SplinterFamily.Branch> branches(SplinterFamily family) {
        return new AbstractList<>() {
            @Override
            public SplinterFamily.Branch get(int index) {
                return family.branch(index);
            }

            @Override
            public int size() {
                return family.split().branches();
            }
        };
    }
}
