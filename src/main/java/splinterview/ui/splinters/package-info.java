/** The Splinters view: each split with its branches, the table of elimination orders, and the sweep. */
package splinterview.ui.splinters;
