package splinterview.syntax.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Ceiling;
import splinterview.logic.Integers;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** A term arranged for printing, in which a ceiling may have become a floor or a remainder. */
record PrintedSum(List<Summand> summands, BigInteger constant) {
    private static final Pattern VERSION = Pattern.compile("[_@#!.]?[0-9]*'*$");

    /** What a coefficient multiplies. */
    sealed interface Factor {}

    record Plain(Symbol symbol) implements Factor {}

    record Floor(Term numerator, BigInteger divisor) implements Factor {}

    record Remainder(Term numerator, BigInteger divisor) implements Factor {}

    record Summand(BigInteger coefficient, Factor factor) {
        Summand negate() {
            return new Summand(coefficient.negate(), factor);
        }
    }

    static PrintedSum of(Term term) {
        List<Summand> summands = new ArrayList<>(term.size());
        for (int i = 0; i < term.size(); i++) {
            summands.add(new Summand(term.coefficient(i), new Plain(term.symbol(i))));
        }
        return new PrintedSum(summands, term.constant());
    }

    /** Writes t + d⌈−t/d⌉ as t mod d, for the ceilings that pass the test. */
    static PrintedSum withRemainders(Term term, Predicate<Symbol> open) {
        List<Summand> remainders = new ArrayList<>();
        Term rest = term;
        for (int i = term.size() - 1; i >= 0; i--) {
            if (term.symbol(i) instanceof Ceiling ceiling && open.test(ceiling)) {
                BigInteger d = ceiling.divisor();
                BigInteger[] k = rest.coefficient(ceiling).divideAndRemainder(d);
                Term n = ceiling.numerator();
                if (k[0].signum() != 0 && k[1].signum() == 0 && cancels(rest, k[0], n)) {
                    // d⌈n/d⌉ − n = (−n) mod d = d − 1 − ((n − 1) mod d)
                    rest = Term.sum(BigInteger.ONE, rest.without(ceiling), k[0], n);
                    Term shifted = rest.plus(k[0].multiply(d.subtract(BigInteger.ONE)));
                    int gain = clutter(rest, n.negate(), d) - clutter(shifted, n.plus(-1), d);
                    if (gain == 0 && !rest.isConstant()) {
                        gain = rest.constant()
                                .abs()
                                .compareTo(shifted.constant().abs());
                    }
                    boolean mirrored =
                            gain > 0 || (gain == 0 && n.coefficient(0).signum() > 0);
                    Term t = mirrored ? n.plus(-1) : n.negate();
                    rest = mirrored ? shifted : rest;
                    remainders.add(new Summand(
                            mirrored ? k[0].negate() : k[0],
                            new Remainder(t.withConstant(t.constant().mod(d)), d)));
                }
            }
        }
        List<Summand> summands = new ArrayList<>(of(rest).summands());
        summands.addAll(remainders);
        return new PrintedSum(summands, rest.constant());
    }

    /**
     * A score for choosing between the two forms of a remainder; the lower reads better. {@code x = (y − z) mod 12} beats
     * {@code x + (z − y + 11) mod 12 = 11}, and {@code (y + 3) mod 4 ≥ 2} beats {@code −y mod 4 ≤ 1}.
     */
    private static int clutter(Term rest, Term numerator, BigInteger divisor) {
        int outer = rest.constant().signum() == 0 ? 0 : rest.isConstant() ? 2 : 3;
        int inner = numerator.constant().mod(divisor).signum() == 0 ? 0 : 2;
        boolean negative = rest.isConstant()
                && IntStream.range(0, numerator.size())
                        .allMatch(i -> numerator.coefficient(i).signum() < 0);
        return outer + inner + (negative ? 3 : 0);
    }

    /** Whether adding k·n removes all of n's symbols from the term. */
    private static boolean cancels(Term term, BigInteger k, Term n) {
        for (int i = 0; i < n.size(); i++) {
            if (term.coefficient(n.symbol(i)).add(k.multiply(n.coefficient(i))).signum() != 0) {
                return false;
            }
        }
        return true;
    }

    /** Writes −⌈−t/d⌉ as ⌊t/d⌋, for the ceilings that pass the test. */
    PrintedSum withFloors(Predicate<Symbol> open) {
        List<Summand> result = new ArrayList<>();
        for (Summand summand : summands) {
            if (summand.factor() instanceof Plain plain
                    && plain.symbol() instanceof Ceiling ceiling
                    && open.test(ceiling)
                    && ceiling.numerator().coefficient(0).signum() < 0) {
                Floor floor = new Floor(ceiling.numerator().negate(), ceiling.divisor());
                result.add(new Summand(summand.coefficient().negate(), floor));
            } else {
                result.add(summand);
            }
        }
        return new PrintedSum(result, constant);
    }

    PrintedSum negate() {
        return new PrintedSum(summands.stream().map(Summand::negate).toList(), constant.negate());
    }

    PrintedSum withConstant(BigInteger other) {
        return new PrintedSum(summands, other);
    }

    /** The summands whose coefficient has this sign, and no constant. */
    PrintedSum withSign(int signum) {
        return new PrintedSum(
                summands.stream()
                        .filter(summand -> summand.coefficient().signum() == signum)
                        .toList(),
                BigInteger.ZERO);
    }

    /** The same sum with its first positive summand in front, as in y − x. */
    PrintedSum withPositiveFirst() {
        List<Summand> result = new ArrayList<>(summands);
        summands.stream()
                .filter(summand -> summand.coefficient().signum() > 0)
                .findFirst()
                .ifPresent(first -> {
                    result.remove(first);
                    result.add(0, first);
                });
        return new PrintedSum(result, constant);
    }

    /**
     * For an equation, whose positive summands go on the left. A variable that is alone on its side comes first, as in
     * j = 2i and k = i + j; of two versions of a variable it is the later, as in x₁ = x₀ − 2, and of two others the one that makes the constant positive.
     */
    boolean readsBetterNegated() {
        Variable left = withSign(1).loneVariable();
        Variable right = withSign(-1).loneVariable();
        if (left != null && right != null && stem(left).equals(stem(right))) {
            return left.compareTo(right) < 0;
        }
        if (left != null && right != null && constant.signum() != 0) {
            return constant.signum() > 0;
        }
        return (left == null) == (right == null) ? leadsNegative() : left == null;
    }

    private @Nullable Variable loneVariable() {
        return summands.size() == 1
                        && Integers.isUnit(summands.get(0).coefficient())
                        && summands.get(0).factor() instanceof Plain plain
                        && plain.symbol() instanceof Variable variable
                ? variable
                : null;
    }

    private static String stem(Variable variable) {
        return VERSION.matcher(variable.name()).replaceFirst("");
    }

    boolean leadsNegative() {
        return !summands.isEmpty() && summands.get(0).coefficient().signum() < 0;
    }
}
