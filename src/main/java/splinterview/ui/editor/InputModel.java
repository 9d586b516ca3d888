package splinterview.ui.editor;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.source.Conjunct;
import splinterview.ui.model.Background;
import splinterview.ui.model.Blamed;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Showing;

/** What the editors and the list of conjuncts show beside the text. It is computed in the background. */
final class InputModel {
    /** A reading and its marks, which change together. */
    record Marked(SourceReading reading, Highlights highlights) {}

    /** Empty while the text has an error. It may still be of the text before the last edit. */
    final ObjectProperty<Optional<Marked>> marked = new SimpleObjectProperty<>(Optional.empty());

    private final Workspace workspace;
    private final Background reader = new Background();
    private final Background marker = new Background();
    private volatile @Nullable StepSupport support;

    /** It works only while the view is on screen. */
    InputModel(Workspace workspace, Node view) {
        this.workspace = workspace;
        Showing.refresh(view, this::read, workspace.sourceProperty());
        Showing.refresh(
                view, this::mark, workspace.shownProperty(), workspace.placeProperty(), workspace.blamedProperty());
    }

    /** Empty unless it is of the text as it is now. */
    Optional<Marked> current() {
        return marked.get()
                .filter(last -> last.reading().reads(workspace.exploration().source()));
    }

    private void read() {
        Source source = workspace.exploration().source();
        if (current().isPresent()) {
            reader.discard();
            mark();
            return;
        }
        reader.submit(
                budget -> {
                    try {
                        return Optional.of(SourceReading.of(source, budget));
                    } catch (SyntaxError shownByTheEditor) {
                        return Optional.<SourceReading>empty();
                    }
                },
                reading -> {
                    marked.set(reading.map(read -> new Marked(read, Highlights.NONE)));
                    mark();
                },
                reason -> marked.set(Optional.empty()));
    }

    private void mark() {
        Optional<SourceReading> reading = current().map(Marked::reading);
        Optional<Shown> shown = workspace
                .shown()
                .filter(any -> reading.isPresent() && reading.get().reads(any.source()));
        if (reading.isEmpty() || shown.isEmpty()) {
            marker.discard();
            reading.ifPresent(read -> show(read, Highlights.NONE));
            return;
        }
        Place place = workspace.place();
        Optional<Blamed> blamed = workspace.blamedProperty().get();
        marker.submit(
                budget -> highlights(reading.get(), shown.get(), place, blamed, budget),
                highlights -> show(reading.get(), highlights),
                reason -> show(reading.get(), Highlights.NONE));
    }

    private void show(SourceReading reading, Highlights highlights) {
        Optional<Marked> next = Optional.of(new Marked(reading, highlights));
        if (marked.get().map(Marked::reading).equals(Optional.of(reading)) && !next.equals(marked.get())) {
            marked.set(next);
        }
    }

    private Highlights highlights(
            SourceReading reading, Shown shown, Place place, Optional<Blamed> blamed, Budget budget) {
        SolvedExploration solved = shown.solved();
        StepSupport known = support;
        if (known == null || !known.steps().equals(shown.steps())) {
            known = new StepSupport(solved, shown.steps(), budget);
            support = known;
        }
        List<Conjunct> used = shown.size() == 0 || !shown.steps().has(place) ? List.of() : known.of(place, budget);
        List<Conjunct> accused =
                blamed.stream().flatMap(blame -> blame.inputs().stream()).toList();
        Query query = solved.query();
        return new Highlights(
                reading.numbers(used, query, budget),
                reading.numbers(accused, query, budget),
                reading.numbers(solved.result().guided().ignored(), query, budget));
    }

    /** Switches these conjuncts off; or on, if they all are off. */
    void toggle(BitSet numbers) {
        current()
                .filter(now -> now.reading().canSwitchOff() && !numbers.isEmpty())
                .ifPresent(now -> {
                    Guide guide = workspace.exploration().guide();
                    List<String> chosen = items(now.reading(), numbers);
                    // A guide may name a whole part or line, so what is off is listed conjunct by conjunct.
                    boolean solved = workspace.shows(shown -> shown.solved().solves(workspace.exploration()));
                    Set<String> off = new LinkedHashSet<>(
                            solved ? items(now.reading(), now.highlights().off()) : guide.ignore());
                    boolean on = off.containsAll(chosen);
                    if (on) {
                        chosen.forEach(off::remove);
                    } else {
                        off.addAll(chosen);
                    }
                    workspace.perform(
                            on ? "Switch On" : "Switch Off",
                            workspace
                                    .exploration()
                                    .withGuide(guide.withIgnore(List.copyOf(off)))
                                    .atEnd());
                });
    }

    private static List<String> items(SourceReading reading, BitSet numbers) {
        Query query = reading.query.orElseThrow();
        return numbers.stream().mapToObj(i -> reading.placed.get(i).item(query)).toList();
    }

    /** The role of each name at the cut that was solved. A loop's names are all its state, which every cut shares. */
    static Map<String, Locality.Role> roles(Optional<Shown> shown) {
        Map<String, Locality.Role> roles = new HashMap<>();
        shown.ifPresent(solved -> {
            Problem pair = solved.solved().truePair();
            Locality locality = pair.locality();
            if (solved.source() instanceof Source.Loop) {
                locality.shared().stream()
                        .map(variable -> SourceReading.asTyped(variable, -1).name())
                        .forEach(name -> {
                            roles.put(name, Locality.Role.SHARED);
                            roles.put(name + "'", Locality.Role.SHARED);
                        });
            } else if (!(solved.source() instanceof Source.Horn)) {
                pair.variables().forEach(variable -> roles.put(variable.name(), locality.role(variable)));
            }
        });
        return roles;
    }
}
