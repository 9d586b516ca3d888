/** The reply to a query, and its text in each format. */
package splinterview.cli.output;
