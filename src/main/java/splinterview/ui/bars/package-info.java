/** The strips along the window's edges: the settings, the timeline and the answer. */
package splinterview.ui.bars;
