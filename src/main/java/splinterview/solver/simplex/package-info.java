/**
 * An exact, incremental simplex over the rationals, in the general form of Dutertre and de Moura.
 *
 * <p>Each variable and each linear term is a column, and constraints only bound columns. The tableau writes each basic
 * column over the non-basic ones. These always lie within their bounds; a check pivots until the basic ones do too, or
 * until a row shows that one cannot. That row's coefficients are the Farkas multipliers. Bland's rule takes over when
 * the quicker choice of pivots runs long, so every check ends.
 *
 * <p>Bounds are integers, so non-basic values are too, and a row is a vector of integers over one denominator. No
 * fraction is ever reduced on its own. Numbers are machine words until they overflow.
 */
package splinterview.solver.simplex;
