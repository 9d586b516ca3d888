/**
 * From formulas to clauses: the Tseitin encoding, in the polarity-aware form of Plaisted and Greenbaum, over atoms in
 * one normal form.
 */
package splinterview.solver.encoding;
