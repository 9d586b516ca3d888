package splinterview.logic;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** A pair (A, B). Each side is the conjunction of its assertions. */
public record Problem(List<Assertion> a, List<Assertion> b) {
    public Problem {
        a = List.copyOf(a);
        b = List.copyOf(b);
    }

    /** The pair with one assertion on each side. */
    public static Problem of(Formula a, Formula b) {
        return new Problem(List.of(Assertion.of(a)), List.of(Assertion.of(b)));
    }

    public List<Assertion> assertions(Side side) {
        return side == Side.A ? a : b;
    }

    /** The conjunction of a side's assertions. */
    public Formula formula(Side side) {
        return Formula.and(assertions(side).stream().map(Assertion::formula).toList());
    }

    /** Which variables are local to a side, and which are shared. */
    public Locality locality() {
        return new Locality(variables(Side.A), variables(Side.B));
    }

    /** The variables of both sides. */
    public SortedSet<Variable> variables() {
        SortedSet<Variable> all = new TreeSet<>(variables(Side.A));
        all.addAll(variables(Side.B));
        return all;
    }

    private Set<Variable> variables(Side side) {
        Set<Variable> all = new HashSet<>();
        assertions(side).forEach(assertion -> all.addAll(assertion.variables()));
        return all;
    }
}
