/** What the readers and the writers agree on: the spelling of signs and names, and the meaning of the operators. */
package splinterview.syntax.notation;
