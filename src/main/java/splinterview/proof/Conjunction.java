package splinterview.proof;

import java.util.List;
import java.util.Optional;
import splinterview.logic.Locality;
import splinterview.logic.Problem;

/**
 * Equalities and inequalities from two sides: what an arithmetic search refutes.
 *
 * @param locality covers the auxiliary variables of the hypotheses too
 */
public record Conjunction(List<Hypothesis> hypotheses, Locality locality) {
    public Conjunction {
        hypotheses = List.copyOf(hypotheses);
    }

    /** The problem as hypotheses, or empty if it has Boolean structure. */
    public static Optional<Conjunction> of(Problem problem) {
        return HypothesisReader.read(problem);
    }
}
