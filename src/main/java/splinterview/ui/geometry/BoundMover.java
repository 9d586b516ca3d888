package splinterview.ui.geometry;

import java.math.BigInteger;
import java.util.function.Consumer;
import splinterview.proof.Hypothesis;

/** Receives the drag of a line that shows a constraint of the input. */
interface BoundMover {
    /** Whether the constraint's text can be changed now. */
    boolean canMove(Hypothesis input);

    /** Starts a drag. The consumer is told, again and again, by how much the constant has grown since the start. */
    Consumer<BigInteger> grab(Hypothesis input);

    void drop();
}
