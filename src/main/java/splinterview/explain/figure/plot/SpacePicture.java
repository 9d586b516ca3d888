package splinterview.explain.figure.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import splinterview.explain.figure.Axis;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.BoxedPolyhedron;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/**
 * Draws a projection in three variables, from the back to the front: the floor, the hidden edges, the lattice points and
 * splinter planes inside, and the translucent front faces. The region is convex, so that order needs no depth buffer.
 */
final class SpacePicture {
    /** With more holes than this, only that of the step gets a line through the region. */
    private static final int MOST_COLUMNS = 3;

    private static final int MOST_PLANES = 12;
    private static final Style PLANE =
            Style.tinted(Ink.SPLINTER, 0.16).outlined(Ink.SPLINTER, 1).dashed(4);

    /** A face, and the bound that it lies on; none where the box cuts the region. */
    private record Facet(HalfSpace plane, List<Vector3> corners, Optional<Layer.Line> bound) {}

    private final Plot plot;
    private final Scene scene;
    private final BoxedPolyhedron solid;
    private final Plot.Page page;
    private final double em;
    private final Budget budget;
    private final List<Shape> shapes = new ArrayList<>();
    private final Axonometry view;
    private final Floor floor;
    private final LabelPlacer labels;
    private final List<HalfSpace> inside = new ArrayList<>();
    private final List<Facet> facets = new ArrayList<>();

    SpacePicture(Plot plot, BoxedPolyhedron solid, Plot.Page page, Budget budget) {
        this.plot = plot;
        this.scene = plot.scene();
        this.solid = solid;
        this.page = page;
        this.em = page.em();
        this.budget = budget;
        Figure title = PlotTitle.of(plot, page);
        shapes.addAll(title.shapes());
        double top = title.bounds().bottom();
        double bottom = page.height() - 0.3 * em;
        Legend legend = Legend.ofSpace(scene, PLANE, em);
        double legendHeight =
                legend.flow(0, 0, page.width() - 1.2 * em).bounds().height();
        if (page.legend() && bottom - top - legendHeight >= PlotMargins.LEAST_PLOT * em) {
            bottom -= legendHeight;
            shapes.addAll(legend.flow(0.6 * em, bottom, page.width() - 1.2 * em).shapes());
        }
        double height = Math.max(4 * em, Math.min(page.width(), bottom - top));
        top += Math.max(0, (bottom - top - height) / 2);
        Rect area = new Rect(0, top, page.width(), height);
        view = new Axonometry(
                solid,
                plot.turn(),
                new Rect(2.2 * em, top, Math.max(em, area.width() - 4.4 * em), area.height() - 1.5 * em));
        floor = new Floor(solid, view, em, budget);
        labels = new LabelPlacer(area, em);
        findFacets();
    }

    private void findFacets() {
        List<Layer.Line> bounds = scene.layers(Layer.Line.class).stream()
                .filter(line -> line.part() != Part.SPLINTER && !isOnFloor(line))
                .toList();
        bounds.forEach(bound -> inside.add(HalfSpace.of(bound.constraint().term(), solid)));
        inside.addAll(HalfSpace.box(view.far(), 0.01));
        for (int i = 0; i < inside.size(); i++) {
            List<Vector3> corners = inside.get(i).section(inside);
            if (corners.size() >= 3) {
                facets.add(new Facet(
                        inside.get(i), corners, i < bounds.size() ? Optional.of(bounds.get(i)) : Optional.empty()));
            }
        }
    }

    private boolean isOnFloor(Layer.Line line) {
        return !line.constraint().term().contains(solid.bounds().variable());
    }

