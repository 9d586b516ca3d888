/**
 * Guides, which restrict what interpolants may talk about. Each one transforms the query, so that the prover and the
 * interpolation systems work unchanged, and every interpolant of the new query gives one of the old.
 *
 * <p>{@code ignore} drops conjuncts, which only weakens the parts. {@code only} and {@code forbid} are interpolation
 * abstraction (Rümmer and Subotić, <i>Exploring Interpolants</i>, FMCAD 2013). If the new query is satisfiable and the
 * old one is not, no interpolant obeys the guide, and the model shows why.
 */
package splinterview.engine.guide;
