package splinterview.ui.bars;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import splinterview.engine.SolvedQuery;
import splinterview.explain.exploration.Place;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Hypothesis;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Resolution;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;

/** Names the other cuts' interpolants that the selected step rests on, and leads to those cuts. */
public final class AssumptionLinks extends VBox {
    private static final Printer PRINTER = Printer.READABLE.capped(160);

    private record Link(int cut, MathText sentence) {}

    private final Workspace workspace;
    private final Background finding = new Background();

    public AssumptionLinks(Workspace workspace) {
        this.workspace = workspace;
        setId("assumptions");
        getStyleClass().add("prose");
        Showing.refresh(this, this::refresh, workspace.shownProperty(), workspace.placeProperty());
    }

    private void refresh() {
        finding.discard();
        Place place = workspace.place();
        Optional<Shown> shown = workspace
                .shown()
                .filter(some -> some.solved().query().cuts() > 1 && some.size() > 0 && place.lemma() == Place.MAIN);
        if (shown.isEmpty()) {
            getChildren().clear();
            return;
        }
        Locality locality = shown.get().solution().run().locality();
        finding.submit(
                budget -> links(shown.get(), place),
                links -> getChildren()
                        .setAll(links.stream().map(link -> row(link, locality)).toList()),
                reason -> getChildren().clear());
    }

    private Node row(Link link, Locality locality) {
        VBox row = new VBox(
                new FormulaView(link.sentence(), locality),
                Controls.button(
                        "Go to cut " + (link.cut() + 1),
                        "Show the proof of that interpolant",
                        () -> workspace.goTo(
                                workspace.exploration().source().address().withCut(link.cut()))));
        row.getStyleClass().add("prose");
        return row;
    }

    private static List<Link> links(Shown shown, Place place) {
        Optional<Clause> clause = shown.steps().clause(place);
        List<Hypothesis> hypotheses =
                clause.isPresent() ? List.of() : shown.timeline().hypotheses(place.step());
        List<Clause> clauses =
                clause.map(last -> Resolution.ancestry(last, new HashSet<>())).orElse(List.of());
        boolean isHypothesis = clause.map(Clause.Input.class::isInstance)
                .orElseGet(() -> shown.timeline().premises(place.step()).isEmpty());
        return shown
                .solved()
                .allCuts()
                .orElseThrow()
                .solved()
                .assumptions(shown.solved().cut())
                .stream()
                .filter(assumption -> hypotheses.stream()
                                .anyMatch(used -> comesFrom(assumption, used.side(), used.line(), used.source()))
                        || clauses.stream()
                                .anyMatch(used -> used instanceof Clause.Input input
                                        && comesFrom(assumption, input.side(), input.line(), input.formula())))
                .map(assumption -> new Link(
                        assumption.cut(),
                        MathText.of((isHypothesis ? "This hypothesis comes from the " : "This rests on the ")
                                        + (assumption.negated() ? "negated " : "") + "interpolant of cut "
                                        + (assumption.cut() + 1) + ": ")
                                .plus(PRINTER.text(assumption.formula()))))
                .toList();
    }

    /** An assumption has no line of the input. Its variables tell it from others on the same side. */
    private static boolean comesFrom(SolvedQuery.Assumption assumption, Side side, int line, Formula used) {
        Set<Variable> variables = Variables.of(used);
        return line == 0
                && side == assumption.side()
                && (variables.isEmpty() || !Collections.disjoint(variables, Variables.of(assumption.formula())));
    }
}
