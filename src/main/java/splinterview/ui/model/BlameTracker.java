package splinterview.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.engine.QueryResult;
import splinterview.engine.blame.AtomBlame;
import splinterview.engine.blame.AtomSource;
import splinterview.engine.blame.BlameAnalysis;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Timeline;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;

/**
 * Keeps the blame for the atom that the user chose. It follows them from cut to cut, with the steps of each cut's
 * proof, and ends when the interpolants change.
 */
final class BlameTracker {
    /**
     * An atom of a cut's interpolant.
     *
     * @param result what was on show when it was chosen, which is told from other results by identity
     * @param other whose interpolant it is, if it is not the one on show
     */
    private record Chosen(QueryResult result, Optional<SolvedExploration> other, int cut, Formula atom) {}

    final ObjectProperty<Optional<Blamed>> blamed = new SimpleObjectProperty<>(Optional.empty());

    private final Background work = new Background();
    private Optional<Chosen> chosen = Optional.empty();

    void choose(Shown shown, Optional<SolvedExploration> other, int cut, Formula atom) {
        chosen = Optional.of(new Chosen(shown.solved().result(), other, cut, atom));
        follow(Optional.of(shown));
    }

    void end() {
        chosen = Optional.empty();
        work.discard();
        blamed.set(Optional.empty());
    }

    @SuppressWarnings("ReferenceEquality") // Comparing results in depth would be slow.
    void follow(Optional<Shown> shown) {
        if (shown.isEmpty()
                || chosen.filter(old -> old.result() == shown.get().solved().result())
                        .isEmpty()) {
            end();
            return;
        }
        Chosen asked = chosen.orElseThrow();
        // The steps are those of the proof that was on show.
        blamed.set(blamed.get().map(old -> new Blamed(old.cut(), old.atom(), Set.of(), old.inputs(), old.sentence())));
        work.submit(
                budget -> blame(shown.get(), asked, budget),
                found -> blamed.set(Optional.of(found)),
                reason -> blamed.set(Optional.of(new Blamed(
                        asked.cut(),
                        asked.atom(),
                        Set.of(),
                        List.of(),
                        MathText.of("This atom could not be traced: " + reason + ".")))));
    }

    private static Blamed blame(Shown shown, Chosen asked, Budget budget) {
        SolvedExploration solved = asked.other().orElse(shown.solved());
        int cut = solved.cut();
        AtomBlame blame = new BlameAnalysis(solved.result(), Optional.of(solved.solution()))
                .blame(asked.cut(), asked.atom(), budget);
        Set<Place> steps = blame.steps().getOrDefault(cut, List.of()).stream()
                .filter(any -> asked.other().isEmpty())
                .flatMap(source -> places(source, shown.steps()))
                .collect(Collectors.toSet());

        return new Blamed(asked.cut(), asked.atom(), steps, blame.conjuncts(), MathText.of(blame.sentence()));
    }

    /** The clause, and the steps in it or in the main proof. */
    private static Stream<Place> places(AtomSource source, SolutionSteps proof) {
        int clause = source.clause().map(proof::indexOf).orElse(Place.MAIN);
        Timeline timeline = proof.timeline(clause);
        Stream<Place> within = Stream.concat(
                        source.facts().stream().map(timeline::indexOf),
                        source.node().stream().map(timeline::indexOf))
                .map(step -> new Place(clause, step));
        return Stream.concat(Stream.of(Place.at(clause)), within).filter(proof::has);
    }
}
