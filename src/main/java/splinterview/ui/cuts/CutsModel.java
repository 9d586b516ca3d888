package splinterview.ui.cuts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.QueryResult;
import splinterview.explain.comparison.Variant;
import splinterview.explain.cuts.CutColumn;
import splinterview.explain.cuts.ForeignBlame;
import splinterview.explain.cuts.GuideSuggestion;
import splinterview.explain.cuts.PartList;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;
import splinterview.ui.model.Background;
import splinterview.ui.model.Blamed;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;

/**
 * The state of the Cuts view. The answer's column comes first; then, in the background, the other columns one at a time,
 * and a guide against any drift.
 */
final class CutsModel {
    /** The parts, and the answer's column followed by the others. */
    record Table(PartList parts, List<CutColumn> columns) {
        CutColumn answer() {
            return columns.get(0);
        }

        SolvedExploration solved() {
            return answer().solved().orElseThrow();
        }

        boolean isAnswer(CutColumn column) {
            return column.solved().equals(answer().solved());
        }
    }

    /** A column that is still to be computed. */
    private record Pending(String name, Function<Budget, CutColumn> work) {}

    /**
     * All that the answer's column depends on.
     *
     * @param answers stays the same object while only the cut changes
     */
    private record Basis(QueryResult answers, Map<String, String> versions) {
        @SuppressWarnings("ReferenceEquality") // Comparing two results in depth would walk their proofs.
        boolean isSame(Basis other) {
            return answers == other.answers && versions.equals(other.versions);
        }
    }

    final ObjectProperty<Optional<Table>> table = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<GuideSuggestion>> suggestion = new SimpleObjectProperty<>(Optional.empty());

    /** The atom or conjunct that was clicked last. */
    final ObjectProperty<Optional<Pick>> pick = new SimpleObjectProperty<>(Optional.empty());

    /** Why there is no table; else empty. */
    final ObjectProperty<String> notice = new SimpleObjectProperty<>("");

    final BooleanProperty versionless = new SimpleBooleanProperty(true);

    private final Workspace workspace;
    private final Background answering = new Background();
    private final Background comparing = new Background();
    private final Background blaming = new Background();
    private final Background suggesting = new Background();
    private final Set<InterpolationSystem> systems = EnumSet.of(InterpolationSystem.GUARDED, InterpolationSystem.DUAL);
    private Optional<Basis> basis = Optional.empty();
    private List<PastedAnswer> pasted = List.of();

    CutsModel(Workspace workspace) {
        this.workspace = workspace;
    }

    ReadOnlyBooleanProperty suggestingProperty() {
        return suggesting.runningProperty();
    }

    boolean compares(InterpolationSystem system) {
        return systems.contains(system);
    }

    void compare(InterpolationSystem system, boolean shown) {
        if (shown ? systems.add(system) : systems.remove(system)) {
            table.get().ifPresent(this::addColumns);
        }
    }

    /** Catches up with the workspace. */
    void follow() {
        Optional<SolvedExploration> shown = workspace.shown().map(Shown::solved);
        Map<String, String> versions = workspace.exploration().versions();
        if (shown.isEmpty()) {
            rest();
            table.set(Optional.empty());
            return;
        }
        SolvedExploration solved = shown.get();
        Basis wanted = new Basis(solved.result(), versions);
        if (basis.filter(wanted::isSame).isEmpty()) {
            rest();
            basis = Optional.of(wanted);
            notice.set("");
            answering.submit(
                    budget -> {
                        PartList parts = new PartList(solved, versions);
                        return new Table(parts, List.of(CutColumn.answer(solved, parts, budget)));
                    },
                    this::answered,
                    reason -> {
                        table.set(Optional.empty());
                        notice.set("Stopped: " + reason + ".");
                    });
        } else if (!answering.runningProperty().get() && !pasted.equals(pastedAnswers())) {
            table.get().ifPresent(this::addColumns);
        }
    }

    /** Drops all work, until the next {@link #follow}. */
    private void rest() {
        List.of(answering, comparing, suggesting, blaming).forEach(Background::discard);
        basis = Optional.empty();
        suggestion.set(Optional.empty());
        pick.set(Optional.empty());
    }

    private void answered(Table first) {
        if (first.answer().drifts()) {
            suggesting.submit(
                    budget -> GuideSuggestion.find(first.answer(), first.parts(), budget),
                    suggestion::set,
                    reason -> {});
        }
        addColumns(first);
    }

    /** The pasted answers to the query on show. */
    List<PastedAnswer> pastedAnswers() {
        int query = workspace.exploration().source().address().query();
        return workspace.exploration().answers().stream()
                .filter(answer -> answer.query() == query)
                .toList();
    }

    private void addColumns(Table known) {
        CutColumn answer = known.answer();
        String own = Variant.nameOfAnswer(known.solved());
        List<Pending> pending = new ArrayList<>();
        for (InterpolationSystem system : systems) {
            if (!Variant.name(system).equals(own) && !answer.interpolants().isEmpty()) {
                pending.add(new Pending(
                        Variant.name(system), budget -> CutColumn.system(system, answer, known.parts(), budget)));
            }
        }
        pasted = pastedAnswers();
        pasted.forEach(other -> pending.add(
                new Pending(other.name(), budget -> CutColumn.pasted(other, answer, known.parts(), budget))));
        comparing.discard();
        fill(known.parts(), List.of(answer), pending);
    }

    /** Shows the finished columns, with a heading for each pending one, and starts on the first of those. */
    private void fill(PartList parts, List<CutColumn> done, List<Pending> pending) {
        Stream<CutColumn> headings = pending.stream().map(column -> CutColumn.absent(column.name(), "working…"));
        table.set(Optional.of(
                new Table(parts, Stream.concat(done.stream(), headings).toList())));
        if (!pending.isEmpty()) {
            Pending first = pending.get(0);
            Consumer<CutColumn> next = column -> fill(
                    parts,
                    Stream.concat(done.stream(), Stream.of(column)).toList(),
                    pending.subList(1, pending.size()));
            comparing.submit(
                    first.work(), next, reason -> next.accept(CutColumn.absent(first.name(), "unknown: " + reason)));
        }
    }

    /** Selects a conjunct, or selects an atom and blames it. */
    void pick(Pick picked) {
        pick.set(Optional.of(picked));
        blaming.discard();
        if (!(picked instanceof Pick.OfInterpolant atom) || table.get().isEmpty()) {
            return;
        }
        Table known = table.get().orElseThrow();
        if (known.isAnswer(atom.column())) {
            workspace.blame(atom.cut(), atom.formula());
        } else if (atom.column().solved().isPresent()) {
            workspace.blame(atom.column().solved().get(), atom.cut(), atom.formula());
        } else {
            workspace.endBlame();
            blaming.submit(
                    budget -> ForeignBlame.of(known.parts().query(), atom.cut(), atom.formula(), budget),
                    found -> light(atom, found),
                    reason -> light(atom, new ForeignBlame(List.of(), MathText.of("Stopped: " + reason + "."))));
        }
    }

    private void light(Pick.OfInterpolant atom, ForeignBlame blame) {

        Blamed blamed = new Blamed(atom.cut(), atom.formula(), Set.of(), blame.conjuncts(), blame.sentence());
        workspace.blamedProperty().set(Optional.of(blamed));
    }

    /** Makes this the cut that the other views show. */
    void select(int cut) {
        int cuts =
                table.get().map(known -> known.answer().interpolants().size()).orElse(0);
        if (cut >= 0
                && cut < cuts
                && cut != workspace.exploration().source().address().cut()) {
            workspace.goToCut(cut);
        }
    }
}
