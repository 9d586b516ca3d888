/**
 * Draws the scenes of {@link splinterview.explain.geometry}. Which lattice points are marked is decided exactly; floating
 * point only places them, relative to an exact origin near the middle of the picture.
 */
package splinterview.explain.figure.plot;
