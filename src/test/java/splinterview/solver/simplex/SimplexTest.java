package splinterview.solver.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Checker;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Refutation;
import splinterview.testing.Z3;

/** Every answer comes with a certificate, a point or multipliers, and these tests check it by plain arithmetic. */
class SimplexTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final Term X = Term.of(Variable.integer("x"));
    private static final Term Y = Term.of(Variable.integer("y"));

    @ParameterizedTest(name = "coefficients of {0} bits")
    @ValueSource(ints = {1, 3, 20, 31, 62, 63, 64, 100})
    void certifiesEveryAnswerWhileConstraintsComeAndGo(int bits) {
        Random random = new Random(bits);
        int conflicts = 0;
        int optima = 0;
        for (int round = 0; round < 10; round++) {
            Simplex<Fact> simplex = new Simplex<>();
            List<Fact> assumed = new ArrayList<>();
            // Every other tableau is large, so that the rows of variables fall dormant too.
            for (int i = 0; i < 200 * (round % 2); i++) {
                Constraint unused = Constraint.atMostZero(Term.of(Variable.integer("unused" + i)));
                simplex.prepare(unused, fact(unused));
            }
            List<Term> terms = new ArrayList<>();
            for (int i = 0; i < 14; i++) {
                terms.add(i < 2 ? Term.of(Variable.integer("x" + i)) : term(random, 2 + round % 5, bits));
            }
            for (int step = 0; step < 50; step++) {
                Term t = terms.get(random.nextInt(terms.size())).plus(number(random, bits + 1));
                t = random.nextBoolean() ? t : t.negate();
                Fact fact = fact(random.nextInt(8) == 0 ? Constraint.zero(t) : Constraint.atMostZero(t));
                simplex.push();
                simplex.assume(fact.shown(), fact);
                assumed.add(fact);
                Optional<Farkas<Fact>> conflict = simplex.check(BUDGET);
                if (conflict.isPresent()) {
                    conflicts++;
                    assertRefutes(conflict.get(), assumed);
                    for (int pops = 1 + random.nextInt(assumed.size()); pops > 0; pops--) {
                        simplex.pop();
                        assumed.remove(assumed.size() - 1);
                    }
                } else {
                    optima += isMaximised(simplex, terms.get(random.nextInt(terms.size())), assumed) ? 1 : 0;
                    assertSatisfies(simplex, assumed);
                }
            }
        }
        assertThat(conflicts).isGreaterThan(20);
        assertThat(optima).isGreaterThan(20);
    }

    @Test
    void callsATermUnboundedJustWhenZ3FindsARay() {
        Random random = new Random(7);
        int unbounded = 0;
        for (int round = 0; round < 60; round++) {
            Simplex<Integer> simplex = new Simplex<>();
            List<Formula> cone = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                Term t = term(random, 3, 3);
                simplex.assume(Constraint.atMostZero(t.plus(-random.nextInt(5))), i);
                cone.add(Constraint.atMostZero(t));
            }
            Term objective = term(random, 3, 3);
            boolean ray = Z3.satisfiable(
                    Formula.and(cone), Constraint.atMostZero(objective.negate().plus(1)));
            assertThat(simplex.maximise(objective, BUDGET).isEmpty()).isEqualTo(ray);
            unbounded += ray ? 1 : 0;
        }
        assertThat(unbounded).isBetween(10, 50);
    }

    @Test
    void refutesALongChainWithoutFillingTheTableau() {
        int length = 1000;
        Simplex<Integer> simplex = new Simplex<>();
        for (int i = 0; i < length; i++) {
            Term step = Term.of(Variable.integer("x" + i)).minus(Term.of(Variable.integer("x" + (i + 1) % length)));
            simplex.assume(Constraint.atMostZero(step.plus(1)), i);
        }
        Budget budget = BUDGET.part(100L * length);
        assertThat(simplex.check(budget).orElseThrow().tags()).hasSize(length);
    }

    @Test
    void findsAFractionalCorner() {
        Simplex<String> simplex = new Simplex<>();
        simplex.assume(
                Constraint.atMostZero(X.plus(Y.times(BigInteger.valueOf(3))).plus(-2)), "upper");
        simplex.assume(
                Constraint.atMostZero(X.minus(Y.times(BigInteger.valueOf(3))).plus(1)), "lower");
        Simplex.Optimum<String> least = simplex.minimise(X.negate(), BUDGET).orElseThrow();
        assertThat(least.value()).hasToString("-1/2");
        assertThat(least.proof().tags()).containsExactlyInAnyOrder("upper", "lower");
        assertThat(simplex.value(Y)).hasToString("1/2");
    }

    private static void assertRefutes(Farkas<Fact> conflict, List<Fact> assumed) {
        Term sum = sum(conflict, assumed);
        assertThat(sum.isConstant() && sum.constant().signum() > 0).isTrue();
        Refutation proof = new Refutation.Close(FarkasReplay.replay(conflict, BUDGET));
        Checker.check(assumed.stream().map(fact -> hypothesis(fact.shown())).toList(), proof, BUDGET);
    }

    private static boolean isMaximised(Simplex<Fact> simplex, Term objective, List<Fact> assumed) {
        Optional<Simplex.Optimum<Fact>> optimum = simplex.maximise(objective, BUDGET);
        if (optimum.isEmpty() || objective.isConstant()) {
            return false;
        }
        Rational most = optimum.get().value();
        assertThat(simplex.value(objective)).isEqualTo(most);
        Term bound = objective.times(most.denominator()).plus(most.numerator().negate());
        Term sum = sum(optimum.get().proof(), assumed);
        assertThat(sum.times(bound.gcd())).isEqualTo(bound.times(sum.gcd()));
        assertThat(sum.isConstant()).isFalse();
        return true;
    }

    private static void assertSatisfies(Simplex<Fact> simplex, List<Fact> assumed) {
        assertThat(assumed)
                .allMatch(fact -> fact.shown()
                        .relation()
                        .holds(simplex.value(fact.term()).numerator().signum()));
    }

    private static Term sum(Farkas<Fact> multipliers, List<Fact> assumed) {
        Term sum = Term.ZERO;
        for (Farkas.Summand<Fact> summand : multipliers.summands()) {
            assertThat(assumed).contains(summand.tag());
            assertThat(summand.tag().isEquality() || summand.factor().signum() > 0)
                    .isTrue();
            sum = sum.plus(summand.tag().term().times(summand.factor()));
        }
        return sum;
    }

    private static Fact fact(Constraint constraint) {
        return Fact.hypothesis(hypothesis(constraint));
    }

    private static Hypothesis hypothesis(Constraint constraint) {
        return new Hypothesis(constraint, Side.A, constraint, 0);
    }

    private static Term term(Random random, int variables, int bits) {
        Term.Builder sum = new Term.Builder();
        for (int i = 0; i < variables; i++) {
            sum.add(random.nextInt(4) == 0 ? BigInteger.ZERO : number(random, bits), Variable.integer("x" + i));
        }
        return sum.build();
    }

    private static BigInteger number(Random random, int bits) {
        BigInteger size = random.nextInt(6) == 0 ? BigInteger.ONE.shiftLeft(bits) : new BigInteger(bits, random);
        return random.nextBoolean() ? size : size.negate();
    }
}
