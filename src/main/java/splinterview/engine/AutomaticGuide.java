package splinterview.engine;

import java.util.List;
import java.util.Optional;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;

/** Finds interpolants that hold at every turn of a sequence's loop. Model checking does that, and itself uses the engine. */
public interface AutomaticGuide {
    /**
     * The interpolant of one cut.
     *
     * @param facts those of its conjuncts that hold at every turn
     */
    record GuidedInterpolant(Formula interpolant, List<Formula> facts) {}

    /** Inductive interpolants, one for each cut; empty if the guide has nothing to add, or reaches a limit. */
    Optional<List<GuidedInterpolant>> find(Query query, Versions versions, SolverSettings settings, Budget budget);
}
