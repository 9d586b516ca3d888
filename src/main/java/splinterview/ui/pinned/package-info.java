/** Two runs side by side. */
package splinterview.ui.pinned;
