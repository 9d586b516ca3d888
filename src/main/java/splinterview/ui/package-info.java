/** The window's shell: it starts JavaFX, lays out the views around one workspace, and holds the menus. */
package splinterview.ui;
