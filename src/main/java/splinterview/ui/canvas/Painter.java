package splinterview.ui.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Span;
import splinterview.explain.figure.Style;
import splinterview.explain.figure.Surface;

/** Draws shapes on a canvas. */
public final class Painter implements Surface {
    /** Text smaller than this on screen cannot be read, so a bar stands for it, which is much quicker. */
    private static final double SMALLEST_TEXT = 3.5;

    private record Type(Face face, double size) {}

    private final GraphicsContext graphics;
    private final Palette palette;
    private final double scale;
    private final Map<Type, Font> fonts = new HashMap<>();

    private Painter(GraphicsContext graphics, Palette palette, double scale) {
        this.graphics = graphics;
        this.palette = palette;
        this.scale = scale;
    }

    /** Paints over what the canvas has, and leaves its settings as they were. */
    public static void paint(GraphicsContext graphics, List<Shape> shapes, Viewport view, Palette palette) {
        graphics.save();
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setTransform(view.scale(), 0, 0, view.scale(), -view.x() * view.scale(), -view.y() * view.scale());
        new Painter(graphics, palette, view.scale()).draw(shapes, 1);
        graphics.restore();
    }

    @Override
    public void polyline(Shape.Polyline polyline, double opacity) {
        double[] xs = polyline.points().stream().mapToDouble(Point::x).toArray();
        double[] ys = polyline.points().stream().mapToDouble(Point::y).toArray();
        if (fills(polyline.style(), opacity)) {
            graphics.fillPolygon(xs, ys, xs.length);
        }
        if (!strokes(polyline.style(), opacity)) {
            return;
        }
        if (polyline.closed()) {
            graphics.strokePolygon(xs, ys, xs.length);
        } else if (xs.length == 2) {
            graphics.strokeLine(xs[0], ys[0], xs[1], ys[1]);
        } else {
            graphics.strokePolyline(xs, ys, xs.length);
        }
    }

    @Override
    public void box(Shape.Box box, double opacity) {
        Rect r = box.rect();
        double arc = 2 * box.radius();
        if (fills(box.style(), opacity)) {
            graphics.fillRoundRect(r.x(), r.y(), r.width(), r.height(), arc, arc);
        }
        if (strokes(box.style(), opacity)) {
            graphics.strokeRoundRect(r.x(), r.y(), r.width(), r.height(), arc, arc);
        }
    }

    @Override
    public void dot(Shape.Dot dot, double opacity) {
        Point corner = dot.centre().plus(-dot.radius(), -dot.radius());
        double diameter = 2 * dot.radius();
        if (fills(dot.style(), opacity)) {
            graphics.fillOval(corner.x(), corner.y(), diameter, diameter);
        }
        if (strokes(dot.style(), opacity)) {
            graphics.strokeOval(corner.x(), corner.y(), diameter, diameter);
        }
    }

    @Override
    public void text(Shape.Text text, double opacity) {
        double size = text.size();
        boolean legible = size * scale >= SMALLEST_TEXT;
        double x = text.x();
        for (Span span : text.text().spans()) {
            double width = span.width(size);
            graphics.setFill(Paints.colour(palette, span.ink(), legible ? opacity : 0.45 * opacity));
            if (legible) {
                graphics.setFont(
                        fonts.computeIfAbsent(new Type(span.face(), size), type -> Paints.font(type.face(), size)));
                graphics.fillText(span.text(), x, text.y());
                if (span.underlined()) {
                    graphics.fillRect(x, text.y() + Span.UNDERLINE_DEPTH * size, width, Span.UNDERLINE_WEIGHT * size);
                }
            } else {
                graphics.fillRect(x, text.y() - 0.6 * size, width, 0.6 * size);
            }
            x += width;
        }
    }

    private boolean fills(Style style, double opacity) {
        if (style.fill() == null) {
            return false;
        }
        graphics.setFill(Paints.colour(palette, style.fill(), style.tint() * opacity));
        return true;
    }

    private boolean strokes(Style style, double opacity) {
        if (style.stroke() == null) {
            return false;
        }
        graphics.setStroke(Paints.colour(palette, style.stroke(), opacity));
        graphics.setLineWidth(style.width());
        graphics.setLineDashes(style.dash() > 0 ? new double[] {style.dash()} : new double[0]);
        return true;
    }
}
