package splinterview.explain.figure.proof;

import java.util.Arrays;

/**
 * The left and right edge of each row of a tree, as in Reingold and Tilford's layout. Rows are stored from the top
 * down, so a new conclusion is appended. Joining two costs the height of the lower, which makes a whole layout linear.
 */
final class Contour {
    private double[] lefts = new double[2];
    private double[] rights = new double[2];
    private int rows;

    /** Added to every stored edge. */
    private double offset;

    int rows() {
        return rows;
    }

    void addBelow(double left, double right) {
        if (rows == lefts.length) {
            lefts = Arrays.copyOf(lefts, 2 * rows);
            rights = Arrays.copyOf(rights, 2 * rows);
        }
        lefts[rows] = left - offset;
        rights[rows++] = right - offset;
    }

    void move(double dx) {
        offset += dx;
    }

    /** How far the other must move to touch this one on the right, when their bottom rows are level. */
    double clearance(Contour other) {
        double needed = Double.NEGATIVE_INFINITY;
        for (int up = 0; up < Math.min(rows, other.rows); up++) {
            needed = Math.max(needed, right(up) - other.left(up));
        }
        return needed;
    }

    /** The contour of both. It reuses the taller, so neither may be used again. */
    Contour join(Contour other) {
        Contour taller = rows >= other.rows ? this : other;
        for (int up = 0; up < Math.min(rows, other.rows); up++) {
            double left = left(up);
            double right = other.right(up);
            taller.lefts[taller.rows - 1 - up] = left - taller.offset;
            taller.rights[taller.rows - 1 - up] = right - taller.offset;
        }
        return taller;
    }

    double leftmost() {
        return Arrays.stream(lefts, 0, rows).min().orElseThrow() + offset;
    }

    double rightmost() {
        return Arrays.stream(rights, 0, rows).max().orElseThrow() + offset;
    }

    private double left(int up) {
        return lefts[rows - 1 - up] + offset;
    }

    private double right(int up) {
        return rights[rows - 1 - up] + offset;
    }
}
