package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Layer;

/** Draws a sequence of lattice points: dots, joined in order by arrows, and numbered from 0 where there is room. */
final class Paths {
    private static final int MOST_NUMBERED = 40;

    private Paths() {}

    /** A path on a number line lies at the height {@code row}, and its arrows arch over it. */
    static List<Shape> draw(Layer.Path path, Grid grid, Optional<Double> row, LabelPlacer labels) {
        double em = grid.em();
        Ink ink = PlotStyles.ink(path.part());
        List<Point> places = path.points().stream()
                .map(grid::place)
                .map(at -> new Point(at.x(), row.orElse(at.y())))
                .toList();
        List<Shape> shapes = new ArrayList<>();
        for (int i = 1; i < places.size(); i++) {
            arrow(places.get(i - 1), places.get(i), row.isPresent(), grid, ink, shapes);
        }
        Map<Point, Integer> firstVisits = new LinkedHashMap<>();
        for (int i = 0; i < places.size(); i++) {
            if (grid.area().contains(places.get(i))) {
                firstVisits.putIfAbsent(places.get(i), i);
            }
        }
        firstVisits
                .keySet()
                .forEach(at -> shapes.add(
                        new Shape.Dot(at, 0.26 * em, Style.filled(ink).outlined(Ink.BACKGROUND, 1))));
        int every = firstVisits.size() / MOST_NUMBERED + 1;
        firstVisits.forEach((at, i) -> {
            if (i % every == 0) {
                RichText number = RichText.of(Integer.toString(i), ink, Face.BOLD);
                double side = 0.3 * em + number.width(0.75 * em) / 2;
                labels.plain(at.plus(side, 0.6 * em), number, 0.75 * em);
            }
        });
        return shapes;
    }

    private static void arrow(Point from, Point to, boolean arched, Grid grid, Ink ink, List<Shape> shapes) {
        double em = grid.em();
        List<Point> seen = List.of(from, to);
        for (HalfPlane side : HalfPlane.around(grid.area())) {
            seen = side.clipSegment(seen);
        }
        if (seen.isEmpty() || seen.get(0).distance(seen.get(1)) < 0.6 * em) {
            return;
        }
        Point start = seen.get(0);
        Point end = seen.get(1);
        Point middle = start.towards(end, 0.5).plus(0, arched ? -0.5 * em : 0);
        shapes.add(new Shape.Polyline(List.of(start, middle, end), false, Style.stroked(ink, 0.1 * em)));
        if (grid.area().contains(to) && start.distance(end) > 1.2 * em) {
            shapes.add(Shape.arrowhead(middle, end.towards(middle, 0.28 * em / end.distance(middle)), 0.55 * em, ink));
        }
    }
}
