package splinterview.ui.model;

import java.util.List;
import java.util.Set;
import splinterview.explain.exploration.Place;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;

/**
 * Where one atom of an interpolant comes from. The editor lights the conjuncts, and the tree and the outline the steps.
 *
 * @param cut whose interpolant has the atom, counted from 0
 * @param steps those of the proof on show that made it
 * @param sentence how its constant arises
 */
public record Blamed(int cut, Formula atom, Set<Place> steps, List<Input> inputs, MathText sentence) {
    /**
     * A conjunct of the input, at this cut or at an earlier one.
     *
     * @param part its index in the query; for a pair, 0 is A and 1 is B; −1 is the background
     */
    public record Input(int part, Assertion assertion, Formula conjunct) {}
}
