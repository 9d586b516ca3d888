/**
 * The Omega test as textbooks teach it: a system of constraints that shrinks. The search records only the system at
 * each decision and the facts that it derives, so this package works out which facts leave, and why.
 */
package splinterview.explain.blackboard;
