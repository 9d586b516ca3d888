/** The proof on screen: an inference tree that follows the selection, with folds and zoom. */
package splinterview.ui.proof;
