/** The command line. Only {@code open} loads JavaFX. */
package splinterview.cli;
