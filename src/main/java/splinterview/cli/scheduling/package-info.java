/** Runs queries side by side within their deadlines, and prints their responses in order. */
package splinterview.cli.scheduling;
