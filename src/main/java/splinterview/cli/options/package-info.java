/** The flags that several commands share. */
package splinterview.cli.options;
