/** The user's notes on steps, and the title and note of the problem. */
package splinterview.ui.notes;
