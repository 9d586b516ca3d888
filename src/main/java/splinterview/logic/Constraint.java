package splinterview.logic;

/** {@code t ≤ 0} or {@code t = 0}, exactly as given: nothing is folded or normalised. */
public record Constraint(Term term, Relation relation) implements Formula {
    /** t ≤ 0. For s ≤ t, give {@code s.minus(t)}. */
    public static Constraint atMostZero(Term term) {
        return new Constraint(term, Relation.AT_MOST);
    }

    /** t = 0. */
    public static Constraint zero(Term term) {
        return new Constraint(term, Relation.EQUAL);
    }

    public boolean isEquality() {
        return relation == Relation.EQUAL;
    }

    /** The same relation on another term. */
    public Constraint with(Term other) {
        return new Constraint(other, relation);
    }

    /** An inequality without its constant, or an equality itself: of two with one direction, one implies the other. */
    public Constraint direction() {
        return isEquality() ? this : with(term.linear());
    }

    /** Whether no integers satisfy it: a false constant, or an equality whose gcd does not divide its constant. */
    public boolean isContradiction() {
        return term.isConstant()
                ? !relation.holds(term.constant().signum())
                : isEquality() && !Integers.divides(term.gcd(), term.constant());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Constraint that && relation == that.relation && term.equals(that.term);
    }

    /** Avoids the enum's identity hash, so that hash tables iterate alike in every run. */
    @Override
    public int hashCode() {
        return Interner.mix(term.hashCode(), relation.sign().hashCode());
    }

    @Override
    public String toString() {
        return term + " " + relation.sign() + " 0";
    }
}
