package splinterview.ui.pinned;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.search.Steering;
import splinterview.ui.model.Workspace;

/** One of the two runs, with a selection of its own. Until it is pinned it follows the run in the editors. */
final class PinnedRun {
    final Workspace own;
    final BooleanProperty pinned = new SimpleBooleanProperty();

    private final Workspace live;

    PinnedRun(Workspace live) {
        this.live = live;
        this.own = new Workspace(live.appearance());
        pinned.addListener((property, before, now) -> follow());
    }

    /** Takes over the editors' run, once that has been solved, unless this one is pinned. */
    void follow() {
        boolean differs =
                own.shown().isEmpty() || !SolvedExploration.isSameQuestion(own.exploration(), live.exploration());
        if (!pinned.get() && !live.isStale() && differs) {
            own.open(live.exploration());
        }
    }

    void pin(Exploration exploration) {
        pinned.set(true);
        own.open(exploration);
    }

    /** Puts this run in the editors, as one action to undo. The user's notes and candidates stay. */
    void edit() {
        Exploration run = own.exploration();
        live.perform(
                "Loading a Pinned Run",
                live.exploration()
                        .withSource(run.source())
                        .withVersions(run.versions())
                        .withGuide(run.guide())
                        .withMostRounds(run.mostRounds())
                        .withSettings(run.settings().withSteering(Steering.NONE))
                        .withSettings(run.settings())
                        .withTitle(run.title())
                        .withNote(run.note())
                        .withPlace(run.place()));
    }
}
