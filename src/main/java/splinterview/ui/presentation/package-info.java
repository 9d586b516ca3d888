/** One step at a time in large type, for a projector. */
package splinterview.ui.presentation;
