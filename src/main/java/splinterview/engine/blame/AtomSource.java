package splinterview.engine.blame;

import java.util.List;
import java.util.Optional;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;

/**
 * A place where an atom enters the interpolant of a proof: a Close, the guard of a Tighten or of a split, or a literal
 * of an input clause.
 *
 * @param raw the atom as the rules wrote it there
 * @param side A if that side's hypotheses give the atom, B if they give its negation
 * @param clause in a resolution proof, the input clause, or the lemma in whose proof the place is
 * @param node the Close or the split; empty for the guard of a Tighten, which is the last of the facts
 * @param facts those that the side has a part in and that lead there, premises first
 */
public record AtomSource(
        Formula raw, Side side, Optional<Clause> clause, Optional<Refutation> node, List<Fact> facts) {}
