package splinterview.engine;

import java.util.List;
import splinterview.engine.guide.GuidedQuery;
import splinterview.logic.Problem;
import splinterview.logic.Side;

/**
 * The pair that is proved at a cut. Its assertions are the user's, as the guide transformed them, and the assumptions.
 * Cuts count from 0.
 */
public record CutPair(GuidedQuery guided, int cut, Problem problem, List<Assumption> assumptions) {
    /** The user's own pair at the cut: the parts up to it against the rest. */
    public Problem truePair() {
        return guided.original().query().pair(cut);
    }

    /** Whether an assumption of this kind stands in a side. */
    public boolean assumes(Assumption.Kind kind, Side side) {
        return assumptions.stream().anyMatch(assumption -> assumption.kind() == kind && assumption.side() == side);
    }
}
