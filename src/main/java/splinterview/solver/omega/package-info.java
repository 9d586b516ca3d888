/**
 * Pugh's Omega test, as in Fig. 1 of the paper, with a proof and a record of every step.
 *
 * <p>Equalities go first: one with a unit coefficient is substituted, and any other is renamed with mod-hat until it
 * has one. Then a variable is projected. If its real shadow is refuted, so is the system. If the shadow has a solution
 * that does not extend, each lower bound in turn is split into splinters and a rest. The bounds of the last rest are
 * so strong that their real shadow lies inside the dark shadow: it is refuted, or its solutions extend.
 *
 * <p>It ends because a projection, an eliminated equality and a splinter each take one dimension away, and a variable
 * has finitely many bounds to split. It can take time exponential in the number of variables, and linear in the size
 * of the coefficients; the {@code fast} strategy is for such problems.
 */
package splinterview.solver.omega;
