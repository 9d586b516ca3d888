package splinterview.logic;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;

/** A formula of quantifier-free Presburger arithmetic, with the paper's bounded quantifier. */
public sealed interface Formula
        permits Constraint, Junction, Formula.Truth, Formula.Stride, Formula.Proposition, Formula.Not, Formula.Exists {
    Formula TRUE = new Truth(true);
    Formula FALSE = new Truth(false);

    /** ⊤ or ⊥. */
    record Truth(boolean value) implements Formula {
        @Override
        public boolean equals(Object other) {
            return other instanceof Truth that && value == that.value;
        }

        @Override
        public int hashCode() {
            return Boolean.hashCode(value);
        }
    }

    /** {@code period ∣ term}, with a positive period. */
    record Stride(BigInteger period, Term term) implements Formula {
        @Override
        public boolean equals(Object other) {
            return other instanceof Stride that && period.equals(that.period) && term.equals(that.term);
        }

        @Override
        public int hashCode() {
            return 31 * period.hashCode() + term.hashCode();
        }
    }

    /** A Boolean variable. */
    record Proposition(Variable variable) implements Formula {
        @Override
        public boolean equals(Object other) {
            return other instanceof Proposition that && variable.equals(that.variable);
        }

        @Override
        public int hashCode() {
            return variable.hashCode();
        }
    }

    /** Made by {@link #not}, so never around an inequality, a truth value or another negation. */
    record Not(Formula body) implements Formula {
        @Override
        public boolean equals(Object other) {
            return other instanceof Not that && body.equals(that.body);
        }

        @Override
        public int hashCode() {
            return Interner.mix(7, body.hashCode());
        }
    }

    /** {@code ∃ index ∈ {from…to}. body}: a finite disjunction that is not written out. */
    record Exists(Variable index, BigInteger from, BigInteger to, Formula body) implements Formula {
        @Override
        public boolean equals(Object other) {
            return other instanceof Exists that
                    && index.equals(that.index)
                    && from.equals(that.from)
                    && to.equals(that.to)
                    && body.equals(that.body);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * (31 * index.hashCode() + from.hashCode()) + to.hashCode()) + body.hashCode();
        }
    }

    /** ⊤ or ⊥. */
    static Formula of(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** The conjunction, without ⊤ and repeats; ⊤ if there is no part. */
    static Formula and(Formula... parts) {
        return and(List.of(parts));
    }

    static Formula and(Collection<? extends Formula> parts) {
        return Junction.of(Junction.Connective.AND, parts);
    }

    /** The disjunction, without ⊥ and repeats; ⊥ if there is no part. */
    static Formula or(Formula... parts) {
        return or(List.of(parts));
    }

    static Formula or(Collection<? extends Formula> parts) {
        return Junction.of(Junction.Connective.OR, parts);
    }

    /** The negation. That of t ≤ 0 is the inequality −t + 1 ≤ 0, and a double negation cancels. */
    static Formula not(Formula formula) {
        if (formula instanceof Truth truth) {
            return of(!truth.value());
        }
        if (formula instanceof Constraint constraint && !constraint.isEquality()) {
            return Constraint.atMostZero(constraint.term().negate().plus(1));
        }
        return formula instanceof Not not ? not.body() : new Not(formula);
    }

    /** ¬premise ∨ conclusion. */
    static Formula implies(Formula premise, Formula conclusion) {
        return or(not(premise), conclusion);
    }

    /** The equivalence, written with ∧, ∨ and ¬. */
    static Formula iff(Formula left, Formula right) {
        return ite(left, right, not(right));
    }

    /** If-then-else on formulas; {@link Conditional} is that on terms. */
    static Formula ite(Formula condition, Formula then, Formula otherwise) {
        return and(implies(condition, then), or(condition, otherwise));
    }
}
