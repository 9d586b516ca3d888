/** The Geometry view, and the interactive plot that other views share with it. */
package splinterview.ui.geometry;
