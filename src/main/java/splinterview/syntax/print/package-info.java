/**
 * The writers behind {@link splinterview.syntax.Printer} and {@link splinterview.syntax.SmtPrinter}. Both take time
 * linear in the graph of a formula, because a long part that is used twice gets a name.
 */
package splinterview.syntax.print;
