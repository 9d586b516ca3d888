package splinterview.logic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Σ aᵢxᵢ + c with integer coefficients. The symbols are sorted, and no coefficient is zero. */
public final class Term implements Comparable<Term> {
    public static final Term ZERO = new Term(new Symbol[0], new BigInteger[0], BigInteger.ZERO);

    private static final BigInteger MINUS_ONE = BigInteger.valueOf(-1);

    private final Symbol[] symbols;
    private final BigInteger[] coefficients;
    private final BigInteger constant;
    private int hash;

    private Term(Symbol[] symbols, BigInteger[] coefficients, BigInteger constant) {
        this.symbols = symbols;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    private static Term trimmed(Symbol[] symbols, BigInteger[] coefficients, int size, BigInteger constant) {
        return size == symbols.length
                ? new Term(symbols, coefficients, constant)
                : new Term(Arrays.copyOf(symbols, size), Arrays.copyOf(coefficients, size), constant);
    }

    /** The symbol with the coefficient 1, such as {@code Term.of(Variable.integer("x"))}. */
    public static Term of(Symbol symbol) {
        return new Term(new Symbol[] {symbol}, new BigInteger[] {BigInteger.ONE}, BigInteger.ZERO);
    }

    public static Term constant(long value) {
        return constant(BigInteger.valueOf(value));
    }

    public static Term constant(BigInteger value) {
        return ZERO.withConstant(value);
    }

    /** The constant c. */
    public BigInteger constant() {
        return constant;
    }

    /** k·s + l·t. */
    public static Term sum(BigInteger k, Term s, BigInteger l, Term t) {
        Symbol[] symbols = new Symbol[s.size() + t.size()];
        BigInteger[] coefficients = new BigInteger[symbols.length];
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < s.symbols.length || j < t.symbols.length) {
            int order =
                    i == s.symbols.length ? 1 : j == t.symbols.length ? -1 : Symbol.compare(s.symbols[i], t.symbols[j]);
            Symbol symbol = order <= 0 ? s.symbols[i] : t.symbols[j];
            BigInteger total = order < 0
                    ? product(k, s.coefficients[i++])
                    : order > 0
                            ? product(l, t.coefficients[j++])
                            : add(product(k, s.coefficients[i++]), product(l, t.coefficients[j++]));
            if (total.signum() != 0) {
                symbols[size] = symbol;
                coefficients[size++] = total;
            }
        }
        return trimmed(symbols, coefficients, size, add(product(k, s.constant), product(l, t.constant)));
    }

    private static BigInteger product(BigInteger factor, BigInteger a) {
        if (factor.equals(BigInteger.ONE)) {
            return a;
        }
        return factor.bitLength() + a.bitLength() < Long.SIZE - 1
                ? BigInteger.valueOf(factor.longValue() * a.longValue())
                : factor.multiply(a);
    }

    /** As with a product, {@code valueOf} shares the small results, so that a long proof holds no copies of them. */
    private static BigInteger add(BigInteger a, BigInteger b) {
        return Integers.isSmall(a) && Integers.isSmall(b)
                ? BigInteger.valueOf(a.longValue() + b.longValue())
                : a.add(b);
    }

    /** The number of symbols. */
    public int size() {
        return symbols.length;
    }

    /** The symbol at an index from 0 to {@link #size} − 1. */
    public Symbol symbol(int index) {
        return symbols[index];
    }

    /** The symbol at an index, in a term known to have only variables, such as a fact's. */
    public Variable variable(int index) {
        return (Variable) symbols[index];
    }

    public BigInteger coefficient(int index) {
        return coefficients[index];
    }

    /** The symbol's coefficient in this sum; 0 if it is no summand. */
    public BigInteger coefficient(Symbol symbol) {
        int index = indexOf(symbol);
        return index < 0 ? BigInteger.ZERO : coefficients[index];
    }

    private int indexOf(Symbol symbol) {
        return Arrays.binarySearch(symbols, symbol, Symbol::compare);
    }

    /** Whether the symbol is a summand. {@link Variables} also looks inside ceilings and conditionals. */
    public boolean contains(Symbol symbol) {
        return coefficient(symbol).signum() != 0;
    }

    public boolean isConstant() {
        return symbols.length == 0;
    }

    /** The gcd of the coefficients, without the constant; 0 for a constant term. */
    public BigInteger gcd() {
        BigInteger g = BigInteger.ZERO;
        for (int i = 0; i < size() && !g.equals(BigInteger.ONE); i++) {
            g = Integers.gcd(g, coefficients[i]);
        }
        return g;
    }

    /** The value of a term that has only variables, of which those not listed are 0. */
    public BigInteger value(Map<Variable, BigInteger> values) {
        BigInteger sum = constant;
        for (int i = 0; i < size(); i++) {
            sum = sum.add(coefficients[i].multiply(values.getOrDefault(variable(i), BigInteger.ZERO)));
        }
        return sum;
    }

    public Term plus(Term other) {
        return sum(BigInteger.ONE, this, BigInteger.ONE, other);
    }

