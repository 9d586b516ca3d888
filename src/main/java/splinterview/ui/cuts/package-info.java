/** The Cuts view: the parts of a sequence or tree in one column, with the interpolants between them. */
package splinterview.ui.cuts;
