/** The reader of SMT-LIB 2.6 scripts, with the interpolation commands of several solvers. */
package splinterview.syntax.smtlib;
