/**
 * Pictures as plain shapes and styled text, with no toolkit: the screen, SVG, PNG and TikZ all draw these. Lengths are
 * in pixels, y grows downwards, and a colour is an {@link splinterview.explain.figure.Ink} until a palette is chosen.
 */
package splinterview.explain.figure;
