package splinterview.explain.figure;

import java.util.List;

/** What a screen or a file format must be able to draw. Each method is told the opacity of the enclosing shapes. */
public interface Surface {
    void polyline(Shape.Polyline polyline, double opacity);

    void box(Shape.Box box, double opacity);

    void dot(Shape.Dot dot, double opacity);

    void text(Shape.Text text, double opacity);

    default void draw(List<Shape> shapes, double opacity) {
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Polyline polyline) {
                polyline(polyline, opacity);
            } else if (shape instanceof Shape.Box box) {
                box(box, opacity);
            } else if (shape instanceof Shape.Dot dot) {
                dot(dot, opacity);
            } else if (shape instanceof Shape.Text text) {
                text(text, opacity);
            } else if (shape instanceof Shape.Faded faded) {
                draw(faded.shapes(), opacity * faded.opacity());
            }
        }
    }
}
