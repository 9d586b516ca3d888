/**
 * The state of the window, as observable values that hold no control. {@link splinterview.ui.model.Workspace} is the
 * hub: every view reads the problem, the solution and the one selection from it. Use it on the JavaFX thread only.
 */
package splinterview.ui.model;
