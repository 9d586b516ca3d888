/** The proof on screen: an inference tree that follows the selection, with folds, zoom and a minimap. */
package splinterview.ui.proof;
