package splinterview.interpolation.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import splinterview.logic.Constraint;
import splinterview.logic.Term;
import splinterview.logic.Variable;

class ConvexProjectionTest {
    private static final Variable X = Variable.integer("x");
    private static final Variable Y = Variable.integer("y");
    private static final Variable Z = Variable.integer("z");

    private static Term term(long x, long y, long z, long c) {
        return new Term.Builder()
                .add(BigInteger.valueOf(x), X)
                .add(BigInteger.valueOf(y), Y)
                .add(BigInteger.valueOf(z), Z)
                .build()
                .plus(c);
    }

    private static Constraint bound(long x, long y, long z, long c) {
        return Constraint.atMostZero(term(x, y, z, c));
    }

    @Test
    void example2() {
        ConvexProjection run = new ConvexProjection(term(1, 3, 0, -2), term(1, -3, 0, 1), Y);

        assertThat(run.shadow()).isEqualTo(term(6, 0, 0, -3));
        assertThat(run.tight()).isEqualTo(term(6, 0, 0, 0));
        assertThat(run.depth()).isZero();
        assertThat(run.levelCount()).isOne();
        assertThat(run.level(BigInteger.ZERO))
                .isEqualTo(new ConvexProjection.Level(BigInteger.ZERO, bound(0, 3, 0, 0), bound(0, -3, 0, 3), false));
        assertThat(run.highest()).isEmpty();
        assertThat(run.result()).isEqualTo(bound(6, 0, 0, 1));
    }

    @Test
    void takesTheHighestFeasibleLevel() {
        assertThat(new ConvexProjection(term(2, -1, 0, 0), term(-3, -1, 0, 0), X).result())
                .isEqualTo(bound(0, -5, 0, 0));
    }

    /** Feasibility is periodic in y and z, so a box of a few periods reaches the highest feasible value of t′. */
    @Test
    void agreesWithEnumeration() {
        Random random = new Random(1);
        int stronger = 0;
        for (int round = 0; round < 1500; round++) {
            int a = random.nextInt(1, 7);
            int b = random.nextInt(1, 7);
            int[] u = random.ints(3, -4, 5).toArray();
            int[] l = random.ints(3, -4, 5).toArray();
            ConvexProjection run = new ConvexProjection(term(a, u[0], u[1], u[2]), term(-b, l[0], l[1], l[2]), X);
            Term result = run.result().term().tight();
            long highest = Long.MIN_VALUE;
            for (int y = -130; y <= 130; y++) {
                for (int z = -130; z <= 130; z++) {
                    int most = Math.floorDiv(-(u[0] * y + u[1] * z + u[2]), a);
                    if (-b * most + l[0] * y + l[1] * z + l[2] <= 0) {
                        highest = Math.max(highest, (b * u[0] + a * l[0]) * y + (b * u[1] + a * l[1]) * z);
                    }
                }
            }
            assertThat(result.linear()).isEqualTo(term(0, b * u[0] + a * l[0], b * u[1] + a * l[1], 0));
            if (result.isConstant()) {
                assertThat(run.result().isContradiction()).isEqualTo(highest == Long.MIN_VALUE);
            } else {
                assertThat(result.constant())
                        .as("%s, %s", run.upper(), run.lower())
                        .isEqualTo(-highest);
            }
            stronger += result.equals(run.tight()) ? 0 : 1;
        }
        assertThat(stronger).isGreaterThan(100);
    }

    @Test
    void skipsABillionEmptyLevels() {
        // With x = y + d, the bounds are y ≤ −nd and y ≤ (n + 1)d − n, so y ≤ −n; real numbers reach −n/2.
        long n = 1_000_000_000;
        ConvexProjection run = new ConvexProjection(term(n, 1 - n, 0, 0), term(-n - 1, n + 2, 0, n), X);

        assertThat(run.result().term().tight()).isEqualTo(term(0, 2 * n + 1, 0, (2 * n + 1) * n));
    }
}
