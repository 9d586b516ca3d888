package splinterview.solver.simplex;

import java.math.BigInteger;

/** A constraint that one {@link Simplex} has prepared, so that assuming it again and again is cheap. */
public final class Bound<T> {
    final T tag;
    final Column column;
    final HybridInt value;
    /** The constraint's term is sign · (column − value). */
    final int sign;

    final boolean equality;

    Bound(T tag, Column column, HybridInt value, int sign, boolean equality) {
        this.tag = tag;
        this.column = column;
        this.value = value;
        this.sign = sign;
        this.equality = equality;
    }

    /** The share that contributes k · (column − value) to a sum. */
    Farkas.Summand<T> times(HybridInt k) {
        BigInteger factor = k.big();
        return new Farkas.Summand<>(tag, sign > 0 ? factor : factor.negate());
    }
}
