/** The input: RichTextFX editors for A and B, or for an SMT-LIB script, coloured by locality. */
package splinterview.ui.editor;
