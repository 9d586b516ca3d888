/** The view in which the user takes over the search. */
package splinterview.ui.steering;
