package splinterview.ui.steering;

import java.util.Optional;
import splinterview.engine.SearchStrategy;
import splinterview.explain.exploration.DecisionPoint;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.search.Move;
import splinterview.ui.model.Workspace;

/** What the user can do at the current step. Each move is one action to undo, and leads on to the next decision. */
final class SteerModel {
    private final Workspace workspace;

    /** An exploration that has just been steered, while it is being solved. */
    private Optional<Exploration> awaited = Optional.empty();

    SteerModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.statusProperty().addListener((property, before, status) -> arrive());
    }

    /** Empty if the run on show cannot be steered. */
    Optional<DecisionPoint> decision() {
        return workspace.step() < 0 || workspace.exploration().place().lemma() != Place.MAIN
                ? Optional.empty()
                : DecisionPoint.governing(workspace.timeline(), workspace.step());
    }

    Optional<DecisionPoint> previous() {
        return decision().flatMap(here -> DecisionPoint.before(workspace.timeline(), here.step()));
    }

    Optional<DecisionPoint> next() {
        return decision().flatMap(here -> DecisionPoint.after(workspace.timeline(), here.step()));
    }

    void goTo(Optional<DecisionPoint> decision) {
        decision.ifPresent(there -> workspace.goTo(there.step()));
    }

    /** A move refers to facts of the shown run by position, so it is ignored if the problem or the selection has changed. */
    void take(DecisionPoint decision, Move move) {
        if (workspace.isStale() || !decision().equals(Optional.of(decision))) {
            return;
        }
        if (move.equals(decision.choice().option().move())) {
            advance(decision.step());
        } else {
            Exploration steered = decision.take(move, workspace.exploration());
            awaited = Optional.of(steered);
            workspace.perform("Steering", steered);
        }
    }

    private void arrive() {
        if (!workspace.isStale()) {
            Optional<Exploration> solved = awaited.filter(workspace.exploration()::isSameWork);
            awaited = Optional.empty();
            solved.ifPresent(steered -> advance(steered.place().step()));
        }
    }

    private void advance(int from) {
        workspace.goTo(DecisionPoint.after(workspace.timeline(), from)
                .map(DecisionPoint::step)
                .orElse(Place.END.step()));
    }

    /** Keeps the moves before this decision, lets the search make all others, and shows the result. */
    void finish() {
        decision().filter(here -> !workspace.isStale()).ifPresent(here -> {
            Exploration finished = here.release(workspace.exploration()).withPlace(Place.END);
            if (finished.isSameWork(workspace.exploration())) {
                workspace.goTo(Place.END.step());
            } else {
                workspace.perform("Finishing", finished);
            }
        });
    }

    /** Whether another strategy made the run, so that the Omega test might offer decisions. */
    boolean canUseOmega() {
        return workspace.exploration().settings().strategy() != SearchStrategy.OMEGA;
    }

    void useOmega() {
        workspace.configure("Strategy", settings -> settings.withStrategy(SearchStrategy.OMEGA));
    }
}
