/**
 * The automatic guide: facts that hold at every turn of a loop, to be assumed when interpolating.
 *
 * <p>{@link splinterview.modelcheck.inference.FactFinder} tries ever richer {@link
 * splinterview.modelcheck.inference.Domain}s. In each, {@link splinterview.modelcheck.inference.SymbolicAbstraction} asks
 * the prover for a successor that breaks a fact, and weakens the facts until there is none. That ends, because a lattice
 * can grow only finitely often, and a bound can pass only finitely many thresholds. {@link
 * splinterview.modelcheck.inference.NeededFacts} then keeps the few that a proof rests on.
 *
 * <p>The octagon templates are those of {@link splinterview.interpolation.bounds}. Its simplex cannot find the facts here,
 * because it works over the rationals, and so loses strides.
 */
package splinterview.modelcheck.inference;
