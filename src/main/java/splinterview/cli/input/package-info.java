/** Files and pipes, read as the commands that need an answer. */
package splinterview.cli.input;
