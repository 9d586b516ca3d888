/**
 * All cuts of a sequence or tree at once: its parts, the interpolants that several systems or solvers put between them,
 * and what stops those from generalising.
 */
package splinterview.explain.cuts;
