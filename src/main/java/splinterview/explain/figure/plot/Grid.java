package splinterview.explain.figure.plot;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import splinterview.explain.figure.Axis;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.geometry.Slice;
import splinterview.logic.Constraint;
import splinterview.logic.Model;
import splinterview.logic.Term;

/** A slice laid over a rectangle of pixels. */
public final class Grid {
    /** Distances in pixels are cut off here: far outside any picture, yet far from overflow. */
    private static final double FAR = 1e12;

    private static final double CLOSEST_POINTS = 7;
    private static final double MOST_POINTS = 4000;

    private final Slice slice;
    private final Rect area;
    private final Axis across;
    private final Axis up;
    private final double em;

    Grid(Slice slice, Frame frame, Rect area, double em) {
        this.slice = slice;
        this.area = area;
        this.em = em;
        double unit = area.width() / frame.width();
        if (isPlane()) {
            unit = Math.min(unit, frame.aspect() * area.height() / frame.height());
        }
        double width = area.width() / unit / 2;
        double height = area.height() * frame.aspect() / unit / 2;
        across = new Axis(frame.u(), frame.du() - width, frame.du() + width, area.x(), area.right());
        up = new Axis(frame.v(), frame.dv() - height, frame.dv() + height, area.bottom(), area.y());
    }

    public Slice slice() {
        return slice;
    }

    /** The plane, or all rows of a number line. */
    public Rect area() {
        return area;
    }

    public Axis across() {
        return across;
    }

    public Axis up() {
        return up;
    }

    /** The size of text, to which all other sizes are in proportion. */
    double em() {
        return em;
    }

    boolean isPlane() {
        return slice.up().isPresent();
    }

    /** The lattice point nearest to a pixel. */
    public Model nearest(Point pixel) {
        return slice.at(across.nearest(pixel.x()), up.nearest(pixel.y()));
    }

    /** By how much a term's constant must grow for its line to follow the pointer from one pixel to another. */
    public BigInteger shift(Term term, Point from, Point to) {
        Slice.Restriction cut = slice.restrict(term);
        BigDecimal left = BigDecimal.valueOf((from.x() - to.x()) / across.unit());
        BigDecimal down = BigDecimal.valueOf((to.y() - from.y()) / up.unit());
        return left.multiply(new BigDecimal(cut.a()))
                .add(down.multiply(new BigDecimal(cut.b())))
                .setScale(0, RoundingMode.HALF_EVEN)
                .toBigInteger();
    }

    /** Where a lattice point is drawn; on a number line, halfway up the rows. */
    public Point place(Model point) {
        return new Point(
                bounded(across.pixel(point.value(slice.across()))),
                slice.up()
                        .map(variable -> bounded(up.pixel(point.value(variable))))
                        .orElse(area.centre().y()));
    }

    /** The half-plane t ≤ 0. */
    HalfPlane edge(Term term) {
        Slice.Restriction cut = slice.restrict(term);
        if (cut.isConstant()) {
            return new HalfPlane(0, 0, cut.c().signum());
        }
        int excess = Math.max(0, Math.max(cut.a().bitLength(), cut.b().bitLength()) - 500);
        double a = cut.a().shiftRight(excess).doubleValue() / across.unit();
        double b = -cut.b().shiftRight(excess).doubleValue() / up.unit();
        double c = cut.at(across.origin(), up.origin()).shiftRight(excess).doubleValue();
        double norm = Math.hypot(a, b);
        return new HalfPlane(a / norm, b / norm, bounded((c - a * across.pixel(0.0) - b * up.pixel(0.0)) / norm));
    }

    private static double bounded(double pixels) {
        return Math.max(-FAR, Math.min(FAR, pixels));
    }

    /** The visible part of the region where the inequalities hold. */
    List<Point> region(List<Constraint> bounds) {
        List<Point> polygon = HalfPlane.corners(area);
        for (Constraint bound : bounds) {
            polygon = edge(bound.term()).clip(polygon);
        }
        return polygon;
    }

    /** The least distance between marked points that keeps them apart, and their number moderate. */
    private double spacing() {
        return isPlane() ? Math.max(CLOSEST_POINTS, Math.sqrt(area.width() * area.height() / MOST_POINTS)) : 5;
    }

    /** Whether every lattice point in view can be drawn. If not, {@link #columns} and {@link #rows} are samples. */
    boolean isFine() {
        return across.unit() >= spacing() && (!isPlane() || up.unit() >= spacing());
    }

    List<BigInteger> columns() {
        return values(across);
    }

    List<BigInteger> rows() {
        return isPlane() ? values(up) : List.of(BigInteger.ZERO);
    }

    /** A sample's step is prime, so that it meets every residue of a stride, unless that prime divides the period. */
    private List<BigInteger> values(Axis axis) {
        return axis.multiples(
                axis.unit() >= spacing()
                        ? BigInteger.ONE
                        : Frame.whole(Math.max(2 * spacing() / axis.unit(), 6)).nextProbablePrime());
    }

    /** The radius of a marker. */
    double radius() {
        double unit = isPlane() ? Math.min(across.unit(), up.unit()) : 1.5 * across.unit();
        return Math.max(0.12 * em, Math.min(0.3 * em, 0.2 * unit));
    }
}
