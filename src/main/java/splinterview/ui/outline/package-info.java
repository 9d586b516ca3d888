/** The proof as an indented, numbered list whose steps open in place. */
package splinterview.ui.outline;
