package splinterview.ui.model;

import java.util.List;
import java.util.Set;
import splinterview.explain.exploration.Place;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;
import splinterview.syntax.source.Conjunct;

/**
 * Where one atom of an interpolant comes from. The editor lights the conjuncts, and the tree and the outline the steps.
 *
 * @param cut whose interpolant has the atom, counted from 0
 * @param steps those of the proof on show that made it
 * @param sentence how its constant arises
 */
public record Blamed(int cut, Formula atom, Set<Place> steps, List<Conjunct> inputs, MathText sentence) {}
