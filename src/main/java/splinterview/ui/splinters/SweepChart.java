package splinterview.ui.splinters;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import splinterview.explain.exploration.experiment.Sweep;
import splinterview.explain.exploration.experiment.Trial;
import splinterview.explain.figure.Axis;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;

/** Verdict, splinters and interpolant size, one above the other, over the swept number. */
final class SweepChart {
    private final List<Trial> trials;
    private final Rect bounds;
    private final double size;
    private final Axis across;
    private final double column;
    private final List<Shape> shapes = new ArrayList<>();

    /** The trials are those of the first values; {@code size} is that of the text. */
    SweepChart(Sweep sweep, List<Trial> trials, double width, double height, double size) {
        this.trials = List.copyOf(trials);
        this.bounds = new Rect(0, 0, width, height);
        this.size = size;
        long highest = Math.max(mostSplinters(), most(SweepChart::interpolantSize));
        double left = Face.REGULAR.width(Long.toString(Math.max(highest, 10)), size) + 1.6 * size;
        double stride = sweep.stride().doubleValue();
        across = new Axis(sweep.from(), -stride / 2, (sweep.size() - 0.5) * stride, left, width - 1.2 * size);
        column = (across.to() - across.from()) / sweep.size();
    }

    private static long interpolantSize(Trial trial) {
        return trial.size().orElse(0);
    }

