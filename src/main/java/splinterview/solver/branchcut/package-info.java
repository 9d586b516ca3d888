/**
 * The {@code fast} strategy: branch and cut in an LLL-reduced basis, with the same rules of proof as the Omega test.
 *
 * <p>A rational conflict is replayed as Sums. Otherwise variables are eliminated where that is exact and cheap, and a wide
 * polyhedron gives a model by rounding the centre of a cube inside it. What remains is thin in some direction, and
 * lattice reduction finds such directions. The simplex bounds each; a bound is tightened to a cut, and a direction
 * with several values is split.
 *
 * <p>It ends because the directions that it splits are bounded, and span all that are. Once they are fixed, the rest
 * of the polyhedron contains cubes of any size, and so an integer point.
 */
package splinterview.solver.branchcut;
