package splinterview.interpolation;

import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.Split;

/** The partial interpolants that one system gives the facts and nodes of a search, dead ends included. Nothing here is simplified. Safe to use from any thread. */
public interface Annotation {
    /** The fact as this system writes it. */
    default Constraint conclusion(Fact fact) {
        return fact.shown();
    }

    /** The plain form of {@link #conclusion}: the t of Definition 3. */
    default Constraint plain(Fact fact) {
        return fact.plain();
    }

    /** Empty where the system gives a fact none. */
    Optional<Partial> partial(Fact fact);

    /** An interpolant of A and B, as they stand in the node's branch. At the root it is the result. */
    Formula interpolant(Refutation node, Budget budget);

    /** Present for the conclusion of a Tighten, if the system hands over there. */
    Optional<Handover> handover(Fact fact);

    Handover handover(Split split);

    /** What the conditions on the fact's partial interpolant may use. */
    Context context(Fact fact);

    /** What the conditions on the node's interpolant may use. */
    Context context(Refutation node);
}