    Plot.Drawn draw() {
        double fallen = plot.progress(new Layer.Solid(solid));
        shapes.addAll(floor.ground());
        floor.label(labels, plot.locality());
        direction();
        Motion.reveal(floor.shadows(), fallen, shapes);
        labels.keepVisible(floor.shadows());
        facets.forEach(facet -> labels.keepVisible(List.of(Shape.polygon(view.place(facet.corners()), PLANE))));
        floorLines();
        if (fallen < 1) {
            falling(fallen);
        }
        facets.stream().filter(facet -> !facesViewer(facet)).forEach(this::facet);
        scene.layers(Layer.Family.class).forEach(this::splinters);
        scene.layers(Layer.Line.class).stream()
                .filter(line -> line.part() == Part.SPLINTER)
                .forEach(this::splinter);
        latticePoints();
        facets.stream().filter(this::facesViewer).forEach(this::facet);
        if (fallen >= 1) {
            holes();
        }
        shapes.addAll(labels.shapes());
        return Plot.Drawn.withoutGrid(plot, new Figure(new Rect(0, 0, page.width(), page.height()), shapes));
    }

    private boolean facesViewer(Facet facet) {
        return facet.plane().normal().dot(view.eye()) > 0;
    }

    /** The faces of the pair that the step projects are stronger; a cut by the box has a faint edge and no colour. */
    private void facet(Facet facet) {
        Ink ink = facet.bound().map(bound -> PlotStyles.ink(bound.part())).orElse(Ink.BORDER);
        boolean paired = facet.bound()
                .filter(bound -> scene.layers(Layer.Shadow.class).stream()
                        .anyMatch(pair -> pair.projection().between().contains(bound.constraint())))
                .isPresent();
        double light = Math.abs(facet.plane().normal().dot(new Vector3(0.3, -0.5, 0.8)));
        double tint = paired ? 0.3 : facesViewer(facet) && facet.bound().isPresent() ? 0.17 - 0.12 * light : 0;
        Style style = Style.tinted(ink, tint).outlined(ink, (facesViewer(facet) ? 0.11 : 0.06) * em);
        shapes.add(Shape.polygon(view.place(facet.corners()), facesViewer(facet) ? style : style.dashed(0.25 * em)));
    }

    /** A copy of the region on its way to the floor, where it is the real shadow. */
    private void falling(double fallen) {
        for (Facet facet : facets) {
            List<Vector3> corners = facet.corners().stream()
                    .map(corner -> corner.towards(view.onFloor(corner.x(), corner.y()), Motion.fall(fallen)))
                    .toList();
            Motion.vanish(List.of(Shape.polygon(view.place(corners), Style.tinted(Ink.MUTED, 0.14))), fallen, shapes);
        }
    }

    /** The other facts, and the real shadow of the pair that the step projects. */
    private void floorLines() {
        for (Layer.Shadow pair : scene.layers(Layer.Shadow.class)) {
            pair.projection()
                    .real()
                    .forEach(real -> floorLine(
                            real.term(), Part.RESULT, Printer.WRITTEN.capped(60).text(real)));
        }
        scene.layers(Layer.Line.class).stream()
                .filter(this::isOnFloor)
                .forEach(line -> floorLine(line.constraint().term(), line.part(), line.label()));
    }

    private void floorLine(Term term, Part part, MathText label) {
        List<Point> ends = floor.line(term);
        if (!ends.isEmpty()) {
            shapes.add(new Shape.Polyline(ends, false, Style.stroked(PlotStyles.ink(part), 0.13 * em)));
            labels.beyond(ends, RichText.of(label, plot.locality(), PlotStyles.textInk(part)), 0.85 * em);
        }
    }

    private void splinters(Layer.Family family) {
        int count = family.last()
                        .orElse(BigInteger.ZERO)
                        .min(BigInteger.valueOf(MOST_PLANES - 1))
                        .intValue()
                + 1;
        for (int i = 0; i < count; i++) {
            Motion.inTurn(plane(family.term().plus(i), PLANE), i, count, plot.progress(family), shapes);
        }
    }

    private void splinter(Layer.Line line) {
        if (!isOnFloor(line)) {
            shapes.addAll(plane(
                    line.constraint().term(), Style.tinted(Ink.SPLINTER, 0.4).outlined(Ink.SPLINTER, 0.2 * em)));
        }
    }

