/**
 * Hulls: what all cases of a disjunction imply, so that arithmetic can use it before any case is chosen. The two branches
 * of a loop's body, (x′ = x + 1 ∧ y′ = y + 2) ∨ (x′ = x + 3 ∧ y′ = y + 6), imply
 *
 * <pre>x′ = x + 1 + 2j ∧ y′ = y + 2 + 4j</pre>
 *
 * <p>where the indicator j ∈ {0, 1} says which branch holds. With that, n turns of the loop are one conjunction and not 2ⁿ.
 *
 * <p>Each case is a polyhedron. The terms that all cases fix come from intersecting their spaces of equations, as in
 * Karr's analysis, and bounds come from the simplex, so a hull does not depend on how a case is spelt. Nothing here is
 * trusted but the definitions of the fresh variables: a proof that uses a hull derives it from the input clauses.
 *
 * <p>Unlike {@code interpolation.bounds}, this substitutes a case's equations before it calls the simplex, which is less
 * work where cases have many equations. It takes its cases from clauses, because the proof needs those as premises.
 */
package splinterview.solver.hull;
