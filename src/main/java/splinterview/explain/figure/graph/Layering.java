package splinterview.explain.figure.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RectIndex;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.limits.Budget;
import splinterview.logic.Locality;

/** A derivation as boxes in layers, each step below all that it uses, and the links between them. */
public final class Layering {
    /** The height of every box. */
    public static final double HEIGHT = 38;

    /** A box's width is a multiple of this, so that a style sheet can list the widths. */
    public static final int WIDTH_STEP = 12;

    public static final int WIDEST = 30 * WIDTH_STEP;

    private static final double SIZE = 13;
    private static final double CAPTION_SIZE = 10.5;
    private static final double PADDING = 6;
    private static final double MARGIN = 14;
    private static final double PITCH = 62;

    /** A step in its place. */
    public record Box(Derivation.Inference inference, RichText caption, RichText formula, Rect rect) {
        /** The words in the box; a dead end's are pale. */
        public Shape words() {
            double x = rect.centre().x();
            return new Shape.Faded(
                    List.of(
                            Shape.Text.centred(x, rect.y() + 10, caption, CAPTION_SIZE),
                            Shape.Text.centred(x, rect.y() + 26, formula, SIZE)),
                    inference.needed() ? 1 : 0.7);
        }
    }

    /** From a premise to what uses it. */
    public record Link(Box from, Box to, List<Point> route, Rect bounds) {}

    private final SortedMap<Integer, Box> boxes = new TreeMap<>();
    private final RectIndex<Box> boxIndex;
    private final RectIndex<Link> linkIndex;
    private final Rect bounds;

    /**
     * The premises of each inference must be among those before it.
     *
     * @param room the width that the boxes keep within, with the margins; it may be infinite
     */
    public Layering(List<Derivation.Inference> inferences, Locality locality, double room, Budget budget) {
        SugiyamaLayout layout = new SugiyamaLayout(room - 2 * MARGIN, budget);
        Map<Integer, SugiyamaLayout.Vertex> vertices = new HashMap<>();
        for (Derivation.Inference inference : inferences) {
            Box box = box(inference, locality);
            List<SugiyamaLayout.Vertex> premises =
                    inference.premises().stream().distinct().map(vertices::get).toList();
            vertices.put(inference.step(), layout.add(box.rect().width(), premises));
            boxes.put(inference.step(), box);
        }
        layout.arrange();
        boxes.replaceAll((step, box) -> {
            SugiyamaLayout.Vertex vertex = Objects.requireNonNull(vertices.get(step));
            Rect placed = box.rect().moved(vertex.x - vertex.width / 2, vertex.layer * PITCH);
            return new Box(box.inference(), box.caption(), box.formula(), placed);
        });
        List<Link> links = new ArrayList<>();
        boxes.forEach((step, box) -> {
            Iterator<SugiyamaLayout.Vertex> above =
                    Objects.requireNonNull(vertices.get(step)).above.iterator();
            box.inference().premises().stream()
                    .distinct()
                    .forEachOrdered(premise -> links.add(link(box(premise).orElseThrow(), above.next(), box)));
        });
        boxIndex = new RectIndex<>(List.copyOf(boxes.values()), Box::rect);
        linkIndex = new RectIndex<>(links, Link::bounds);
        Stream<Rect> rects = boxes.values().stream().map(Box::rect);
        bounds = Rect.around(Stream.concat(rects, links.stream().map(Link::bounds)))
                .grown(MARGIN);
    }

    /** A box that fits its words, at the origin. */
    private static Box box(Derivation.Inference inference, Locality locality) {
        String sides = switch (inference.origin()) {
            case A -> "A  ";
            case B -> "B  ";
            case BOTH -> "AB  ";
            case NEITHER -> "";
        };
        RichText caption = RichText.of(sides, Ink.of(inference.origin()), Face.BOLD)
                .plus(RichText.of(inference.rule(), locality, Ink.MUTED))
                .elided(WIDEST - 2 * PADDING, CAPTION_SIZE);
        RichText formula = RichText.of(inference.conclusion(), locality).elided(WIDEST - 2 * PADDING, SIZE);
        double words = Math.max(caption.width(CAPTION_SIZE), formula.width(SIZE));
        double width = WIDTH_STEP * Math.ceil((words + 2 * PADDING) / WIDTH_STEP);
        return new Box(inference, caption, formula, new Rect(0, 0, width, HEIGHT));
    }

    /** From the foot of one box, down its lanes, to the head of the other. */
    private static Link link(Box from, SugiyamaLayout.Vertex last, Box to) {
        Deque<Point> route = new ArrayDeque<>();
        route.push(new Point(to.rect().centre().x(), to.rect().y()));
        for (SugiyamaLayout.Vertex lane = last; lane.isLane(); lane = lane.above.get(0)) {
            route.push(new Point(lane.x, lane.layer * PITCH + HEIGHT));
            route.push(new Point(lane.x, lane.layer * PITCH));
        }
        route.push(new Point(from.rect().centre().x(), from.rect().bottom()));
        List<Point> points = List.copyOf(route);
        return new Link(from, to, points, Rect.around(points));
    }

    public Rect bounds() {
        return bounds;
    }

    public boolean isEmpty() {
        return boxes.isEmpty();
    }

    public Optional<Box> box(int step) {
        return Optional.ofNullable(boxes.get(step));
    }

    public Optional<Box> at(Point point, double tolerance) {
        return boxIndex.within(new Rect(point.x(), point.y(), 0, 0).grown(tolerance)).stream()
                .min(Comparator.comparingDouble(box ->
                        box.rect().contains(point) ? 0 : box.rect().centre().distance(point)));
    }

    public List<Box> boxes(Rect area) {
        return boxIndex.within(area);
    }

    /** The links with an end in the area. */
    public List<Link> links(Rect area) {
        return linkIndex.within(area).stream()
                .filter(link ->
                        link.from().rect().intersects(area) || link.to().rect().intersects(area))
                .toList();
    }

    /** These steps and all that they rest on. */
    public BitSet ancestors(List<Integer> steps) {
        BitSet found = new BitSet();
        steps.forEach(found::set);
        for (int step = found.length() - 1; step >= 0; step = found.previousSetBit(step - 1)) {
            box(step).ifPresent(box -> box.inference().premises().forEach(found::set));
        }
        return found;
    }
}
