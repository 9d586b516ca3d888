/** The Dependencies view: the whole derivation as a graph, drawn by GraphStream. */
package splinterview.ui.dependencies;
