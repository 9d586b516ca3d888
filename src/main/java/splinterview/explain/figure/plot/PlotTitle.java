package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.List;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.geometry.Layer;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The words over a plot: its title, what its slice fixes, and its notes. */
final class PlotTitle {
    private PlotTitle() {}

    /** A figure from the top of the page down to where the plot may start. */
    static Figure of(Plot plot, Plot.Page page) {
        double em = page.em();
        double width = Math.max(em, page.width() - 1.2 * em);
        List<Shape> shapes = new ArrayList<>();
        double y = write(
                RichText.of(plot.scene().title(), plot.locality()).wrapped(width, em, 2), 0.3 * em, em, em, shapes);
        if (!plot.fixed().isEmpty()) {
            MathText values =
                    Printer.WRITTEN.capped(200).text(plot.slice().point().over(plot.fixed()));
            RichText line = RichText.of(MathText.of("in the slice ").plus(values), plot.locality(), Ink.MUTED);
            y = write(List.of(line.elided(width, 0.85 * em)), y, 0.85 * em, em, shapes);
        }
        for (Layer.Remark remark : plot.scene().layers(Layer.Remark.class)) {
            y = write(
                    RichText.of(remark.text(), plot.locality(), Ink.THIN).wrapped(width, 0.85 * em, 3),
                    y,
                    0.85 * em,
                    em,
                    shapes);
        }
        return new Figure(new Rect(0, 0, page.width(), y + 0.45 * em), shapes);
    }

    /** In place of a plot: the title, and as ordinary text its notes, its marked point and the formulas of its sets. */
    static Figure alone(Plot plot, Plot.Page page) {
        double em = page.em();
        double width = Math.max(em, page.width() - 1.2 * em);
        List<RichText> paragraphs =
                new ArrayList<>(List.of(RichText.of(plot.scene().title(), plot.locality())));
        plot.scene()
                .layers(Layer.Remark.class)
                .forEach(remark -> paragraphs.add(RichText.of(remark.text(), plot.locality(), Ink.MUTED)));
        for (Layer.Spot spot : plot.scene().layers(Layer.Spot.class)) {
            MathText values = Printer.WRITTEN
                    .capped(120)
                    .text(spot.point().over(plot.scene().variables()));
            paragraphs.add(RichText.of(spot.caption() + "  ", PlotStyles.ink(spot.part()), Face.BOLD)
                    .plus(RichText.of(values, plot.locality())));
        }
        for (Layer.Points points : plot.scene().layers(Layer.Points.class)) {
            if (points.detail().length() > 0) {
                paragraphs.add(RichText.of(points.name() + "  ", PlotStyles.ink(plot.scene(), points), Face.BOLD)
                        .plus(RichText.of(points.detail(), plot.locality())));
            }
        }
        List<Shape> shapes = new ArrayList<>();
        double y = 0.3 * em;
        for (RichText paragraph : paragraphs) {
            int lines = (int) ((page.height() - y) / (1.35 * em));
            y = lines < 1 ? y : write(paragraph.wrapped(width, em, lines), y, em, em, shapes) + 0.6 * em;
        }
        return new Figure(new Rect(0, 0, page.width(), page.height()), shapes);
    }

    /** Returns the height below the lines. */
    private static double write(List<RichText> lines, double top, double size, double em, List<Shape> shapes) {
        for (RichText line : lines) {
            shapes.add(Shape.Text.starting(0.6 * em, top + 0.7 * size, line, size));
            top += 1.35 * size;
        }
        return top;
    }
}
