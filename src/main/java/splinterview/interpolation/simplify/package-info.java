/**
 * Shorter formulas with the same meaning.
 *
 * <p>Atoms are brought to a normal form, in which most are a set of values along one {@code Axis}: a linear form, or
 * its remainder by a period. Sets on one axis merge exactly. What the neighbours of a part imply is dropped from it,
 * first by those sets and then, in small formulas, by the prover. A formula in one variable is tabulated and written
 * anew. Each pass has a share of the budget, and the shortest formula so far is the result.
 */
package splinterview.interpolation.simplify;
