/** Small controls that many views share. */
package splinterview.ui.widgets;
