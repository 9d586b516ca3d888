/**
 * Shorter formulas with the same meaning.
 *
 * <p>Atoms are brought to a normal form, in which most restrict one quantity to a set of values. The quantity, an
 * {@code AtomAxis}, is a linear form or its remainder by a period, and restrictions of the same quantity merge
 * exactly. Contextual simplification drops a subformula that its siblings imply: first by those sets and then, in
 * small formulas, by the prover. A formula in one variable is rebuilt from a table of its values, and a long one by
 * Shannon expansion or as a cover of prime implicants. Each pass has a limit on its work, and the shortest formula so
 * far is the result.
 */
package splinterview.interpolation.simplify;