    private static long pughsCount(Trial trial) {
        return trial.pughsCount().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    private long mostSplinters() {
        return Math.max(most(Trial::tried), most(SweepChart::pughsCount));
    }

    private long most(ToLongFunction<Trial> value) {
        return trials.stream().mapToLong(value).max().orElse(0);
    }

    /** The value whose column has this x, if it has been run. */
    OptionalInt indexAt(double x) {
        double index = Math.floor((x - across.from()) / column);
        return index >= 0 && index < trials.size() ? OptionalInt.of((int) index) : OptionalInt.empty();
    }

    double centre(int index) {
        return across.from() + (index + 0.5) * column;
    }

    /** With the column of the value in the editors, and of the one under the pointer, set off. */
    Figure figure(OptionalInt current, OptionalInt hovered) {
        shapes.clear();
        double top = 2 * size;
        double bottom = bounds.height() - 2 * size;
        double panels = top + 1.6 * size;
        double middle = panels + 0.58 * (bottom - panels);
        for (double[] band :
                new double[][] {{top, top + 1.4 * size}, {panels + 2 * size, middle}, {middle + 2.3 * size, bottom}}) {
            hovered.ifPresent(index -> highlight(index, band[0], band[1], Style.tinted(Ink.MUTED, 0.15)));
            current.ifPresent(index -> highlight(index, band[0], band[1], Style.tinted(Ink.ACCENT, 0.2)));
        }
        verdicts(top);
        splinters(panels, middle);
        sizes(middle, bottom);
        shapes.addAll(across.below(bottom, size));
        return new Figure(bounds, shapes);
    }

    private void highlight(int index, double top, double bottom, Style style) {
        double width = Math.max(column, 2);
        shapes.add(new Shape.Box(new Rect(centre(index) - width / 2, top, width, bottom - top), 0, style));
    }

    private void verdicts(double top) {
        double x = title("Verdict", top - size);
        for (Trial.Verdict verdict : Trial.Verdict.values()) {
            if (trials.stream().anyMatch(trial -> trial.verdict() == verdict)) {
                mark(verdict, x + 0.4 * size, top - size, 0.35 * size);
                x = key(verdict.word(), x, top - size);
            }
        }
        double radius = Math.max(1, Math.min(0.35 * size, 0.42 * column));
        for (int i = 0; i < trials.size(); i++) {
            mark(trials.get(i).verdict(), centre(i), top + 0.7 * size, radius);
        }
    }

    /** Each verdict has a shape as well as a colour. */
    private void mark(Trial.Verdict verdict, double x, double y, double radius) {
        double tall = 0.4 * size;
        shapes.add(
                switch (verdict) {
                    case UNSAT, SAFE ->
                        new Shape.Box(
                                new Rect(x - radius, y - tall, 2 * radius, 2 * tall), 0, Style.filled(Ink.INTERPOLANT));
                    case SAT, UNSAFE -> new Shape.Dot(new Point(x, y), radius, Style.stroked(Ink.MUTED, 1));
                    case UNSOUND -> triangle(x, y, radius, tall, Ink.BAD);
                    case UNKNOWN -> triangle(x, y, radius, -tall, Ink.THIN);
                    case ERROR -> Shape.line(x - radius, y + tall, x + radius, y - tall, Style.stroked(Ink.BAD, 1.5));
                });
    }

    private static Shape triangle(double x, double y, double radius, double rise, Ink ink) {
        return Shape.polygon(
                List.of(new Point(x - radius, y + rise), new Point(x + radius, y + rise), new Point(x, y - rise)),
                Style.filled(ink));
    }

    private void splinters(double top, double bottom) {
        Style tried = Style.filled(Ink.SPLINTER);
        double line = top + size;
        double x = title("Splinters", line);
        shapes.add(new Shape.Box(new Rect(x, line - 0.4 * size, 0.8 * size, 0.8 * size), 0, tried));
        x = key("tried", x, line);
        shapes.add(Shape.line(x, line, x + 0.8 * size, line, Style.stroked(Ink.TEXT, 1.2)));
        shapes.add(new Shape.Dot(new Point(x + 0.4 * size, line), 0.18 * size, Style.filled(Ink.TEXT)));
        key("Pugh’s count", x, line);
        Axis up = scale(mostSplinters(), top, bottom);
        bars(Trial::tried, up, tried);
        List<Point> counts = IntStream.range(0, trials.size())
                .mapToObj(i -> new Point(centre(i), up.pixel((double) pughsCount(trials.get(i)))))
                .toList();
        if (!counts.isEmpty()) {
            shapes.add(new Shape.Polyline(counts, false, Style.stroked(Ink.TEXT, 1.2)));
        }
        counts.forEach(
                point -> shapes.add(new Shape.Dot(point, Math.min(0.18 * size, column / 3), Style.filled(Ink.TEXT))));
    }

    private void sizes(double top, double bottom) {
        title("Interpolant size", top + 1.3 * size);
        Axis up = scale(most(SweepChart::interpolantSize), top + 0.3 * size, bottom);
        bars(SweepChart::interpolantSize, up, Style.filled(Ink.INTERPOLANT));
    }

    private Axis scale(long highest, double top, double bottom) {
        Axis up = Axis.of(0, (double) Math.max(1, highest), bottom, Math.min(bottom - 1, top + 2.2 * size));
        for (BigInteger tick : up.ticks(1.9 * size)) {
            Style line = Style.stroked(tick.signum() == 0 ? Ink.BORDER : Ink.GRID, 1);
            shapes.add(Shape.line(across.from(), up.pixel(tick), across.to(), up.pixel(tick), line));
        }
        shapes.addAll(up.beside(across.from(), size));
        return up;
    }

    private void bars(ToLongFunction<Trial> value, Axis up, Style style) {
        double width = Math.min(2 * size, column > 3 ? 0.75 * column : column);
        for (int i = 0; i < trials.size(); i++) {
            double y = up.pixel((double) value.applyAsLong(trials.get(i)));
            shapes.add(new Shape.Box(new Rect(centre(i) - width / 2, y, width, up.from() - y), 0, style));
        }
    }

    /** Each of these returns the x at which the next part of the line starts. */
    private double title(String text, double y) {
        RichText title = RichText.of(text, Ink.TEXT, Face.BOLD);
        shapes.add(Shape.Text.starting(0.8 * size, y, title, size));
        return 2 * size + title.width(size);
    }

    private double key(String name, double x, double y) {
        RichText text = RichText.of(name, Ink.MUTED);
        shapes.add(Shape.Text.starting(x + 1.2 * size, y, text, size));
        return x + 2.2 * size + text.width(size);
    }
}
