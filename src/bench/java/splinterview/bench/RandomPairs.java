package splinterview.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.itp.Itp;

/** The families of random conjunctive pairs. A family and a seed always give the same pairs. */
enum RandomPairs {
    /** Up to 4 variables and one-digit coefficients: what a person types. */
    CLASSROOM(400) {
        @Override
        Problem next(Random random) {
            List<String> shared = List.of("x", "y").subList(0, between(random, 1, 2));
            Shape shape = new Shape(7, 2);
            return Problem.of(
                    shape.bands(random, variables(shared, List.of("a"), between(random, 0, 1)), between(random, 1, 2)),
                    shape.bands(random, variables(shared, List.of("b"), between(random, 0, 1)), between(random, 1, 2)));
        }
    },
    /** Up to 6 variables in narrow bands: many splinters, some of them mixed. */
    THIN(150) {
        @Override
        Problem next(Random random) {
            List<String> shared = List.of("x", "y");
            Shape shape = new Shape(12, 5);
            return Problem.of(
                    shape.bands(
                            random, variables(shared, List.of("a", "c"), between(random, 1, 2)), between(random, 2, 3)),
                    shape.bands(
                            random,
                            variables(shared, List.of("b", "d"), between(random, 1, 2)),
                            between(random, 2, 3)));
        }
    },
    /** A loop unrolled 20 to 200 times, with a goal that contradicts one of its three invariants. */
    PROGRAM(20) {
        @Override
        Problem next(Random random) {
            int turns = between(random, 20, 200);
            int stride = between(random, 2, 7);
            int cut = between(random, 1, turns - 1);
            StringBuilder a = new StringBuilder("i0 = 0, s0 = 0\n");
            StringBuilder b = new StringBuilder();
            for (int k = 1; k <= turns; k++) {
                (k <= cut ? a : b).append(turn(k, between(random, 1, 5), stride));
            }
            List<String> goals = List.of("%2$d | s%1$d + 1", "%2$d i%1$d - s%1$d > %2$d * %1$d", "i%1$d < %1$d");
            return Itp.problem(a.toString(), b + goals.get(random.nextInt(3)).formatted(turns, stride));
        }
    };

    /**
     * Random constraints around a random integer point, so that a side alone has a solution.
     *
     * @param largest the largest coefficient
     * @param slack the largest distance of a bound from the point
     */
    private record Shape(int largest, int slack) {
        Formula bands(Random random, List<Variable> variables, int count) {
            Map<Variable, BigInteger> point = new HashMap<>();
            variables.forEach(x -> point.put(x, BigInteger.valueOf(between(random, -3, 3))));
            List<Formula> constraints = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Term t = through(point, linear(random, variables));
                int percent = random.nextInt(100);
                if (percent < 8) {
                    constraints.add(Constraint.zero(t));
                } else if (percent < 18) {
                    BigInteger period = BigInteger.valueOf(between(random, 2, 6));
                    constraints.add(new Formula.Stride(
                            period, t.withConstant(t.constant().mod(period))));
                } else {
                    constraints.add(Constraint.atMostZero(t.plus(-between(random, 0, slack))));
                }
                if (percent >= 18 && percent < 85) {
                    // The other edge of the band, which is tilted two times in five.
                    int tilt = List.of(-1, 0, 0, 0, 1).get(random.nextInt(5));
                    Term edge =
                            t.plus(Term.of(t.symbol(random.nextInt(t.size()))).times(BigInteger.valueOf(tilt)));
                    constraints.add(
                            Constraint.atMostZero(through(point, edge).negate().plus(-between(random, 0, slack))));
                }
            }
            return Formula.and(constraints);
        }

        private Term linear(Random random, List<Variable> variables) {
            Term.Builder sum = new Term.Builder();
            for (Variable x : variables) {
                if (random.nextInt(100) < 85) {
                    sum.add(BigInteger.valueOf((random.nextBoolean() ? 1L : -1L) * between(random, 1, largest)), x);
                }
            }
            Term t = sum.build();
            return t.isConstant() ? linear(random, variables) : t;
        }

        /** The term with the constant that makes it 0 at the point. */
        private static Term through(Map<Variable, BigInteger> point, Term t) {
            return t.plus(t.value(point).negate());
        }
    }

    private final int count;

    RandomPairs(int count) {
        this.count = count;
    }

    abstract Problem next(Random random);

    /** Writes the family's scripts to a folder of its name, and returns that. */
    Path write(Path parent, long seed) throws IOException {
        Path folder = Files.createDirectories(parent.resolve(name().toLowerCase(Locale.ROOT)));
        Random random = new Random(seed);
        for (int i = 0; i < count; i++) {
            Files.writeString(
                    folder.resolve("%04d.smt2".formatted(i)), SmtPrinter.script(next(random), Budget.unlimited()));
        }
        return folder;
    }

    /** Turn k of a loop: it picks d up to the given most, adds stride·d to s, and adds from 1 to d + 1 to i. */
    static String turn(int k, int most, int stride) {
        return "0 <= d%2$d <= %3$d, 1 <= i%2$d - i%1$d <= 1 + d%2$d, s%2$d = s%1$d + %4$d d%2$d\n"
                .formatted(k - 1, k, most, stride);
    }

    private static List<Variable> variables(List<String> shared, List<String> local, int locals) {
        return Stream.concat(shared.stream(), local.stream().limit(locals))
                .map(Variable::integer)
                .toList();
    }

    private static int between(Random random, int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
