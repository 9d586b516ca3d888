/**
 * Versions of program variables. A model checker writes a trace in static single assignment form, so that i0, i1 and i2
 * are one variable at different times. {@link splinterview.engine.versions.Versions} guesses that grouping, and {@link
 * splinterview.engine.versions.CutComparison} compares the interpolants of different cuts once the versions are removed.
 */
package splinterview.engine.versions;
