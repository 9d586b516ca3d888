/** Decision procedures for integer arithmetic. Each gives a model or a proof, and none knows of interpolants. */
package splinterview.solver;
