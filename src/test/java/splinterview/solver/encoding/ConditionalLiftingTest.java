package splinterview.solver.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.solver.Satisfiability;
import splinterview.testing.Generator;

class ConditionalLiftingTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final List<Variable> VARIABLES = Generator.variables("x", "y");

    @Test
    void keepsTheMeaning() {
        int varying = 0;
        for (int seed = 0; seed < 400; seed++) {
            Generator random = new Generator(seed);
            List<Term> terms = new ArrayList<>(List.of(Term.constant(0), Term.constant(2)));
            if (seed % 2 == 0) {
                terms.add(Term.of(VARIABLES.get(0)));
            }
            for (int i = 0; i < 12; i++) {
                terms.add(Conditional.of(condition(random, terms), leaf(random, terms), leaf(random, terms)));
            }
            Formula formula = comparison(random, terms.get(terms.size() - 1));
            Problem lifted = ConditionalLifting.liftAll(Problem.of(formula, Formula.TRUE), BUDGET);
            assertThat(ConditionalCount.of(lifted)).isZero();
            Set<Boolean> truths = new HashSet<>();
            for (int i = 0; i < 49; i++) {
                Model point = new Model(Map.of(
                        VARIABLES.get(0),
                        BigInteger.valueOf(i / 7 - 3),
                        VARIABLES.get(1),
                        BigInteger.valueOf(i % 7 - 3)));
                truths.add(point.satisfies(formula));
                assertThat(point.satisfies(lifted.formula(Side.A)))
                        .as("seed %d", seed)
                        .isEqualTo(point.satisfies(formula));
            }
            varying += truths.size() - 1;
        }
        assertThat(varying).isGreaterThan(50);
    }

    @Test
    void anUnrolledStateMachineNeedsNoSearch() {
        Term state = Term.ZERO;
        for (int step = 0; step < 40; step++) {
            Formula input = Constraint.atMostZero(Term.of(Variable.integer("in" + step)));
            Term next = state;
            for (int from = 0; from < 60; from += 2) {
                Term target = Conditional.of(input, Term.constant((from + 2) % 60), Term.constant(from * 7 % 60));
                next = Conditional.of(Constraint.zero(state.plus(-from)), target, next);
            }
            state = next;
        }
        assertThat(Satisfiability.satisfiable(Constraint.zero(state.plus(-7)), BUDGET.part(200_000)))
                .isFalse();
        assertThat(Satisfiability.satisfiable(Constraint.zero(state.plus(-8)), BUDGET.part(200_000)))
                .isTrue();
    }

    @Test
    void leavesAloneWhatWouldGrowExponentially() {
        Term t = Term.of(VARIABLES.get(0));
        for (int i = 0; i < 40; i++) {
            Formula bit = Constraint.atMostZero(Term.of(Variable.integer("b" + i)));
            t = Conditional.of(bit, t, t.plus(1L << i));
        }
        Problem problem = Problem.of(Constraint.zero(t), Formula.TRUE);
        assertThat(ConditionalCount.of(ConditionalLifting.lift(problem, BUDGET)))
                .isEqualTo(40);
    }

    private static Formula condition(Generator random, List<Term> terms) {
        return comparison(
                random,
                random.between(0, 1) == 0
                        ? Term.of(VARIABLES.get(random.between(0, 1)))
                        : terms.get(terms.size() / 4 * 4 - (terms.size() < 4 ? 0 : 1)));
    }

    private static Formula comparison(Generator random, Term t) {
        Term shifted =
                t.times(BigInteger.valueOf(random.between(0, 1) == 0 ? 1 : -2)).plus(random.between(-2, 2));
        Formula atom = random.between(0, 1) == 0 ? Constraint.zero(shifted) : Constraint.atMostZero(shifted);
        return random.between(0, 2) == 0 ? Formula.not(atom) : atom;
    }

    private static Term leaf(Generator random, List<Term> terms) {
        Term t = terms.get(random.between(0, 1) == 0 ? terms.size() - 1 : random.between(0, terms.size() - 1));
        return random.between(0, 2) == 0 ? t.negate().plus(random.between(-1, 1)) : t;
    }
}
