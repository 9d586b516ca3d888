/**
 * What each step of a search looks like, in exact arithmetic. A {@link splinterview.explain.geometry.Scene} is a stack of
 * lines, regions and sets of lattice points in any number of dimensions; a {@link splinterview.explain.geometry.Slice} cuts a
 * plane or a line through it. Nothing here knows of pixels.
 */
package splinterview.explain.geometry;
