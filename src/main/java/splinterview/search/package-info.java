/** What every arithmetic search has in common: its verdict, the record of its steps, and a user's choices. */
package splinterview.search;
