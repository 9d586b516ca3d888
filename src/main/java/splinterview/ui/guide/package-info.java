/** Guides and blame in the window: what is in force, how to change it, and where an atom comes from. */
package splinterview.ui.guide;
