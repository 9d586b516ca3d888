package splinterview.ui.dependencies;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import org.graphstream.graph.Edge;
import org.graphstream.graph.Element;
import org.graphstream.graph.Node;
import org.graphstream.ui.geom.Point3;
import org.graphstream.ui.graphicGraph.GraphicGraph;
import org.graphstream.ui.javafx.FxGraphRenderer;
import org.graphstream.ui.view.camera.Camera;
import org.jspecify.annotations.Nullable;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.graph.Layering;
import splinterview.ui.canvas.Painter;
import splinterview.ui.canvas.Viewport;

/**
 * Paints a layering with GraphStream's renderer. The graph holds only what is in view, and is rendered only after a
 * change: GraphStream's own viewer would poll it 25 times a second. Its labels have one colour, so the words are painted
 * over the boxes here.
 */
final class GraphCanvas extends Pane {
    /** More steps or links than this are thinned out, so that the view keeps up with the mouse. */
    private static final int MOST_IN_VIEW = 1_200;

    /** The same for links that lead far out of view, which come in thousands from a fact that every branch uses. */
    private static final int MOST_LEAVING = 120;

    /** The least zoom at which words are worth painting. */
    private static final double WORDS_FROM = 0.35;

    /** What to paint. */
    record Picture(Layering layering, Viewport viewport, Set<Integer> current, BitSet lit, Palette palette) {}

    /** Whether some of what is in view has been left out. */
    final BooleanProperty thinned = new SimpleBooleanProperty();

    final GraphicGraph graph = new GraphicGraph("dependencies");

    private final Canvas canvas = new Canvas();
    private final FxGraphRenderer renderer = new FxGraphRenderer();
    private @Nullable Picture picture;
    private @Nullable Layering held;
    private String sheet = "";

    GraphCanvas() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        setPrefSize(400, 300);
        renderer.open(graph, this);
    }

    void show(Picture next) {
        picture = next;
        setNeedsLayout(true);
    }

    @Override
    protected void layoutChildren() {
        int width = (int) getWidth();
        int height = (int) getHeight();
        canvas.setWidth(width);
        canvas.setHeight(height);
        if (picture == null || width == 0 || height == 0) {
            return;
        }
        Viewport view = picture.viewport();
        Rect area = new Rect(view.x(), view.y(), width / view.scale(), height / view.scale());
        restyle(picture);
        Collection<Layering.Box> boxes = fill(picture, area);
        // GraphStream's y grows upwards.
        Camera camera = renderer.getCamera();
        camera.setViewCenter(area.centre().x(), -area.centre().y(), 0);
        camera.setViewPercent(1);
        camera.setGraphViewport(area.x(), -area.bottom(), area.right(), -area.y());
        canvas.getGraphicsContext2D().clearRect(0, 0, width, height);
        canvas.getGraphicsContext2D().save();
        renderer.render(canvas.getGraphicsContext2D(), 0, 0, width, height);
        canvas.getGraphicsContext2D().restore();
        if (view.scale() >= WORDS_FROM) {
            List<Shape> words = boxes.stream()
                    .filter(box -> box.rect().intersects(area))
                    .map(Layering.Box::words)
                    .toList();
            Painter.paint(canvas.getGraphicsContext2D(), words, view, picture.palette());
        }
    }

    private void restyle(Picture now) {
        String wanted = GraphStyle.sheet(now.palette(), now.viewport().scale() >= GraphStyle.BOXES_FROM);
        if (!wanted.equals(sheet) || !now.layering().equals(held)) {
            sheet = wanted;
            held = now.layering();
            graph.clear();
            graph.setAttribute("ui.antialias");
            graph.setAttribute("ui.stylesheet", sheet);
        }
    }

    /** Makes the graph hold what is in view, and returns its boxes. */
    private Collection<Layering.Box> fill(Picture now, Rect area) {
        List<Layering.Box> inView = now.layering().boxes(area);
        Map<Boolean, List<Layering.Link>> inside = now.layering().links(area).stream()
                .collect(Collectors.partitioningBy(
                        link -> area.grown(Layering.WIDEST).contains(link.bounds())));
        List<Layering.Link> near = inside.getOrDefault(true, List.of());
        List<Layering.Link> far = inside.getOrDefault(false, List.of());
        thinned.set(Math.max(inView.size(), near.size()) > MOST_IN_VIEW || far.size() > MOST_LEAVING);
        Map<String, Layering.Box> boxes = new HashMap<>();
        Map<String, Layering.Link> links = new HashMap<>();
        Consumer<Layering.Box> keep = box -> boxes.put(id(box), box);
        thin(inView, MOST_IN_VIEW, box -> box.inference().step()).forEach(keep);
        now.current().forEach(step -> now.layering().box(step).ifPresent(keep));
        ToIntFunction<Layering.Link> key = link ->
                link.from().inference().step() + 31 * link.to().inference().step();
        List<Layering.Link> drawn = new ArrayList<>(thin(near, MOST_IN_VIEW, key));
        drawn.addAll(thin(far, MOST_LEAVING, key));
        for (Layering.Link link : drawn) {
            links.put(id(link.from()) + ">" + id(link.to()), link);
            keep.accept(link.from());
            keep.accept(link.to());
        }
        graph.edges()
                .map(Edge::getId)
                .filter(id -> !links.containsKey(id))
                .toList()
                .forEach(graph::removeEdge);
        graph.nodes()
                .map(Node::getId)
                .filter(id -> !boxes.containsKey(id))
                .toList()
                .forEach(graph::removeNode);
        boxes.forEach((id, box) -> classify(
                node(id, box),
                GraphStyle.classes(
                        box,
                        now.current().contains(box.inference().step()),
                        now.lit().get(box.inference().step()))));
        links.forEach((id, link) ->
                classify(edge(id, link), now.lit().get(link.to().inference().step()) ? "lit" : "unlit"));
        return boxes.values();
    }

    /** About so many of the items, kept by a hash of their keys so that the same ones stay while the view moves. */
    private static <T> List<T> thin(List<T> items, int most, ToIntFunction<T> key) {
        int every = Integer.highestOneBit(Math.max(1, 2 * (items.size() - 1) / most));
        return items.stream()
                .filter(item -> ((key.applyAsInt(item) * 0x9E3779B1) >>> 12) % every == 0)
                .toList();
    }

    private Node node(String id, Layering.Box box) {
        Node node = graph.getNode(id);
        if (node == null) {
            node = graph.addNode(id);
            node.setAttribute(
                    "xyz", box.rect().centre().x(), -box.rect().centre().y(), 0);
        }
        return node;
    }

    private Edge edge(String id, Layering.Link link) {
        Edge edge = graph.getEdge(id);
        if (edge == null) {
            edge = graph.addEdge(id, id(link.from()), id(link.to()), false);
            Object[] route = link.route().stream()
                    .map(point -> new Point3(point.x(), -point.y(), 0))
                    .toArray(Point3[]::new);
            edge.setAttribute("ui.points", route);
        }
        return edge;
    }

    private static void classify(Element element, String classes) {
        if (!classes.equals(element.getAttribute("ui.class"))) {
            element.setAttribute("ui.class", classes);
        }
    }

    private static String id(Layering.Box box) {
        return Integer.toString(box.inference().step());
    }
}
