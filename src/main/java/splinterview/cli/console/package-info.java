/** The process and its surroundings: arguments, streams, encodings, failures and exit codes. */
package splinterview.cli.console;
