/** Judges the guess of a student at a partial interpolant. */
package splinterview.explain.guess;
