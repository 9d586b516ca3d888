package splinterview.engine;

import java.util.List;
import splinterview.logic.Assertion;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.proof.Hypothesis;
import splinterview.search.Step;

/**
 * One search of a problem. Any number of systems can interpolate from it.
 *
 * @param locality the problem's, with the auxiliary variables of its hypotheses
 * @param steps as far as the search came, dead ends included; none for a problem with Boolean structure
 */
public record Run(Problem problem, Locality locality, Outcome outcome, List<Step> steps) {
    /** The constraints that an arithmetic proof uses; for any other outcome, the whole problem. */
    Problem core() {
        return new Problem(core(Side.A), core(Side.B));
    }

    private List<Assertion> core(Side side) {
        if (outcome instanceof Outcome.Refuted refuted) {
            return refuted.proof().core().stream()
                    .filter(used -> used.side() == side)
                    .map(Hypothesis::source)
                    .distinct()
                    .map(Assertion::of)
                    .toList();
        }
        return problem.assertions(side);
    }
}
