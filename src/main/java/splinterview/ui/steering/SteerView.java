package splinterview.ui.steering;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.DecisionPoint;
import splinterview.logic.Locality;
import splinterview.search.Option;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The moves open at the current step, each with its cost. A click makes one and goes on to the next decision. */
public final class SteerView extends BorderPane {
    private static final int MOST_LISTED = 100;

    private final Workspace workspace;
    private final SteerModel model;
    private final Background listing = new Background();
    private final Label heading = new Label();
    private final Button previous;
    private final Button next;
    private final Button finish;
    private final VBox body = Controls.column("padded");
    private final ScrollPane scroll = Controls.scrolling(body);
    private Optional<DecisionPoint> listed = Optional.empty();

    public SteerView(Workspace workspace) {
        this.workspace = workspace;
        model = new SteerModel(workspace);
        previous = Controls.iconButton(Feather.CHEVRON_LEFT, "Previous decision", () -> model.goTo(model.previous()));
        next = Controls.iconButton(Feather.CHEVRON_RIGHT, "Next decision", () -> model.goTo(model.next()));
        finish = Controls.button(
                "Finish from here",
                "Keep your earlier moves, and let the search make this one and the rest",
                model::finish);
        finish.getStyleClass().addAll(Styles.ACCENT, Styles.SMALL);
        HBox turner = new HBox(previous, heading, next);
        turner.setAlignment(Pos.CENTER_LEFT);
        setTop(Controls.styled(new FlowPane(turner, finish), "bar", "decisions"));
        setCenter(scroll);
        setId("steer");
        getStylesheets().add(Theme.sheet("steering"));
        Showing.refresh(this, this::refresh, workspace.shownProperty(), workspace.placeProperty());
    }

    private void refresh() {
        Optional<DecisionPoint> decision = model.decision();
        heading.setText(decision.map(here -> "Decision " + (here.choice().decision() + 1))
                .orElse("No decision"));
        previous.setDisable(model.previous().isEmpty());
        next.setDisable(model.next().isEmpty());
        finish.setDisable(decision.isEmpty());
        if (decision.isEmpty()) {
            listing.discard();
            explainWhyNot();
        } else if (!decision.equals(listed)) {
            Locality locality = workspace.timeline().locality();
            listing.submit(
                    budget -> decision.get().options(),
                    options -> list(decision.get(), options, locality),
                    reason -> show(Controls.paragraph("The moves could not be listed: " + reason, "muted")));
        }
        listed = decision;
    }

    private void explainWhyNot() {
        show(Controls.paragraph(
                "This run has no choice to take over. Steering is for the Omega test on a conjunction: it picks"
                        + " pivots, variables to project, and bounds to split.",
                "muted"));
        if (model.canUseOmega()) {
            body.getChildren().add(Controls.button("Search with omega", "Use the paper’s procedure", model::useOmega));
        }
    }

    private void list(DecisionPoint decision, List<Option> options, Locality locality) {
        boolean hadFocus = Controls.hasKeyboard(body);
        VBox moves = Controls.column("section");
        options.stream().limit(MOST_LISTED).forEach(option -> {
            Button button = new MoveButton(decision, option, locality);
            button.setOnAction(event -> model.take(decision, option.move()));
            moves.getChildren().add(button);
        });
        more(moves, options.size(), "move");
        VBox facts = Controls.column("section", Controls.label("THE FACTS HERE", "caption"));
        decision.system().stream()
                .limit(MOST_LISTED)
                .forEach(fact -> facts.getChildren().add(new FormulaView(Phrase.of("{}", fact), locality)));
        more(facts, decision.system().size(), "fact");
        show(moves, new FreeSplit(decision.system(), move -> model.take(decision, move)), facts);
        if (hadFocus) {
            moves.getChildren().get(0).requestFocus();
        }
    }

    private static void more(VBox section, int total, String noun) {
        if (total > MOST_LISTED) {
            section.getChildren()
                    .add(Controls.label("and " + Phrase.count(total - MOST_LISTED, "more " + noun), "muted"));
        }
    }

    private void show(Node... content) {
        body.getChildren().setAll(content);
        scroll.setVvalue(0);
    }
}
