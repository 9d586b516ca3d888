package splinterview.explain.figure.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;

/** Divides a page among the title, the plot, its axes and the legend, and draws all but the plot. */
final class PlotMargins {
    /** The legend gives way where it would leave the plot less than this, in em. */
    static final double LEAST_PLOT = 8;

    private final Plot plot;
    private final Plot.Page page;
    private final double em;
    private final List<Shape> shapes = new ArrayList<>();
    private final Grid grid;

    PlotMargins(Plot plot, Plot.Page page) {
        this.plot = plot;
        this.page = page;
        this.em = page.em();
        double pad = 0.6 * em;
        double width = Math.max(em, page.width() - 2 * pad);
        Figure title = PlotTitle.of(plot, page);
        shapes.addAll(title.shapes());
        double top = title.bounds().bottom();
        RichText name = name(plot.slice().across());
        // A long name would narrow the plot, so it goes under the numbers.
        double nameRow = name.width(em) > 2.5 * em ? 1.2 * em : 0;
        boolean plane = plot.slice().up().isPresent();
        boolean shadows = ShadowStrips.cast(plot.scene(), plot.slice()).isPresent();
        double strips = shadows ? (ShadowStrips.NAMES.size() + 0.2) * ShadowStrips.HEIGHT * em : 0;
        double room = page.height() - top - strips - nameRow - 1.6 * em - pad / 2;

        Legend legend = new Legend(plot.scene(), plot.slice(), plot.locality(), em);
        double legendHeight = legend.flow(0, 0, width).bounds().height();
        boolean keyed = page.legend() && room - legendHeight >= LEAST_PLOT * em;
        room = Math.max(em, keyed ? room - legendHeight : room);
        double height = plane ? room : Math.min(room, NumberLine.height(plot.scene(), em));
        top += (room - height) / 2;

        double right = pad + width - (nameRow > 0 ? 0 : name.width(em)) - 0.5 * em;
        double left = pad;
        if (plane) {
            Grid trial = grid(left, top, right, height);
            double names = shadows ? Face.REGULAR.width(ShadowStrips.NAMES.get(2), 0.85 * em) : 1.5 * em;
            left += Math.max(names, Math.min(0.4 * width, trial.up().numeralWidth(0.85 * em))) + 0.4 * em;
        }
        grid = grid(left, top, right, height);
        double baseline = grid.area().bottom() + strips;
        axes(baseline);
        shapes.add(
                nameRow > 0
                        ? Shape.Text.ending(pad + width, baseline + 2.05 * em, name, em)
                        : Shape.Text.starting(grid.area().right() + 0.5 * em, baseline - 0.35 * em, name, em));
        if (keyed) {
            shapes.addAll(legend.flow(pad, baseline + nameRow + 1.7 * em, width).shapes());
        }
    }

    private Grid grid(double left, double top, double right, double height) {
        Rect area = new Rect(Math.rint(left), Math.rint(top), Math.max(em, Math.rint(right - left)), Math.rint(height));
        return new Grid(plot.slice(), plot.frame(), area, em);
    }

    RichText name(Variable variable) {
        return RichText.of(Printer.WRITTEN.text(variable), plot.locality()).elided(0.6 * page.width(), em);
    }

    private void axes(double baseline) {
        Rect area = grid.area();
        double size = 0.85 * em;
        Style faint = Style.stroked(Ink.GRID, 1);
        Style axis = Style.stroked(Ink.BORDER, 1);

        for (BigInteger tick : grid.across().ticks(grid.across().numeralWidth(size) + size)) {
            double x = grid.across().pixel(tick);
            shapes.add(Shape.line(x, area.y(), x, baseline, faint));
        }
        if (grid.isPlane()) {
            for (BigInteger tick : grid.up().ticks(1.9 * size)) {
                double y = grid.up().pixel(tick);
                shapes.add(Shape.line(area.x(), y, area.right(), y, faint));
            }
            shapes.add(Shape.line(area.x(), area.y(), area.x(), area.bottom(), axis));
            shapes.add(Shape.line(area.x(), area.bottom(), area.right(), area.bottom(), axis));
            // Strips under the plane have their names where the lowest number might hang down.
            addIfOnPage(grid.up().beside(area.x(), size).stream()
                    .filter(tick -> baseline == area.bottom() || tick.bounds().bottom() < area.bottom() + 0.25 * em)
                    .toList());
        }
        shapes.add(Shape.line(area.x(), baseline, area.right(), baseline, axis));
        addIfOnPage(grid.across().below(baseline, size));
    }

    /** A number that the page cuts, or that touches another at the corner of the axes, would read as another number. */
    private void addIfOnPage(List<Shape> ticks) {
        List<Rect> written = shapes.stream()
                .filter(Shape.Text.class::isInstance)
                .map(Shape::bounds)
                .toList();
        ticks.stream()
                .filter(tick -> bounds().contains(tick.bounds()))
                .filter(tick ->
                        !(tick instanceof Shape.Text) || written.stream().noneMatch(tick.bounds()::intersects))
                .forEach(shapes::add);
    }

    Rect bounds() {
        return new Rect(0, 0, page.width(), page.height());
    }

    Grid grid() {
        return grid;
    }

    List<Shape> shapes() {
        return shapes;
    }
}
