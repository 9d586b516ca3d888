/** The library: {@link splinterview.Splinterview} takes a problem and gives the verdict, interpolants and proofs. */
package splinterview;
