/** What a user does with a proof: stepping through it, steering it, taking notes, saving it, and varying its input. */
package splinterview.explain.exploration;
