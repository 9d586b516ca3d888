/**
 * A proof drawn as inference trees, premises above conclusions. A {@link splinterview.explain.figure.proof.ProofTree} says
 * where each step is drawn, a {@link splinterview.explain.figure.proof.TreeLayout} places the steps that are not folded away,
 * and its drawing makes shapes only for the part in view.
 */
package splinterview.explain.figure.proof;
