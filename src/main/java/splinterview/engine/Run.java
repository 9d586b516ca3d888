package splinterview.engine;

import java.util.List;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.search.Step;

/**
 * One search of a problem. Any number of systems can interpolate from it.
 *
 * @param locality the problem's, with the auxiliary variables of its hypotheses
 * @param steps as far as the search came, dead ends included; none for a problem with Boolean structure
 */
public record Run(Problem problem, Locality locality, Outcome outcome, List<Step> steps) {}
