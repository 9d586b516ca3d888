/** What each step did and why, in plain words and with the step's own numbers. */
package splinterview.explain.narration;
