/**
 * Purification: strides, ceilings, conditionals and bounded quantifiers become linear constraints on fresh variables,
 * each local to its side. The hypotheses of a conjunction and the clauses of a Boolean problem both come through here.
 */
package splinterview.proof.purification;
