package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Draws one plot, from the ground up: areas, lattice, lines, points, and last the labels. */
final class FlatPicture {
    private final Plot plot;
    private final Scene scene;
    private final PlotMargins margins;
    private final Grid grid;
    private final double em;
    private final LatticeSampler sampler;
    private final Regions regions;
    private final LabelPlacer labels;
    private final List<Shape> shapes;
    private final List<Plot.Handle> handles = new ArrayList<>();
    private final List<Layer.Points> seen = new ArrayList<>();

    private FlatPicture(Plot plot, PlotMargins margins, Budget budget) {
        this.plot = plot;
        this.scene = plot.scene();
        this.margins = margins;
        this.grid = margins.grid();
        this.em = grid.em();
        this.sampler = new LatticeSampler(grid, budget);
        this.regions = new Regions(grid);
        this.labels = new LabelPlacer(grid.area(), em);
        this.shapes = new ArrayList<>(margins.shapes());
    }

    /** Sets that would be mostly "?" are left out, and named in a note. If no other is left, there are only words. */
    static Plot.Drawn draw(Plot plot, Plot.Page page, Budget budget) {
        FlatPicture all = new FlatPicture(plot, new PlotMargins(plot, page), budget);
        Figure figure = all.compose();
        List<Layer.Points> costly = plot.scene().layers(Layer.Points.class).stream()
                .filter(points -> all.sampler.isTooCostly(points.set()))
                .toList();
        Scene rest = plot.scene().without(costly);
        boolean misleads = RationalOutlines.mayMislead(rest, all.grid, all.sampler);
        String unseen = rest.layers(Layer.Points.class).stream()
                .filter(all::isUnseenSide)
                .map(Layer.Points::name)
                .collect(Collectors.joining(" or "));
        if (!unseen.isEmpty()) {
            rest = rest.with(new Layer.Remark(MathText.of("No point of " + unseen + " is in view.")));
        }
        if (costly.isEmpty() && !misleads && unseen.isEmpty()) {
            return all.drawn(plot, figure);
        }
        if (!costly.isEmpty()) {
            String names = costly.stream()
                    .map(Layer.Points::name)
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.joining(", "));
            Layer remark = new Layer.Remark(
                    MathText.of("Too costly to plot: " + (names.isEmpty() ? "some points" : names) + "."));
            if (rest.layers(Layer.Points.class).stream()
                            .allMatch(points -> points.set().isEmpty())
                    && rest.layers(Layer.Line.class).isEmpty()
                    && rest.layers(Layer.Path.class).isEmpty()) {
                return Plot.Drawn.withoutGrid(
                        plot, PlotTitle.alone(plot.with(plot.scene().with(remark)), page));
            }
            rest = rest.with(remark);
        }
        Plot noted = plot.with(misleads ? rest.with(new Layer.Remark(RationalOutlines.NOTE)) : rest);
        FlatPicture second = new FlatPicture(noted, new PlotMargins(noted, page), budget);
        return second.drawn(noted, second.compose());
    }

    /** Whether a plane shows nothing of A or of B, which could be taken to mean that it has no solution. */
    private boolean isUnseenSide(Layer.Points points) {
        boolean side = points.part() == Part.A || points.part() == Part.B;
        return side && grid.isPlane() && grid.isFine() && !points.set().isEmpty() && !seen.contains(points);
    }

    private Plot.Drawn drawn(Plot of, Figure figure) {
        return new Plot.Drawn(of, figure, grid, List.copyOf(handles));
    }

    private Figure compose() {
        if (grid.isPlane()) {
            plane();
        } else {
            numberLine();
        }
        scene.layers(Layer.Slide.class).forEach(slide -> shapes.addAll(regions.slide(slide, plot.progress(slide))));
        scene.layers(Layer.Family.class).stream()
                .filter(family -> plot.progress(family) >= 1)
                .forEach(family -> regions.name(family, labels));
        sampler.caveat().ifPresent(caveat -> labels.corner(1, RichText.of(caveat, Ink.MUTED, Face.OBLIQUE), 0.8 * em));
        shapes.addAll(labels.shapes());
        return new Figure(margins.bounds(), shapes);
    }

    private void numberLine() {
        for (Layer.Area area : scene.layers(Layer.Area.class)) {
            if (area.part() == Part.THIN) {
                shapes.addAll(regions.fill(area.constraints(), PlotStyles.area(area.part())));
            }
        }
        scene.layers(Layer.Family.class)
                .forEach(family -> shapes.addAll(regions.family(family, plot.progress(family))));
        NumberLine rows = new NumberLine(scene, grid, sampler);
        shapes.addAll(rows.shapes(plot.locality(), this::edge, labels));
        for (Layer.Line line : scene.layers(Layer.Line.class)) {
            rows.level(line)
                    .ifPresent(y -> handle(
                            line, new Rect(grid.area().x(), y - em, grid.area().width(), 2 * em)));
        }
        spots();
        if (rows.omitted() > 0) {
            labels.corner(1, RichText.of(rows.omitted() + " more not shown", Ink.MUTED, Face.OBLIQUE), 0.8 * em);
        }
    }

    private void plane() {
        Plane plane = new Plane(scene, grid, sampler);
        Optional<ShadowStrips> shadows =
                ShadowStrips.cast(scene, plot.slice()).map(projection -> new ShadowStrips(projection, grid, sampler));
        labels.corner(0, margins.name(plot.slice().up().orElseThrow()), em);
        double fallen = scene.layers(Layer.Shadow.class).stream()
                .mapToDouble(plot::progress)
                .min()
                .orElse(1);
        shadows.ifPresent(strips -> Motion.reveal(strips.columns(), fallen, shapes));
        for (Layer.Area area : scene.layers(Layer.Area.class)) {
            shapes.addAll(regions.fill(area.constraints(), PlotStyles.area(area.part())));
            if (area.part() == Part.FEASIBLE) {
                shapes.addAll(regions.chevrons(area.constraints(), labels));
            } else if (shadows.isPresent()) {
                labels.keepVisible(regions.fill(area.constraints(), PlotStyles.area(area.part())));
            }
        }
        scene.layers(Layer.Points.class).forEach(points -> shapes.addAll(plane.ground(points)));
        shapes.addAll(plane.lattice());

        // A splinter lies on its bound, so the dashes go over the bounds, and the splinter in question over the dashes.
        List<Layer.Line> lines = scene.layers(Layer.Line.class);
        lines.stream().filter(line -> line.part() != Part.SPLINTER).forEach(line -> line(plane, line));
        scene.layers(Layer.Family.class)
                .forEach(family -> shapes.addAll(regions.family(family, plot.progress(family))));
        lines.stream().filter(line -> line.part() == Part.SPLINTER).forEach(line -> line(plane, line));

        for (Layer.Points points : scene.layers(Layer.Points.class)) {
            List<Shape> markers = plane.markers(points);
            shapes.addAll(markers);
            labels.keepVisible(markers);
            if (!markers.isEmpty()) {
                seen.add(points);
            }
        }
        shadows.ifPresent(strips -> shapes.addAll(strips.shapes(fallen)));
        scene.layers(Layer.Path.class).forEach(path -> shapes.addAll(Paths.draw(path, grid, Optional.empty(), labels)));
        spots();
        shadows.ifPresent(strips -> strips.label(labels, plot.locality(), fallen));
        lines.stream().filter(line -> line.part() != Part.CONTEXT).forEach(this::label);
    }

    /** Where a line is now; the conclusion of a Tighten is on its way from the premise. */
    private HalfPlane edge(Layer.Line line) {
        HalfPlane resting = grid.edge(line.constraint().term());
        return scene.layers(Layer.Slide.class).stream()
                .filter(slide -> slide.to().equals(line.constraint().term()))
                .map(slide -> grid.edge(slide.from()).towards(resting, plot.progress(slide)))
                .findFirst()
                .orElse(resting);
    }

    private void line(Plane plane, Layer.Line line) {
        shapes.addAll(plane.line(line, edge(line)));
        handle(line, grid.area());
        if (line.part() != Part.CONTEXT) {
            labels.avoid(edge(line));
        }
    }

    private void label(Layer.Line line) {
        List<Point> ends = edge(line).ends(HalfPlane.corners(grid.area()));
        if (!ends.isEmpty()) {
            labels.beside(
                    edge(line),
                    ends,
                    RichText.of(line.label(), plot.locality(), PlotStyles.textInk(line.part())),
                    0.9 * em);
        }
    }

    private void handle(Layer.Line line, Rect within) {
        List<Point> ends = edge(line).ends(HalfPlane.corners(within));
        if (!ends.isEmpty() && ends.get(0).distance(ends.get(1)) > 1) {
            line.input().ifPresent(input -> handles.add(new Plot.Handle(line, input, ends.get(0), ends.get(1))));
        }
    }

    private void spots() {
        for (Layer.Spot spot : scene.layers(Layer.Spot.class)) {
            Point at = grid.place(spot.point());
            boolean inSlice =
                    spot.point().over(plot.fixed()).equals(plot.slice().point().over(plot.fixed()));
            if (!inSlice || !grid.area().contains(at)) {
                continue;
            }
            Ink ink = PlotStyles.ink(spot.part());
            if (!grid.isPlane()) {
                Style dashed = Style.stroked(ink, 0.11 * em).dashed(0.25 * em);
                shapes.add(Shape.line(
                        at.x(), grid.area().y() + em, at.x(), grid.area().bottom(), dashed));
            }
            Shape diamond = PlotStyles.diamond(
                    grid.isPlane() ? at : new Point(at.x(), grid.area().bottom()),
                    grid.isPlane() ? 0.62 * em : 0.4 * em,
                    ink);
            shapes.add(diamond);
            labels.reserve(diamond.bounds());

            MathText values = Printer.WRITTEN
                    .capped(60)
                    .text(spot.point().over(plot.slice().axes()));
            RichText caption = RichText.of(values, plot.locality());
            if (!spot.caption().isEmpty()) {
                caption = caption.plus(RichText.of("  " + spot.caption(), ink, Face.BOLD));
            }
            if (grid.isPlane()) {
                labels.callout(at, caption, ink);
            } else {
                labels.banner(at.x(), caption, ink);
            }
        }
    }
}
