package splinterview.ui.strength;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import splinterview.explain.comparison.Comparison;
import splinterview.explain.comparison.Diagram;
import splinterview.explain.comparison.Variant;
import splinterview.explain.exploration.Place;
import splinterview.ui.geometry.PlotPane;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** On the left the diagram, the slack and one's own candidate; on the right the chosen two, in a plot and in words. */
public final class StrengthView extends StackPane {
    private final StrengthModel model;
    private final DiagramPane diagram;
    private final VBox remarks = Controls.column("stack");
    private final Label notice = Controls.paragraph("", "placeholder-text");
    private final Label progress = Controls.label("", "muted", "small");
    private final HBox busy;
    private final SplitPane panes;

    /** Going to the step at which two interpolants part also runs {@code showProof}, to bring it into view. */
    public StrengthView(Workspace workspace, Runnable showProof) {
        getStylesheets().add(Theme.sheet("strength"));
        getStyleClass().add("strength");
        model = new StrengthModel(workspace);
        diagram = new DiagramPane(workspace.appearance());
        busy = Controls.bar(
                progress,
                Controls.spacer(),
                Controls.button("Stop", "Do without the remaining ones", model::stopSurvey));

        PlotPane plot = new PlotPane(workspace.appearance());
        ContrastPane contrast = new ContrastPane(model, step -> {
            workspace.goTo(Place.at(step));
            showProof.run();
        });
        SplitPane right = new SplitPane(plot, Controls.scrolling(contrast));
        right.setOrientation(Orientation.VERTICAL);
        right.setDividerPositions(0.52);
        panes = new SplitPane(left(workspace), right);
        panes.setDividerPositions(0.48);
        getChildren().addAll(panes, notice);

        model.plot.subscribe(now -> now.ifPresent(known -> plot.show(known.scene(), known.locality(), known.moved())));
        Showing.refresh(this, this::update, model.ranking, model.notice);
        Showing.refresh(
                this,
                () -> List.of(diagram, right).forEach(part -> part.setDisable(model.isStale())),
                model.ranking,
                workspace.shownProperty());
        Showing.refresh(this, this::showProgress, model.survey);
        Showing.refresh(this, model::follow, workspace.shownProperty(), sceneProperty());
        Showing.whenHidden(this, model::rest);
    }

    private BorderPane left(Workspace workspace) {
        VBox column = new VBox(
                Controls.paragraph("Stronger: closer to A", "caption"),
                diagram,
                Controls.paragraph("Weaker: closer to ¬B", "caption"),
                remarks);
        column.getStyleClass().addAll("padded", "column");
        column.setId("diagram");
        ScrollPane scroll = new ScrollPane(column);
        scroll.setFitToWidth(true);
        VBox controls = new VBox(new SlackControl(model, workspace), new CandidateField(model, workspace));
        controls.getStyleClass().addAll("padded", "controls");
        return new BorderPane(scroll, busy, null, controls, null);
    }

    private void showProgress() {
        Optional<Variant> next = model.survey.get().flatMap(Survey::next);
        Controls.present(busy, next.isPresent());
        next.ifPresent(variant -> progress.setText("Working on " + variant.name() + "…"));
    }

    private void update() {
        Optional<Ranking> ranking = model.ranking.get();
        String reason = model.notice.get();
        panes.setVisible(ranking.isPresent());
        notice.setVisible(ranking.isEmpty());
        notice.setText(reason.isEmpty() ? "Comparing…" : reason);
        remarks.getChildren().clear();
        ranking.ifPresent(known -> {
            diagram.show(known, model::toggle);
            known.comparison().absences().stream()
                    .collect(Collectors.groupingBy(
                            Comparison.Absence::reason,
                            LinkedHashMap::new,
                            Collectors.mapping(Comparison.Absence::name, Collectors.joining(" · "))))
                    .forEach((why, names) -> remark("Not shown: " + names + " (" + why + ")."));
            for (Diagram.Arrow arrow : known.comparison().diagram().undecided()) {
                remark("Not decided: whether " + arrow.stronger().shortest().name() + " implies "
                        + arrow.weaker().shortest().name() + ".");
            }
            if (!reason.isEmpty()) {
                remark(reason);
            }
        });
    }

    private void remark(String text) {
        remarks.getChildren().add(Controls.paragraph(text, "muted", "small"));
    }
}
