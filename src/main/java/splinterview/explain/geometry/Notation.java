package splinterview.explain.geometry;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import splinterview.logic.Constraint;
import splinterview.logic.Side;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;

/**
 * How the interpolation system in use writes facts and assigns hypotheses to sides.
 *
 * @param written a fact as the system writes it, which may be a multiple of the search's form
 * @param side whose a hypothesis is; in a lemma, the labelling decides
 * @param sides both sides in words
 */
public record Notation(Function<Fact, Constraint> written, Function<Hypothesis, Side> side, String sides) {
    public static final Notation PLAIN = new Notation(Fact::shown, Hypothesis::side, "A and B");

    /** The side that the fact rests on. What follows from assumptions alone is drawn as a result, with no side. */
    Part origin(Fact fact) {
        Set<Side> sides = new HashSet<>();
        for (Fact ancestor : fact.ancestry()) {
            if (ancestor.justification() instanceof Justification.Hyp hyp) {
                sides.add(side.apply(hyp.hypothesis()));
            }
        }
        if (sides.size() != 1) {
            return sides.isEmpty() ? Part.RESULT : Part.BOTH;
        }
        return sides.contains(Side.A) ? Part.A : Part.B;
    }
}
