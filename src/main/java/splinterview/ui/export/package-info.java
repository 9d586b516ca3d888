/** The dialog behind File ▸ Export. */
package splinterview.ui.export;
