package splinterview.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.cdcl.BooleanGenerator;
import splinterview.solver.cdcl.Puzzles;
import splinterview.solver.encoding.TseitinEncoder;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Enumeration;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class SatisfiabilityTest {
    private static final Budget BUDGET = Budget.unlimited();

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "true; true",
                "false; false",
                "x != x; false",
                "0 <= x <= 1 and x != 0 and x != 1; false",
                "not (2 | x) and not (2 | x + 1); false",
                "not (3 | x) and not (3 | x + 1); true",
                "not (1 | x); false",
                "(x = 2y or x = 4y) and x = 2z + 1; false",
                "2 * ceil(x / 2) < x; false",
                "(∃ j ∈ {0..3}. x = 2j) and x > 6; false",
                "not (∃ j ∈ {0..3}. x = j) and 0 <= x <= 4; true"
            })
    void decides(String text, boolean satisfiable) {
        assertThat(Satisfiability.model(Itp.formula(text), BUDGET).isPresent()).isEqualTo(satisfiable);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 31, 32, 33, 80})
    void decidesAConditionalWhoseBranchesAreEqualOnlyOncePurified(int summands) {
        Term sum = Term.ZERO;
        for (int i = 0; i < summands; i++) {
            sum = sum.plus(Term.of(Variable.integer("x" + i)));
        }
        Formula c = Itp.formula("c > 0");
        Term then = sum.plus(Conditional.of(c, Term.constant(1), Term.ZERO));
        Term otherwise = sum.minus(Conditional.of(c, Term.constant(-1), Term.ZERO));
        Term excess = Conditional.of(Itp.formula("p > 0"), then, otherwise).minus(sum);
        assertThat(Satisfiability.satisfiable(Constraint.zero(excess.plus(-1)), BUDGET))
                .isTrue();
        assertThat(Satisfiability.satisfiable(Constraint.zero(excess.plus(-2)), BUDGET))
                .isFalse();
    }

    @Test
    void anUnsatCoreIsUnsatisfiable() {
        List<Variable> variables = Generator.variables("x", "y");
        int proper = 0;
        for (int seed = 0; seed < 100; seed++) {
            Generator random = new Generator(seed);
            List<Formula> assumptions =
                    Stream.generate(() -> random.formula(variables, 2)).limit(6).toList();
            Assertion box = Assertion.of(Itp.formula("-3 <= x <= 3 and -3 <= y <= 3"));
            List<Formula> core = Satisfiability.assuming(
                    assumptions,
                    box,
                    BUDGET,
                    model -> List.of(Formula.FALSE),
                    used -> used.stream().map(assumptions::get).toList());
            assertThat(Enumeration.extendsTo(Model.EMPTY, variables, 3, Formula.and(box.formula(), Formula.and(core))))
                    .as("seed %d", seed)
                    .isFalse();
            proper += !core.contains(Formula.FALSE) && core.size() < 6 ? 1 : 0;
        }
        assertThat(proper).isGreaterThan(20);
    }

    @Test
    void aCoreHasThePositionsOfItsAssumptions() {
        // The first assumption has no clause, the second has two, and the third repeats one of those.
        List<Formula> assumptions = Stream.of("true", "z = 1 and w = 2", "w = 2", "x < y or x < 0", "z > 0", "x > y")
                .map(Itp::formula)
                .toList();
        Assertion background = Assertion.of(Itp.formula("y > 0"));

        List<Integer> core = Satisfiability.assuming(assumptions, background, BUDGET, model -> List.of(), used -> used);

        assertThat(core).containsExactly(3, 5);
    }

    @Test
    void arithmeticOnVeryLongNumbersCountsAsWork() {
        Random random = new Random(1);
        List<Formula> bands = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Term.Builder sum = new Term.Builder();
            Generator.variables("x", "y", "z").forEach(x -> sum.add(new BigInteger(20_000, random), x));
            bands.add(Constraint.atMostZero(sum.build().negate().plus(1)));
            bands.add(Constraint.atMostZero(sum.build().plus(-2)));
        }
        // The encoder makes only a few steps here, but each takes a gcd.
        assertThatThrownBy(
                        () -> TseitinEncoder.encode(Problem.of(Formula.and(bands), Formula.TRUE), BUDGET.part(5_000)))
                .isInstanceOf(LimitReached.class);
    }

    @Test
    void agreesWithZ3() {
        int satisfiable = 0;
        for (int seed = 0; seed < 200; seed++) {
            Problem pair = new BooleanGenerator(seed).pair();
            Formula formula = Formula.and(pair.formula(Side.A), pair.formula(Side.B));
            Optional<Model> model = Satisfiability.model(formula, BUDGET);
            if (model.isPresent()) {
                satisfiable++;
                assertThat(model.get().satisfies(formula)).isTrue();
                assertThat(model.get().values().keySet()).isEqualTo(Variables.of(formula));
            } else {
                assertThat(Z3.satisfiable(formula)).as("seed %d", seed).isFalse();
            }
        }
        assertThat(satisfiable).isBetween(40, 160);
    }

    @Test
    void agreesWithEnumerationInABox() {
        List<Variable> variables = Generator.variables("x", "y");
        Formula box = Itp.formula("-3 <= x <= 3 and -3 <= y <= 3");
        int satisfiable = 0;
        for (int seed = 0; seed < 300; seed++) {
            Generator random = new Generator(seed);
            Formula formula = Formula.and(box, random.formula(variables, 3), random.formula(variables, 2));
            boolean expected = Enumeration.extendsTo(Model.EMPTY, variables, 3, formula);
            assertThat(Satisfiability.satisfiable(formula, BUDGET))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            satisfiable += expected ? 1 : 0;
        }
        assertThat(satisfiable).isBetween(50, 250);
    }

    @Test
    void keepsItsFreshVariablesApartFromThoseOfTheFormula() {
        Term sigma = Term.of(Variable.numbered("σ", 1, Variable.Kind.AUXILIARY));
        Formula formula = Formula.and(Constraint.zero(sigma.plus(-100)), Itp.formula("2 | x and 0 <= x <= 2"));
        assertThat(Satisfiability.satisfiable(formula, BUDGET)).isTrue();
    }

    @Test
    void encodesAGraphWhoseTreeIsHuge() {
        Formula parity = Formula.FALSE;
        List<Formula> zeros = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Formula bit = Itp.formula("x" + i + " > 0");
            parity = Formula.not(Formula.iff(parity, bit));
            zeros.add(Formula.not(bit));
        }
        assertThat(Satisfiability.satisfiable(parity, BUDGET)).isTrue();
        assertThat(Satisfiability.implies(Formula.and(zeros), Formula.not(parity), BUDGET))
                .isTrue();
    }

    @Test
    void stopsAtItsBudget() {
        Problem pigeons = Puzzles.pigeons(12);
        Formula formula = Formula.and(pigeons.formula(Side.A), pigeons.formula(Side.B));
        assertThatThrownBy(() -> Satisfiability.satisfiable(formula, BUDGET.part(50_000)))
                .isInstanceOf(LimitReached.class);
    }
}
