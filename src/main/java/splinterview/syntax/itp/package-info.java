/** The reader of problem files: mathematics as people type it. */
package splinterview.syntax.itp;
