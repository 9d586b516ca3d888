/** The teaching layer: steps, words, pictures and exports of a solution, with no window toolkit. */
package splinterview.explain;
