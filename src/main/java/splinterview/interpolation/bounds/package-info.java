/**
 * Candidates for a sequence or tree of interpolants, by abstract interpretation in the interval and octagon domains.
 *
 * <p>A resolution proof follows every path through a branching sequence, so its interpolants grow with the number of
 * paths. A few bounds that hold on all paths often suffice. Nothing here is trusted: each candidate is proved afterwards.
 *
 * <p>Two other packages bound templates, by methods that cannot serve here. The polyhedra of {@link
 * splinterview.solver.hull} do not say which earlier bounds a maximum rests on, so no bound could be dropped. The
 * symbolic abstraction of {@code modelcheck.inference} calls the prover to weaken each bound, so it takes many times the
 * work and refutes fewer sequences.
 */
package splinterview.interpolation.bounds;
