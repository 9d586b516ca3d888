/**
 * A proof drawn as inference trees, premises above conclusions. A {@link splinterview.figure.proof.ProofTree} says
 * where each step is drawn, a {@link splinterview.figure.proof.TreeLayout} places the steps that are not folded away,
 * and its drawing makes shapes only for the part in view.
 */
package splinterview.figure.proof;
