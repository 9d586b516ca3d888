package splinterview;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import splinterview.engine.CutProof;
import splinterview.engine.QueryResult;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.SolverSettings;
import splinterview.limits.Budget;

/** A result as the released {@link Solution} of each cut. A cut's proof is built when it is first read, with no time limit. */
final class Solutions extends AbstractList<Solution> implements RandomAccess {
    private final QueryResult result;
    private final Settings asked;

    /** Proofs are compared by identity, so each cut must always give the same one. */
    private final Map<Integer, Solution> built = new ConcurrentHashMap<>();

    Solutions(QueryResult result, Settings asked) {
        this.asked = asked;
        this.result = result;
    }

    /** What the list is a view of. A client may also make a {@code Result} of its own list, which is a view of nothing. */
    static Optional<QueryResult> viewed(List<Solution> cuts) {
        return cuts instanceof Solutions view ? Optional.of(view.result) : Optional.empty();
    }

    @Override
    public Solution get(int cut) {
        return built.computeIfAbsent(cut, key -> {
            CutProof proof = result.cuts().get(cut).proof(Budget.unlimited());
            SolverSettings used = proof.settings();
            Settings settings = asked.withSystem(used.system())
                    .withLabelling(used.labelling())
                    .withSteering(used.steering())
                    .withSlack(used.slack());
            return new Solution(settings, proof.run(), proof.annotation(), proof.resolution(), proof.answer());
        });
    }

    @Override
    public int size() {
        return result.cuts().size();
    }
}