    /** Where the plane t = 0 cuts the region. */
    private List<Shape> plane(Term term, Style style) {
        List<Vector3> corners = HalfSpace.of(term, solid).section(inside);
        return corners.size() < 3 ? List.of() : List.of(Shape.polygon(view.place(corners), style));
    }

    private void latticePoints() {
        Formula between = Formula.and(solid.bounds().between());
        for (int x = 0; x <= view.far().x(); x++) {
            for (int y = 0; y <= view.far().y(); y++) {
                for (int z = 0; z <= view.far().z(); z++) {
                    if (solid.at(x, y, z).satisfies(between, budget)) {
                        shapes.add(new Shape.Dot(
                                view.place(new Vector3(x, y, z)), 0.8 * floor.radius(), Style.filled(Ink.TEXT)));
                    }
                }
            }
        }
    }

    /** The line over a hole passes through the region between two lattice points. */
    private void holes() {
        List<Variable> axes = solid.axes().subList(0, 2);
        for (Vector3 hole : floor.holes()) {
            Model point = solid.at((int) hole.x(), (int) hole.y(), 0).over(axes);
            boolean ofStep = axes.stream()
                    .allMatch(axis ->
                            point.value(axis).equals(plot.slice().point().value(axis)));
            if (ofStep || floor.holes().size() <= MOST_COLUMNS) {
                List<Vector3> gap = HalfSpace.clip(
                        List.of(hole.withZ(-1), hole.withZ(view.far().z() + 1)), inside);
                if (!gap.isEmpty()) {
                    shapes.add(new Shape.Polyline(
                            view.place(List.of(hole, gap.get(0))),
                            false,
                            Style.stroked(Ink.BAD, 0.08 * em).dashed(0.2 * em)));
                    shapes.add(new Shape.Box(
                            Rect.around(view.place(gap)).grown(0.15 * em), 0.1 * em, Style.filled(Ink.BAD)));
                }
            }
            if (ofStep) {
                labels.reserve(new Rect(view.place(hole).x(), view.place(hole).y(), 0, 0).grown(0.5 * em));
                labels.corner(
                        1,
                        RichText.of(
                                MathText.of("hole at ")
                                        .plus(Printer.WRITTEN.capped(40).text(point)),
                                plot.locality(),
                                Ink.BAD),
                        0.85 * em);
            }
        }
    }

    /** The vertical axis, at the floor's leftmost corner, as an arrow in the direction of the projection. */
    private void direction() {
        Vector3 foot = view.floorCorners().stream()
                .min(Comparator.comparingDouble(corner -> view.place(corner).x()))
                .orElseThrow();
        Point tip = view.place(foot);
        Point top = view.place(foot.withZ(view.far().z()));
        shapes.add(new Shape.Polyline(List.of(top, tip), false, Style.stroked(Ink.MUTED, 0.09 * em)));
        shapes.add(Shape.arrowhead(top, tip, 0.7 * em, Ink.MUTED));
        Variable up = solid.bounds().variable();
        RichText name = RichText.of(Printer.WRITTEN.capped(16).text(up), plot.locality());
        labels.plain(top.plus(0.5 * em + name.width(em) / 2, 0.2 * em), name, em);
        Axis heights = new Axis(
                solid.corner().value(up),
                0,
                view.far().z(),
                view.place(foot.withZ(0)).y(),
                top.y());
        for (BigInteger tick : heights.ticks(1.2 * em)) {
            RichText numeral = RichText.of(Axis.numeral(tick), Ink.MUTED);
            double y = heights.pixel(tick);
            shapes.add(Shape.line(top.x() - 0.25 * em, y, top.x(), y, Style.stroked(Ink.MUTED, 1)));
            labels.plain(new Point(top.x() - 0.4 * em - numeral.width(0.8 * em) / 2, y), numeral, 0.8 * em);
        }
    }
}
