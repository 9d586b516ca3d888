package splinterview.ui.presentation;

import java.time.Duration;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.guess.Guess;
import splinterview.ui.model.Background;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;

/** The state of a presentation. With hiding on, a step's partial interpolant takes one more press, or a right guess. */
final class Lecture {
    private static final Duration TIME_FOR_A_GUESS = Duration.ofSeconds(10);

    final Stepper stepper;
    final BooleanProperty hiding = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Background checking = new Background();
    private final ObjectProperty<Optional<Guess>> guess = new SimpleObjectProperty<>(Optional.empty());

    /** The step whose partial interpolant has been revealed. */
    private final ObjectProperty<Optional<Place>> revealed = new SimpleObjectProperty<>(Optional.empty());

    Lecture(Workspace workspace) {
        this.workspace = workspace;
        this.stepper = new Stepper(workspace);
        workspace.placeProperty().addListener((property, before, now) -> {
            checking.discard();
            guess.set(Optional.empty());
            revealed.set(revealed.get().filter(now::equals));
        });
        hiding.addListener((property, before, now) -> revealed.set(Optional.empty()));
    }

    /** What {@link #isConcealed} and {@link #guess} depend on. */
    Observable[] sources() {
        return new Observable[] {
            workspace.shownProperty(), workspace.placeProperty(), workspace.detailProperty(), hiding, revealed, guess
        };
    }

    /** The rule whose partial interpolant the class would be asked for. */
    Optional<Place> asked() {
        return stepper.current().flatMap(step -> Guess.asked(stepper.outline().orElseThrow(), step));
    }

    boolean isConcealed() {
        return hiding.get() && !revealed.get().equals(Optional.of(workspace.place())) && asked().isPresent();
    }

    /** The reply to the latest guess at this step. */
    Optional<Guess> guess() {
        return guess.get();
    }

    void forward() {
        if (isConcealed()) {
            reveal();
        } else {
            stepper.forward();
        }
    }

    /** The class has seen an earlier step, so it is not hidden again. */
    void back() {
        stepper.previous().ifPresent(step -> {
            workspace.goTo(step);
            reveal();
        });
    }

    /** Enters the lemma at this step, or leaves the one that is open. */
    void crossLemma() {
        if (workspace.place().lemma() != Place.MAIN) {
            workspace.leaveLemma();
        } else if (workspace.isAtLemma()) {
            workspace.goTo(new Place(workspace.place().step(), 0));
        }
    }

    /** Goes to the first part of this step, or of this lemma. */
    void open() {
        if (stepper.inside().isPresent()) {
            workspace.goTo(stepper.inside().getAsInt());
        } else if (workspace.isAtLemma()) {
            crossLemma();
        }
    }

    /** Goes to the step or the lemma that this one is a part of. */
    void close() {
        stepper.outside().ifPresentOrElse(workspace::goTo, workspace::leaveLemma);
    }

    /** Hides this step's partial interpolant or, where it has none, goes on to the next step that has. */
    void conceal() {
        hiding.set(true);
        revealed.set(Optional.empty());
        boolean anyToGuess = stepper.outline()
                .map(outline -> outline.solution().solution())
                .filter(solution -> solution.annotation().isPresent()
                        || solution.resolution().isPresent())
                .isPresent();
        while (anyToGuess && !isConcealed() && stepper.next().isPresent()) {
            stepper.forward();
        }
    }

    void reveal() {
        revealed.set(Optional.of(workspace.place()));
    }

    void check(String text) {
        asked().ifPresent(place -> {
            SolutionSteps solution = stepper.outline().orElseThrow().solution();
            checking.submit(
                    TIME_FOR_A_GUESS,
                    budget -> Guess.check(solution, place, text, budget),
                    this::reply,
                    reason -> reply(new Guess(Guess.Grade.UNREADABLE, Phrase.of("Not decided: {}.", reason))));
        });
    }

    private void reply(Guess reply) {
        guess.set(Optional.of(reply));
        if (reply.grade() == Guess.Grade.RIGHT) {
            reveal();
        }
    }
}
