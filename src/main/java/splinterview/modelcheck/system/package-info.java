/**
 * Transition systems with locations: what typed loops, linear Horn clauses and the repeated steps of a sequence all
 * become. A {@link splinterview.modelcheck.system.Transition} is a relation, as the user wrote it. A {@link
 * splinterview.modelcheck.system.GuardedCommand} is one of its cases solved for the next state, which is the form that
 * composes, runs, and maps a formula back through a step by substitution.
 */
package splinterview.modelcheck.system;
