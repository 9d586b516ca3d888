package splinterview.ui.bars;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import splinterview.engine.Assumption;
import splinterview.explain.exploration.HypothesisSources;
import splinterview.explain.exploration.Place;
import splinterview.logic.Locality;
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
        return Controls.column(
                "prose",
                new FormulaView(link.sentence(), locality),
                Controls.button(
                        "Go to cut " + (link.cut() + 1),
                        "Show the proof of that interpolant",
                        () -> workspace.goToCut(link.cut())));
    }

    private static List<Link> links(Shown shown, Place place) {
        HypothesisSources sources = shown.steps().sources();
        Optional<Clause> clause = shown.steps().clause(place);
        Stream<Optional<Assumption>> used = clause.isPresent()
                ? Resolution.ancestry(clause.get(), new HashSet<>()).stream()
                        .flatMap(ancestor -> ancestor instanceof Clause.Input input
                                ? Stream.of(sources.assumption(input))
                                : Stream.empty())
                : shown.timeline().hypotheses(place.step()).stream().map(sources::assumption);
        return used.flatMap(Optional::stream)
                .filter(assumption -> assumption.kind() == Assumption.Kind.INTERPOLANT
                        || assumption.kind() == Assumption.Kind.NEGATED_INTERPOLANT)
                .distinct()
                .map(assumption -> new Link(
                        assumption.cut(),
                        MathText.of("This rests on " + sources.name(assumption) + ": ")
                                .plus(PRINTER.text(assumption.formula()))))
                .toList();
    }
}
