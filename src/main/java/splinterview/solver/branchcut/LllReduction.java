package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.Arrays;
import splinterview.limits.Budget;
import splinterview.logic.Integers;
import splinterview.proof.LongNumbers;

/**
 * A basis of ℤⁿ and its dual, reduced by LLL in integer arithmetic (de Weger's form). Under a norm in which a
 * polyhedron is about round, the late vectors of a reduced basis are long, so their coordinates take few values.
 */
final class LllReduction {
    /** Lovász's δ, in tenths. */
    private static final BigInteger DELTA = BigInteger.valueOf(9);

    private final int n;
    private final BigInteger[][] vectors;
    private final BigInteger[][] coordinates;
    /** d[i] is the Gram determinant of the first i vectors. */
    private final BigInteger[] d;
    /** lambda[i][j] = d[j + 1]·μᵢⱼ, an integer. */
    private final BigInteger[][] lambda;

    /** The unit vectors. */
    LllReduction(int n) {
        this.n = n;
        this.vectors = identity(n);
        this.coordinates = identity(n);
        this.d = new BigInteger[n + 1];
        this.lambda = new BigInteger[n][n];
    }

    static BigInteger[][] identity(int n) {
        BigInteger[][] matrix = new BigInteger[n][n];
        for (int i = 0; i < n; i++) {
            Arrays.fill(matrix[i], BigInteger.ZERO);
            matrix[i][i] = BigInteger.ONE;
        }
        return matrix;
    }

    /** Entry i of basis vector j. */
    BigInteger vector(int j, int i) {
        return vectors[j][i];
    }

    /** Coefficient i of the linear form that gives a point's coordinate along basis vector j. */
    BigInteger coordinate(int j, int i) {
        return coordinates[j][i];
    }

    /** The value of a linear form at basis vector j. */
    BigInteger product(BigInteger[] form, int j) {
        return dot(form, vectors[j]);
    }

    /** Reduces the basis under the positive definite form xᵀ·gram·x. */
    void reduce(BigInteger[][] gram, Budget budget) {
        d[0] = BigInteger.ONE;
        int known = 0;
        int k = 0;
        while (k < n) {
            if (k == known) {
                orthogonalise(known++, gram, budget);
            }
            int bits = d[k + 1].bitLength();
            budget.tick(n * (1L + bits / 256) + LongNumbers.ticks(bits));
            if (k > 0) {
                sizeReduce(k, k - 1);
            }
            if (k > 0 && !lovaszHolds(k)) {
                swap(k, known);
                k--;
            } else {
                for (int l = k - 2; l >= 0; l--) {
                    sizeReduce(k, l);
                }
                k++;
            }
        }
    }

    private void orthogonalise(int k, BigInteger[][] gram, Budget budget) {
        BigInteger[] image = new BigInteger[n];
        Arrays.setAll(image, i -> dot(gram[i], vectors[k]));
        for (int j = 0; j <= k; j++) {
            budget.tick(n * (1 + LongNumbers.ticks(image[j].bitLength())));
            BigInteger u = dot(image, vectors[j]);
            for (int i = 0; i < j; i++) {
                u = d[i + 1].multiply(u)
                        .subtract(lambda[k][i].multiply(lambda[j][i]))
                        .divide(d[i]);
            }
            budget.tick(j * LongNumbers.ticks(u.bitLength()));
            lambda[k][j] = u;
        }
        d[k + 1] = lambda[k][k];
    }

    private static BigInteger dot(BigInteger[] left, BigInteger[] right) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < left.length; i++) {
            sum = right[i].signum() == 0 ? sum : sum.add(left[i].multiply(right[i]));
        }
        return sum;
    }

    private boolean lovaszHolds(int k) {
        BigInteger swapped = d[k + 1].multiply(d[k - 1]).add(lambda[k][k - 1].pow(2));
        return swapped.multiply(BigInteger.TEN).compareTo(d[k].pow(2).multiply(DELTA)) >= 0;
    }

    /** Takes the nearest multiple of vector l from vector k. */
    private void sizeReduce(int k, int l) {
        if (lambda[k][l].abs().shiftLeft(1).compareTo(d[l + 1]) <= 0) {
            return;
        }
        BigInteger q = Integers.nearest(lambda[k][l], d[l + 1]);
        for (int i = 0; i < n; i++) {
            vectors[k][i] = vectors[k][i].subtract(q.multiply(vectors[l][i]));
            coordinates[l][i] = coordinates[l][i].add(q.multiply(coordinates[k][i]));
        }
        lambda[k][l] = lambda[k][l].subtract(q.multiply(d[l + 1]));
        for (int i = 0; i < l; i++) {
            lambda[k][i] = lambda[k][i].subtract(q.multiply(lambda[l][i]));
        }
    }

    /** Exchanges vectors k − 1 and k. */
    private void swap(int k, int known) {
        BigInteger mu = lambda[k][k - 1];
        exchange(vectors, k);
        exchange(coordinates, k);
        exchange(lambda, k);
        lambda[k][k - 1] = mu;
        BigInteger next = d[k - 1].multiply(d[k + 1]).add(mu.pow(2)).divide(d[k]);
        for (int i = k + 1; i < known; i++) {
            BigInteger t = lambda[i][k];
            lambda[i][k] =
                    d[k + 1].multiply(lambda[i][k - 1]).subtract(mu.multiply(t)).divide(d[k]);
            lambda[i][k - 1] = next.multiply(t).add(mu.multiply(lambda[i][k])).divide(d[k + 1]);
        }
        d[k] = next;
    }

    private static void exchange(BigInteger[][] rows, int k) {
        BigInteger[] row = rows[k];
        rows[k] = rows[k - 1];
        rows[k - 1] = row;
    }
}
