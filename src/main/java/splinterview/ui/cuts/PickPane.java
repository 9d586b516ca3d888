package splinterview.ui.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import splinterview.engine.guide.Guide;
import splinterview.explain.cuts.GuideTerms;
import splinterview.explain.cuts.PartList;
import splinterview.syntax.Printer;
import splinterview.syntax.source.Conjunct;
import splinterview.ui.guide.GuideItem;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The guides that can be made from the clicked atom or conjunct. */
final class PickPane extends FlowPane {
    private static final int MOST_OF_A_KIND = 4;

    private final CutsModel model;
    private final Workspace workspace;
    private final IntConsumer openProof;

    PickPane(CutsModel model, Workspace workspace, IntConsumer openProof) {
        this.model = model;
        this.workspace = workspace;
        this.openProof = openProof;
        getStyleClass().addAll("bar", "flow");
        Showing.refresh(this, this::update, model.pick, model.table);
    }

    private void update() {
        Optional<PartList> parts = model.table.get().map(CutsModel.Table::parts);
        getChildren()
                .setAll(model.pick
                        .get()
                        .flatMap(pick -> parts.map(known -> offers(pick, known)))
                        .orElseGet(() -> List.of(Controls.label(
                                "Click an atom to see where it comes from, or a conjunct to guide by it.", "muted"))));
    }

    private List<Node> offers(Pick pick, PartList parts) {
        List<Node> offers = new ArrayList<>();
        if (pick instanceof Pick.OfPart picked) {
            offers.addAll(switches(picked.conjunct(), parts));
        } else if (pick instanceof Pick.OfInterpolant picked
                && model.table.get().orElseThrow().isAnswer(picked.column())) {
            offers.add(Controls.button(
                    "Show its steps",
                    "Open the proof of this cut, with the steps that made the atom lit",
                    () -> openProof.accept(picked.cut())));
        }
        GuideTerms.of(pick.formula(), parts.versions()).stream()
                .limit(MOST_OF_A_KIND)
                .map(term -> new GuideItem(GuideItem.Kind.ONLY, Printer.READABLE.string(term)))
                .forEach(item -> offers.add(
                        offer(item, "Let the interpolants depend only on this term, and on others chosen so")));
        GuideTerms.variables(pick.formula(), parts.versions()).stream()
                .limit(MOST_OF_A_KIND)
                .map(variable -> new GuideItem(GuideItem.Kind.FORBID, Printer.name(variable)))
                .forEach(item -> offers.add(offer(item, "Let no interpolant mention this variable")));
        return offers;
    }

    private Node offer(GuideItem item, String tip) {
        return Controls.button(item.command(), tip, () -> item.putInForce(workspace));
    }

    /** A loop repeats its conjuncts, so one can be switched off in all the parts that have it. */
    private List<Node> switches(Conjunct conjunct, PartList parts) {
        Guide guide = workspace.exploration().guide();
        String item = conjunct.item(parts.query());
        if (guide.ignore().contains(item)) {
            Guide without = new GuideItem(GuideItem.Kind.IGNORE, item).removedFrom(guide);
            return List.of(Controls.button(
                    "Switch on", "Let the proof use this conjunct again", () -> workspace.guide(without)));
        }
        List<Node> switches = new ArrayList<>(List.of(switchOff("Switch off", List.of(conjunct), parts)));
        List<Conjunct> repeats = parts.repeats(conjunct);
        if (repeats.size() > 1) {
            switches.add(switchOff("Switch off in all " + repeats.size() + " parts", repeats, parts));
        }
        return switches;
    }

    private Node switchOff(String name, List<Conjunct> conjuncts, PartList parts) {
        return Controls.button(name, "Find a proof that does without it", () -> {
            Guide guide = workspace.exploration().guide();
            workspace.guide(guide.withIgnore(Stream.concat(
                            guide.ignore().stream(), conjuncts.stream().map(each -> each.item(parts.query())))
                    .toList()));
        });
    }
}
