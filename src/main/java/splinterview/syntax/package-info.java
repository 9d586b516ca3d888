/**
 * Text in and out: mathematics as people write it, problem files, and SMT-LIB.
 *
 * <p>A reader returns a value or throws a located {@link splinterview.syntax.SyntaxError}, and whatever a printer
 * writes, its reader reads back with the same meaning.
 */
package splinterview.syntax;
