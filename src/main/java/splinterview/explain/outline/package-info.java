/**
 * A proof at three levels of detail. An {@link splinterview.explain.outline.Outline} groups the rules of a search, or
 * the clauses of a resolution proof, into steps that open into finer ones. Every rule lies in exactly one step of each
 * level, and a step uses only earlier steps.
 */
package splinterview.explain.outline;
