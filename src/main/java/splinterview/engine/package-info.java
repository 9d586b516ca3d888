/**
 * From a problem to its answer: picks the search, checks what it finds, interpolates and simplifies. {@link
 * splinterview.engine.SolvedQuery} does so for all cuts of a sequence or a tree.
 */
package splinterview.engine;
