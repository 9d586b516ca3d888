package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.List;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;

/** Builds a figure from the top down, of lines of text and of rows with a name and equal columns. Text wraps. */
public final class TableFigure {
    private static final double SIZE = 14;
    private static final double LINE = 1.45 * SIZE;
    private static final double PADDING = 5;
    private static final double GUTTER = 7 * SIZE;
    private static final int MOST_LINES = 12;

    private final List<Shape> shapes;
    private final Rect above;
    private final double width;
    private double bottom;

    /** Under another figure, which may be empty. */
    public TableFigure(Figure above, double width) {
        this.shapes = new ArrayList<>(above.shapes());
        this.above = above.bounds();
        this.width = width;
        this.bottom = above.bounds().bottom() + PADDING;
    }

    public void line(RichText text) {
        bottom += write(text, 0, width, shapes) + PADDING;
    }

    public void row(String name, List<RichText> cells, boolean shaded) {
        List<Shape> words = new ArrayList<>();
        double height = write(RichText.of(name, Ink.MUTED), 0, GUTTER, words);
        double column = (width - GUTTER) / Math.max(1, cells.size());
        for (int i = 0; i < cells.size(); i++) {
            height = Math.max(height, write(cells.get(i), GUTTER + i * column, column, words));
        }
        if (shaded) {
            shapes.add(new Shape.Box(
                    new Rect(above.x() + PADDING, bottom - 2, width - 2 * PADDING, height + 4),
                    4,
                    Style.filled(Ink.SURFACE)));
        }
        shapes.addAll(words);
        bottom += height + 1.4 * PADDING;
    }

    /** Returns the height of the wrapped text. */
    private double write(RichText text, double x, double room, List<Shape> into) {
        List<RichText> lines = text.wrapped(room - 4 * PADDING, SIZE, MOST_LINES);
        for (int i = 0; i < lines.size(); i++) {
            into.add(Shape.Text.starting(above.x() + x + 2 * PADDING, bottom + (i + 0.5) * LINE, lines.get(i), SIZE));
        }
        return lines.size() * LINE;
    }

    public Figure figure() {
        return new Figure(new Rect(above.x(), above.y(), Math.max(width, above.width()), bottom - above.y()), shapes);
    }
}
