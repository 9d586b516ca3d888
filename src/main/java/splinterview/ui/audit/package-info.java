/** The audit of what is shown, run in the background, and the paper's two projections, stepped line by line. */
package splinterview.ui.audit;
