/** The one way from a query to its guided and checked answers, for the library, the command line and the window. */
package splinterview.modelcheck.guide;
