package splinterview.solver.simplex;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Integers;
import splinterview.proof.LongNumbers;

/** A sparse vector of integers, sorted by column. Its entries are machine words unless one of them is too long. */
final class SparseVector {
    private static final long[] NO_WORDS = {};

    static final SparseVector EMPTY = new SparseVector(0, new int[0], NO_WORDS, null, 0);

    private final int size;
    private final int[] columns;
    private final long[] small;
    private final BigInteger @Nullable [] big;
    /** An upper bound on the length of every entry. */
    private final int bits;

    private SparseVector(int size, int[] columns, long[] small, BigInteger @Nullable [] big, int bits) {
        this.size = size;
        this.columns = columns;
        this.small = small;
        this.big = big;
        this.bits = bits;
    }

    static SparseVector unit(int column) {
        return new SparseVector(1, new int[] {column}, new long[] {1}, null, 1);
    }

    static SparseVector of(SortedMap<Integer, BigInteger> entries) {
        int[] columns = new int[entries.size()];
        int size = 0;
        for (int column : entries.keySet()) {
            columns[size++] = column;
        }
        return of(size, columns, entries.values().toArray(new BigInteger[0]));
    }

    private static SparseVector of(int size, int[] columns, BigInteger[] entries) {
        int bits = 0;
        for (int i = 0; i < size; i++) {
            bits = Math.max(bits, entries[i].bitLength() + 1);
        }
        if (bits > HybridInt.SMALL_BITS) {
            return new SparseVector(size, columns, NO_WORDS, entries, bits);
        }
        long[] words = new long[size];
        Arrays.setAll(words, i -> entries[i].longValue());
        return new SparseVector(size, columns, words, null, bits);
    }

    int size() {
        return size;
    }

    /** About the microseconds that a pass over the entries takes. */
    long cost() {
        return 1 + (big == null ? size / 64 : size * (1 + bits / 256 + LongNumbers.ticks(bits)) / 2);
    }

    int column(int index) {
        return columns[index];
    }

    /** Negative if the column's entry is zero. */
    int indexOf(int column) {
        return Arrays.binarySearch(columns, 0, size, column);
    }

    HybridInt entry(int index) {
        return big == null ? HybridInt.of(small[index]) : HybridInt.of(big[index]);
    }

    int signum(int index) {
        return big == null ? Long.signum(small[index]) : big[index].signum();
    }

    private BigInteger bigEntry(int index) {
        return big == null ? BigInteger.valueOf(small[index]) : big[index];
    }

    /** k·this + l·other without the dropped column, for k, l ≠ 0. Reports the columns that this vector lacked. */
    SparseVector combine(HybridInt k, HybridInt l, SparseVector other, int dropped, IntConsumer gained) {
        return Math.max(k.bits() + bits, l.bits() + other.bits) < HybridInt.SMALL_BITS
                        && Math.max(k.bits(), l.bits()) <= HybridInt.SMALL_BITS
                ? combineWords(k.small(), l.small(), other, dropped, gained)
                : combineBig(k.big(), l.big(), other, dropped, gained);
    }

    private SparseVector combineWords(long k, long l, SparseVector other, int dropped, IntConsumer gained) {
        int[] merged = new int[size + other.size];
        long[] entries = new long[merged.length];
        long magnitude = 0;
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < size || j < other.size) {
            int mine = i < size ? columns[i] : Integer.MAX_VALUE;
            int theirs = j < other.size ? other.columns[j] : Integer.MAX_VALUE;
            long entry = (mine <= theirs ? k * small[i++] : 0) + (theirs <= mine ? l * other.small[j++] : 0);
            int column = Math.min(mine, theirs);
            if (entry != 0 && column != dropped) {
                merged[count] = column;
                entries[count++] = entry;
                magnitude |= Math.abs(entry);
                if (theirs < mine) {
                    gained.accept(column);
                }
            }
        }
        return new SparseVector(count, merged, entries, null, HybridInt.bits(magnitude));
    }

    private SparseVector combineBig(BigInteger k, BigInteger l, SparseVector other, int dropped, IntConsumer gained) {
        int[] merged = new int[size + other.size];
        BigInteger[] entries = new BigInteger[merged.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < size || j < other.size) {
            int mine = i < size ? columns[i] : Integer.MAX_VALUE;
            int theirs = j < other.size ? other.columns[j] : Integer.MAX_VALUE;
            BigInteger entry = mine <= theirs ? k.multiply(bigEntry(i++)) : BigInteger.ZERO;
            entry = theirs <= mine ? entry.add(l.multiply(other.bigEntry(j++))) : entry;
            int column = Math.min(mine, theirs);
            if (entry.signum() != 0 && column != dropped) {
                merged[count] = column;
                entries[count++] = entry;
                if (theirs < mine) {
                    gained.accept(column);
                }
            }
        }
        return of(count, merged, entries);
    }

    /** The gcd of the entries and a positive number. */
    HybridInt gcd(HybridInt with) {
        if (big == null && with.bits() <= HybridInt.SMALL_BITS) {
            long g = with.small();
            for (int i = 0; i < size && g != 1; i++) {
                g = Integers.gcd(small[i], g);
            }
            return HybridInt.of(g);
        }
        BigInteger g = with.big();
        for (int i = 0; i < size && !g.equals(BigInteger.ONE); i++) {
            g = HybridInt.gcd(g, bigEntry(i));
        }
        return HybridInt.of(g);
    }

    /** Divides by a divisor of every entry. */
    SparseVector divide(HybridInt g) {
        if (big != null) {
            BigInteger divisor = g.big();
            BigInteger[] entries = new BigInteger[size];
            Arrays.setAll(entries, i -> bigEntry(i).divide(divisor));
            return of(size, columns, entries);
        }
        long[] entries = new long[size];
        long magnitude = 0;
        for (int i = 0; i < size; i++) {
            entries[i] = small[i] / g.small();
            magnitude |= Math.abs(entries[i]);
        }
        return new SparseVector(size, columns, entries, null, HybridInt.bits(magnitude));
    }
}
