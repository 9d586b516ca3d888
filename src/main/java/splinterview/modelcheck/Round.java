package splinterview.modelcheck;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import splinterview.engine.QueryResult;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;

/**
 * One round of model checking: init, {@code depth} steps and bad, with a cut after init and after each step. The sets of
 * states are over the program variables of {@link Verification#contracted}.
 *
 * @param sequence the unrolling, with its answers and the proof of each cut; in it, x after k steps is named x_k
 * @param interpolants those of the sequence without their versions; none if the round found a trace
 * @param frames for each cut, the conjunction of its interpolants in all rounds so far; none if the round found a trace
 * @param facts the guide's facts that the rounds so far have needed, which are part of each interpolant
 * @param closedAt the first frame that the frames before it cover; their union is then an invariant
 */
public record Round(
        int depth,
        QueryResult sequence,
        List<StateSet> interpolants,
        List<StateSet> frames,
        Map<Location, List<InductiveFact>> facts,
        OptionalInt closedAt) {}
