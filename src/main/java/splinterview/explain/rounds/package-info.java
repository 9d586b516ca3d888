/** The rounds of model checking a loop, in words and pictures, and the comparison of systems on one loop. */
package splinterview.explain.rounds;
