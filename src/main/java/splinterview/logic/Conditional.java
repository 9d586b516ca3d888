package splinterview.logic;

import java.util.concurrent.atomic.AtomicLong;

/** The integer {@code ite(condition, then, otherwise)}. */
public final class Conditional implements Symbol {
    private static final Interner<Conditional> ALL = new Interner<>();
    private static final AtomicLong MADE = new AtomicLong();

    private final Formula condition;
    private final Term then;
    private final Term otherwise;
    private final int hash;
    /** Orders two conditionals whose hashes collide. */
    private final long serial = MADE.incrementAndGet();

    private Conditional(Formula condition, Term then, Term otherwise) {
        this.condition = condition;
        this.then = then;
        this.otherwise = otherwise;
        this.hash = Interner.mix(Interner.mix(condition.hashCode() + 1, then.hashCode()), otherwise.hashCode());
    }

    /** The conditional as a term; a branch, if the condition is constant or the branches are equal. */
    public static Term of(Formula condition, Term then, Term otherwise) {
        if (condition.equals(Formula.TRUE) || then.equals(otherwise)) {
            return then;
        }
        return condition.equals(Formula.FALSE)
                ? otherwise
                : Term.of(ALL.intern(new Conditional(condition, then, otherwise)));
    }

    /** |t|. */
    public static Term abs(Term t) {
        return t.isConstant() ? Term.constant(t.constant().abs()) : of(Constraint.atMostZero(t), t.negate(), t);
    }

    public Formula condition() {
        return condition;
    }

    public Term then() {
        return then;
    }

    public Term otherwise() {
        return otherwise;
    }

    int order(Conditional other) {
        return hash != other.hash ? Integer.compare(hash, other.hash) : Long.compare(serial, other.serial);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Conditional that
                        && hash == that.hash
                        && condition.equals(that.condition)
                        && then.equals(that.then)
                        && otherwise.equals(that.otherwise));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "ite(" + condition + ", " + then + ", " + otherwise + ")";
    }
}
