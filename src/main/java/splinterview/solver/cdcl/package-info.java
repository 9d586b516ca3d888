/**
 * DPLL(T): conflict-driven clause learning (CDCL) over Boolean structure, with a logged resolution proof.
 *
 * <p>The {@link splinterview.solver.encoding.TseitinEncoder} turns each side into clauses over propositions and normalised constraints.
 * The search assigns literals, and hands each one that some clause can use to an incremental simplex; a rational
 * conflict is a lemma. When all clauses hold and the simplex's point does not round to a solution, a complete integer procedure
 * decides the literals that the clauses need, and the core of its refutation is a lemma too. All atoms are made before the
 * search, so there are finitely many clauses to learn, and it ends.
 *
 * <p>A problem that resists a short search is given two aids against exponential proofs: {@link
 * splinterview.solver.hull.Hulls} and {@link splinterview.solver.cdcl.TransitivityLemmas}. The proof derives those that
 * it uses, so the checker replays them.
 *
 * <p>Inside the package, atom number a has the literals 2a and, for its negation, 2a + 1.
 */
package splinterview.solver.cdcl;
