package splinterview.search;

/** A choice open to the Omega test. It names facts by position in {@link Step#system}, so it can be saved. */
public sealed interface Move {
    /** Use an equality to eliminate the variable in which it has its smallest coefficient. */
    record Pivot(int equality) implements Move {}

    /** Project a variable, given by its position among the sorted variables of the system. */
    record Project(int variable) implements Move {}

    /** Apply Splin to a bound. */
    record Splinter(int bound, int s) implements Move {}
}
