/** Paints figures on a JavaFX canvas, and turns the mouse into pan, zoom and picks. */
package splinterview.ui.canvas;
