/** The Strength view: why an interpolant is as strong as it is, and which others there are. */
package splinterview.ui.strength;
