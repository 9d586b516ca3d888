package splinterview.explain.figure;

import java.util.List;

/** A drawing that holds all of its shapes, in painting order. */
public record Figure(Rect bounds, List<Shape> shapes) implements Drawing {
    public static final Figure EMPTY = new Figure(new Rect(0, 0, 0, 0), List.of());

    public Figure {
        shapes = List.copyOf(shapes);
    }

    /** A figure just large enough for the shapes and a margin. */
    public static Figure around(List<Shape> shapes, double margin) {
        return new Figure(new Shape.Faded(shapes, 1).bounds().grown(margin), shapes);
    }

    @Override
    public List<Shape> within(Rect area) {
        return area.contains(bounds)
                ? shapes
                : shapes.stream()
                        .filter(shape -> shape.bounds().intersects(area))
                        .toList();
    }
}
