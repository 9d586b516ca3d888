/** Reads linear constrained Horn clauses, as CHC-COMP writes them and in Z3's {@code rule} and {@code query} form. */
package splinterview.syntax.horn;
