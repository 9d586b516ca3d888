/** Starts the window, in a second process with a class archive where that is faster. */
package splinterview.cli.launch;
