/** Where formulas stand in their text, and what a reader has to say about it: conjuncts with their ranges, and warnings. */
package splinterview.syntax.source;