    public Term plus(BigInteger c) {
        return withConstant(add(constant, c));
    }

    public Term plus(long c) {
        return plus(BigInteger.valueOf(c));
    }

    public Term minus(Term other) {
        return sum(BigInteger.ONE, this, MINUS_ONE, other);
    }

    public Term negate() {
        return times(MINUS_ONE);
    }

    public Term times(BigInteger k) {
        if (k.signum() == 0 || k.equals(BigInteger.ONE)) {
            return k.signum() == 0 ? ZERO : this;
        }
        BigInteger[] products = new BigInteger[coefficients.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = product(k, coefficients[i]);
        }
        return new Term(symbols, products, product(k, constant));
    }

    /** Divides by a number that divides every coefficient and the constant. */
    public Term divide(BigInteger g) {
        return g.equals(BigInteger.ONE) ? this : map(a -> Integers.quotient(a, g));
    }

    public Term withConstant(BigInteger c) {
        return c.equals(constant) ? this : new Term(symbols, coefficients, c);
    }

    /** The term without its constant. */
    public Term linear() {
        return withConstant(BigInteger.ZERO);
    }

    /** Tightens t ≤ 0, as the paper's 𝒯 does: the constant c becomes g⌈c/g⌉, where g is the {@link #gcd}. */
    public Term tight() {
        BigInteger g = gcd();
        return g.compareTo(BigInteger.ONE) <= 0
                ? this
                : withConstant(Integers.ceilDiv(constant, g).multiply(g));
    }

    /** Applies a function to the coefficients and the constant. */
    public Term map(UnaryOperator<BigInteger> function) {
        return mapCoefficients(function).withConstant(function.apply(constant));
    }

    Term mapCoefficients(UnaryOperator<BigInteger> function) {
        return select(symbol -> true, function);
    }

    /** Keeps the constant, and the symbols that pass the test. */
    public Term filter(Predicate<Symbol> keep) {
        return select(keep, UnaryOperator.identity());
    }

    /** The term with the symbol's summand left out. */
    public Term without(Symbol symbol) {
        int index = indexOf(symbol);
        return index < 0 ? this : new Term(removed(symbols, index), removed(coefficients, index), constant);
    }

    private static <T> T[] removed(T[] items, int index) {
        T[] rest = Arrays.copyOf(items, items.length - 1);
        System.arraycopy(items, index + 1, rest, index, rest.length - index);
        return rest;
    }

    /** Replaces a symbol where it stands in this sum; {@link Substitution} also reaches inside symbols. */
    public Term replace(Symbol symbol, Term value) {
        BigInteger k = coefficient(symbol);
        return k.signum() == 0 ? this : sum(BigInteger.ONE, without(symbol), k, value);
    }

    private Term select(Predicate<Symbol> keep, UnaryOperator<BigInteger> function) {
        Symbol[] kept = new Symbol[size()];
        BigInteger[] values = new BigInteger[size()];
        int size = 0;
        for (int i = 0; i < size(); i++) {
            BigInteger value = keep.test(symbols[i]) ? function.apply(coefficients[i]) : BigInteger.ZERO;
            if (value.signum() != 0) {
                kept[size] = symbols[i];
                values[size++] = value;
            }
        }
        return trimmed(kept, values, size, constant);
    }

    @Override
    public int compareTo(Term other) {
        int order = Arrays.compare(symbols, other.symbols, Symbol::compare);
        order = order != 0 ? order : Arrays.compare(coefficients, other.coefficients);
        return order != 0 ? order : constant.compareTo(other.constant);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Term that
                        && constant.equals(that.constant)
                        && Arrays.equals(coefficients, that.coefficients)
                        && Arrays.equals(symbols, that.symbols));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            int mixed = Interner.mix(1, constant.hashCode());
            for (int i = 0; i < size(); i++) {
                mixed = Interner.mix(Interner.mix(mixed, symbols[i].hashCode()), coefficients[i].hashCode());
            }
            hash = mixed;
        }
        return hash;
    }

    /** For diagnostics; what users read comes from the printers. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            text.append(coefficients[i]).append('·').append(symbols[i]).append(" + ");
        }
        return text.append(constant).toString();
    }

    /** Adds up many summands in n log n time. */
    public static final class Builder {
        private final Map<Symbol, BigInteger> sum = new TreeMap<>(Symbol::compare);
        private BigInteger constant = BigInteger.ZERO;

        public Builder add(BigInteger k, Symbol symbol) {
            sum.merge(symbol, k, Term::add);
            return this;
        }

        public Builder add(BigInteger k, Term term) {
            for (int i = 0; i < term.size(); i++) {
                add(product(k, term.coefficients[i]), term.symbols[i]);
            }
            constant = Term.add(constant, product(k, term.constant));
            return this;
        }

        public Term build() {
            sum.values().removeIf(k -> k.signum() == 0);
            return new Term(sum.keySet().toArray(new Symbol[0]), sum.values().toArray(new BigInteger[0]), constant);
        }
    }
}
