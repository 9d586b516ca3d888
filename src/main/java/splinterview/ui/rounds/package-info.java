/** The Rounds view: how interpolants prove a loop, or fail to, one unrolling after another. */
package splinterview.ui.rounds;
