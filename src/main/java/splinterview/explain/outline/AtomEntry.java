package splinterview.explain.outline;

import splinterview.logic.Formula;

/**
 * Where an atom of the interpolant enters the proof.
 *
 * @param atom as the simplified interpolant has it, with its sign
 * @param rule the first rule that puts its source into a partial interpolant
 * @param source the atom that the rule puts there
 * @param exact whether the source is the atom or its negation; otherwise the simplifier made the atom from it, or from
 *     it and others, and it is the nearest match
 */
public record AtomEntry(Formula atom, int rule, Formula source, boolean exact) {}
