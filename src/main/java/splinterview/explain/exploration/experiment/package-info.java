/** Runs one problem many times, with another order of elimination or another value of one number. */
package splinterview.explain.exploration.experiment;
