/**
 * Interpolants of one pair, ordered by strength.
 *
 * <p>A {@link splinterview.explain.comparison.Variant} is one way to get an interpolant: a system, an order or a labelling. A
 * {@link splinterview.explain.comparison.Comparison} collects their results and asks the prover which implies which, and
 * {@link splinterview.explain.comparison.FirstDifference} finds where two readings of one proof begin to differ.
 */
package splinterview.explain.comparison;
