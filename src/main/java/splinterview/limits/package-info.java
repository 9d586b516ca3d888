/** Bounds on time, work and memory. Every long loop ticks a {@link splinterview.limits.Budget}. */
package splinterview.limits;
