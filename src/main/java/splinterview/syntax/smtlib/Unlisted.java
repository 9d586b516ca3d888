package splinterview.syntax.smtlib;

/** Where the assertions go that {@code get-interpolants} does not list. */
public enum Unlisted {
    /** They hold on both sides of every cut, as in SMTInterpol. */
    BACKGROUND,
    /** They join the last partition, as in OpenSMT and Princess. */
    LAST
}
