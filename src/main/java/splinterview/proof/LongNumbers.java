package splinterview.proof;

import splinterview.logic.Term;

/** What arithmetic on very long integers costs. A loop adds this to its ticks, so that a time limit holds for them too. */
public final class LongNumbers {
    /** The gcd of two numbers of k times this length takes about k² microseconds. */
    private static final int BITS_PER_TICK = 512;

    private LongNumbers() {}

    /** The ticks for a gcd or a division at this length; 0 for ordinary numbers. */
    public static long ticks(int bits) {
        long length = bits / BITS_PER_TICK;
        return length * length;
    }

    /** The ticks for normalising a term. */
    public static long ticks(Term term) {
        long ticks = ticks(term.constant().bitLength());
        for (int i = 0; i < term.size(); i++) {
            ticks += ticks(term.coefficient(i).bitLength());
        }
        return ticks;
    }
}
