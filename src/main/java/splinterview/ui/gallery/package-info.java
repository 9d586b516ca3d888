/** The samples, in teaching order. */
package splinterview.ui.gallery;
