package splinterview.solver.hull;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.interpolation.projection.Projection;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;
import splinterview.proof.resolution.Resolution;
import splinterview.solver.branchcut.FastStrategy;
import splinterview.solver.cdcl.Puzzles;
import splinterview.solver.encoding.Cnf;
import splinterview.solver.encoding.TseitinEncoder;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class HullsTest {
    /** No indicator and no quotient of these examples is larger. */
    private static final int RANGE = 20;

    private static final Budget BUDGET = Budget.unlimited();

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x = 1 or x = 3; x = 1 or x = 3",
                "(x = 1 and y = 2 and z > 0) or (x = 3 and y = 6); y = 2x and (x = 1 or x = 3)",
                "(z > 0 -> x <= 1) and (z <= 0 -> 2x <= 9); x <= 4",
                "not (2x > 2 and (x > 5 or x > 7)); x <= 5",
                "x=1 or x=2 or x=3 or x=4 or x=5 or x=6 or x=7 or x=8 or x=20; 1 <= x <= 20",
                "(x = 1 and y = 2) or (x = 3 and y = 2x); y = 2x and (x = 1 or x = 3)",
                "(x + y = 3 and y - x = 1) or (3 <= x <= 3 and y = 6); y = 2x and (x = 1 or x = 3)",
                "(t = 3 and x = t) or x = 1; x = 1 or x = 3",
                "t = y + 3 and (x = t or x = y + 1); x = t or x = t - 2",
                "(x <= t and t <= 5) or x <= 2; x <= 5",
                "x = 2 or (z > 0 and (x = 4 or x = 8)); 2 <= x <= 8 and 2 | x",
                "(z = 0 -> x = 1) and (z != 0 -> x = 3); x = 1 or x = 3",
                "x != 0; true",
                "x <= 0 or y <= 0; true"
            })
    void states(String formula, String expected) {
        assertThat(Z3.equivalent(hulls(Itp.formula(formula)), Itp.formula(expected)))
                .isTrue();
    }

    @Test
    void statesOnlyWhatFollows() {
        int stated = 0;
        for (int seed = 0; seed < 300; seed++) {
            Formula formula = formula(new Generator(seed), 3);
            Formula hulls = hulls(formula);
            assertThat(Z3.implies(formula, hulls)).as("seed %d", seed).isTrue();
            stated += hulls.equals(Formula.TRUE) ? 0 : 1;
        }
        assertThat(stated).isGreaterThan(30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x' = x + 1 or x' = x + 3; x60 < 60",
                "x' = x + 2 or x' = x - 4; 2 | x60 + 1",
                "(t' = x + 2 or t' = x + 6) and (x' = t' or x' = x - 4); 2 | x60 + 1",
                "x' = x + 0 or x' = x + 3 or x' = x + 6 or x' = x + 9 or x' = x + 12 or x' = x - 3 or x' = x - 6 or x' = x - 9 or x' = x - 12; 3 | x60 + 1",
                "t' = x + 2 and (x' = t' or x' = x - 4); 2 | x60 + 1",
                "(x' = x + 1 and y' = y + 2) or (x' = x + 3 and y' = y + 2x' + 0 - 2x + 0); y60 != 2 x60",
                "(x' = x + 1 and y' = y + 2) or (x' = x + 3 and y' = y + 6); y60 != 2 x60"
            })
    void sixtyTurnsOfALoopNeedNoExponentialProof(String body, String last) {
        StringBuilder[] sides = {new StringBuilder("x0 = 0 and y0 = 0\n"), new StringBuilder(last + "\n")};
        for (int i = 0; i < 60; i++) {
            sides[i / 30]
                    .append(body.replaceAll("([xy]) ", "$1" + i + " ").replace("'", Integer.toString(i + 1)))
                    .append('\n');
        }
        Problem problem = Itp.problem(sides[0].toString(), sides[1].toString());
        Resolution proof = Puzzles.refute(problem, FastStrategy::decide, BUDGET.part(2_000_000));
        assertThat(proof.lemmas().size()).isLessThan(2000);
        // The clauses that the hulls add only define fresh variables: any values of the others extend to satisfy them.
        Clauses clauses = proof.clauses();
        int given = TseitinEncoder.encode(problem, BUDGET).clauses().inputs().size();
        int line = clauses.inputs().get(given).line();
        Formula added = Formula.and(clauses.inputs().stream()
                .skip(given)
                .takeWhile(input -> input.line() == line)
                .map(Clause::formula)
                .toList());
        Set<Variable> old =
                TseitinEncoder.encode(problem, BUDGET).clauses().locality().inA();
        List<Variable> fresh =
                Variables.of(added).stream().filter(x -> !old.contains(x)).toList();
        assertThat(Z3.equivalent(Projection.exists(fresh, added, BUDGET), Formula.TRUE))
                .isTrue();
    }

    @Test
    void findsTheHullOfALongChainOfElseIfs() {
        Formula chain = Itp.formula("x = 0");
        for (int i = 1; i <= 12; i++) {
            chain = Formula.ite(Itp.formula("z = " + i), Itp.formula("x = " + 3 * (i * i % 7)), chain);
        }
        assertThat(Z3.implies(hulls(chain), Itp.formula("3 | x and 0 <= x <= 12")))
                .isTrue();
    }

    private static Formula hulls(Formula formula) {
        Cnf cnf = TseitinEncoder.encode(Problem.of(formula, Formula.TRUE), BUDGET);
        Formula bounds = Formula.and(Hulls.of(cnf, Long.MAX_VALUE, BUDGET).all().stream()
                .flatMap(hull -> hull.bounds().stream())
                .map(Literal::formula)
                .toList());
        for (Variable x : Variables.of(bounds)) {
            if (x.kind() == Variable.Kind.AUXILIARY) {
                Variable j = new Variable(x.name(), Variable.Kind.INDEX);
                bounds = new Formula.Exists(
                        j,
                        BigInteger.valueOf(-RANGE),
                        BigInteger.valueOf(RANGE),
                        new Substitution(Map.of(x, Term.of(j)), BUDGET).apply(bounds));
            }
        }
        return bounds;
    }

    /** The atoms have few terms between them, so that cases often bound the same one. */
    private static Formula formula(Generator random, int depth) {
        if (depth == 0) {
            Term t = Term.of(Generator.variables("x", "x", "y").get(random.between(0, 2)))
                    .times(BigInteger.valueOf(random.between(-1, 3)))
                    .plus(random.between(-6, 6));
            return random.between(0, 1) == 0 ? Constraint.zero(t) : Constraint.atMostZero(t);
        }
        List<Formula> parts = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            parts.add(formula(random, random.between(0, depth - 1)));
        }
        return switch (random.between(0, 4)) {
            case 0 -> Formula.and(parts);
            case 1 -> Formula.or(parts);
            case 2 -> Formula.not(Formula.and(parts.subList(0, 2)));
            case 3 -> Formula.or(parts.subList(0, 2));
            default -> Formula.ite(parts.get(0), parts.get(1), parts.get(2));
        };
    }
}
