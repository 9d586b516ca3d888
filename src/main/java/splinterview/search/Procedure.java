package splinterview.search;

import splinterview.limits.Budget;
import splinterview.proof.Conjunction;

/** A complete decision procedure for conjunctions over the integers. */
@FunctionalInterface
public interface Procedure {
    Verdict decide(Conjunction conjunction, Budget budget);
}
