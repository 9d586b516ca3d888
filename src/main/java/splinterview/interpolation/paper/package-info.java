/**
 * The interpolation rules of Brillout, Kroening and Wahl, as printed, with the two projections that they call.
 *
 * <p>{@link splinterview.interpolation.paper.ConvexProjection} is Algorithm 1 and {@link splinterview.interpolation.paper.ExactProjection} is
 * {@code proj}. Both are correct, and keep their intermediate results so that they can be shown line by line.
 * {@link splinterview.interpolation.paper.PaperAnnotation} applies the six rules. Proj, Comb and Splin are unsound on some inputs,
 * so nothing that it returns may be called an interpolant before it has been audited.
 */
package splinterview.interpolation.paper;
