/**
 * Candidates for a sequence or tree of interpolants, by abstract interpretation in the interval and octagon domains.
 *
 * <p>A resolution proof follows every path through a branching sequence, so its interpolants grow with the number of
 * paths. A few bounds that hold on all paths often suffice. Nothing here is trusted: each candidate is proved afterwards.
 */
package splinterview.interpolation.bounds;
