package splinterview.explain.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.logic.Integers;

/**
 * A linear scale for integer values. They are counted from an exact origin, so a range far from 0 loses no precision.
 *
 * @param low the value at the pixel {@code from}, less the origin
 * @param high the value at the pixel {@code to}, less the origin; above {@code low}
 */
public record Axis(BigInteger origin, double low, double high, double from, double to) {
    private static final int LONGEST_NUMERAL = 24;

    public static Axis of(double low, double high, double from, double to) {
        return new Axis(BigInteger.ZERO, low, high, from, to);
    }

    /** The pixel of the value that is so much above the origin. */
    public double pixel(double offset) {
        return from + (offset - low) / (high - low) * (to - from);
    }

    public double pixel(BigInteger value) {
        return pixel(value.subtract(origin).doubleValue());
    }

    /** The inverse of {@link #pixel(double)}. */
    public double offset(double pixel) {
        return low + (pixel - from) / (to - from) * (high - low);
    }

    public BigInteger nearest(double pixel) {
        return origin.add(BigDecimal.valueOf(Math.rint(offset(pixel))).toBigInteger());
    }

    /** Pixels from one integer to the next. */
    public double unit() {
        return Math.abs(to - from) / (high - low);
    }

    /** Round values in range, at least so many pixels apart. */
    public List<BigInteger> ticks(double gap) {
        BigInteger step = BigInteger.ONE;
        for (int i = 0; step.doubleValue() * unit() < gap && step.doubleValue() < high - low; i++) {
            step = i % 3 == 1 ? step.shiftRight(1).multiply(BigInteger.valueOf(5)) : step.shiftLeft(1);
        }
        return multiples(step);
    }

    /** The multiples of a number that are in range. */
    public List<BigInteger> multiples(BigInteger step) {
        BigInteger least = origin.add(BigDecimal.valueOf(Math.ceil(low)).toBigInteger());
        BigInteger most = origin.add(BigDecimal.valueOf(Math.floor(high)).toBigInteger());
        List<BigInteger> ticks = new ArrayList<>();
        for (BigInteger tick = Integers.ceilDiv(least, step).multiply(step);
                tick.compareTo(most) <= 0;
                tick = tick.add(step)) {
            ticks.add(tick);
        }
        return ticks;
    }

    /** Tick marks and numbers under a horizontal axis at the height y. */
    public List<Shape> below(double y, double size) {
        List<Shape> shapes = new ArrayList<>();
        for (BigInteger tick : ticks(numeralWidth(size) + size)) {
            shapes.add(Shape.line(pixel(tick), y, pixel(tick), y + 0.3 * size, Style.stroked(Ink.BORDER, 1)));
            shapes.add(Shape.Text.centred(pixel(tick), y + size, RichText.of(numeral(tick), Ink.MUTED), size));
        }
        return shapes;
    }

    /** Tick marks and numbers to the left of a vertical axis at x; they take {@link #numeralWidth} + size/2. */
    public List<Shape> beside(double x, double size) {
        List<Shape> shapes = new ArrayList<>();
        for (BigInteger tick : ticks(1.9 * size)) {
            shapes.add(Shape.line(x - 0.3 * size, pixel(tick), x, pixel(tick), Style.stroked(Ink.BORDER, 1)));
            shapes.add(Shape.Text.ending(x - size / 2, pixel(tick), RichText.of(numeral(tick), Ink.MUTED), size));
        }
        return shapes;
    }

    /** The width of the longest number in range. */
    public double numeralWidth(double size) {
        return Math.max(
                Face.REGULAR.width(numeral(nearest(from)), size), Face.REGULAR.width(numeral(nearest(to)), size));
    }

    /** A number with a true minus sign; a very long one loses its middle. */
    public static String numeral(BigInteger value) {
        String text = value.toString().replace('-', '−');
        return text.length() <= LONGEST_NUMERAL ? text : text.substring(0, 5) + "…" + text.substring(text.length() - 6);
    }
}
