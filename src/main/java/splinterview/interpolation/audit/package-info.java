/**
 * Checks what the systems claim, with the prover and not with their rules.
 *
 * <p>{@link splinterview.interpolation.audit.Craig} tests any formula against Definition 1. {@link splinterview.interpolation.audit.Audit} tests
 * each node of an annotated proof against its own definition; a node can fail while the root is right. Where the root
 * is wrong, {@link splinterview.interpolation.audit.UnsoundStep} finds the step that made it so. {@link SequenceAudit} judges all cuts of a query, and {@link SolverAnswers} reads another solver's
 * candidates. A check that runs out of budget is
 * undecided, which counts neither for nor against.
 */
package splinterview.interpolation.audit;
