package splinterview.ui.dependencies;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.animation.Animation;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.graph.Derivation;
import splinterview.explain.figure.graph.Layering;
import splinterview.ui.canvas.Gestures;
import splinterview.ui.canvas.Glide;
import splinterview.ui.canvas.Viewport;
import splinterview.ui.dependencies.LaidGraph.Request;
import splinterview.ui.dependencies.LaidGraph.Subject;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;

/** The laid-out derivation of the workspace, where the view looks, and what is lit. */
final class DependenciesModel implements Gestures {

    private static final double LARGEST_SCALE = 4;

    /** The view opens on the whole graph only if its labels can then be read. */
    private static final double LEGIBLE_SCALE = 0.85;

    /** The room is rounded down to this, so that not every pixel of a resize makes a new layout. */
    private static final double GRAIN = 40;

    final ObjectProperty<Optional<GraphCanvas.Picture>> picture = new SimpleObjectProperty<>(Optional.empty());

    /** Why there is no graph; empty if there is one. */
    final ObjectProperty<String> absence = new SimpleObjectProperty<>("");

    /** Says so if the graph is only a part of the derivation; else empty. */
    final ObjectProperty<String> extent = new SimpleObjectProperty<>("");

    private final Workspace workspace;
    private final Background layingOut = new Background();
    private final Glide glide = new Glide(200);
    private Optional<Request> wanted = Optional.empty();
    private Optional<LaidGraph> laid = Optional.empty();
    private boolean showsAll;
    private Optional<Layering> layering = Optional.empty();
    private Viewport viewport = Viewport.HOME;
    private List<Integer> current = List.of();
    private BitSet lit = new BitSet();
    private double width;
    private double height;

    DependenciesModel(Workspace workspace) {
        this.workspace = workspace;
    }

    boolean isAtRest() {
        return !layingOut.runningProperty().get() && glide.getStatus() != Animation.Status.RUNNING;
    }

    void refresh() {
        workspace.shown().filter(shown -> width > 0).ifPresent(shown -> {
            Subject subject = new Subject(
                    shown, workspace.detail(), workspace.neededOnlyProperty().get());
            showsAll &= wanted.filter(old -> old.subject().equals(subject)).isPresent();
            double room = GRAIN * Math.floor(width / (LEGIBLE_SCALE * textScale()) / GRAIN - 1);
            refresh(new Request(subject, showsAll ? Double.POSITIVE_INFINITY : room, textScale()));
        });
    }

    private void refresh(Request request) {
        List<Integer> centres = request.subject().showing(workspace.place().step());
        wanted = Optional.of(request);
        if (laid.filter(old -> old.serves(request, centres)).isPresent()) {
            layingOut.discard();
            layering = laid.map(LaidGraph::layering);
            follow();
            return;
        }
        Optional<List<Derivation.Inference>> known = laid.filter(
                        old -> old.request().subject().equals(request.subject()))
                .map(LaidGraph::all);
        layering = Optional.empty();
        layingOut.submit(
                budget -> LaidGraph.of(
                        request, known.orElseGet(() -> request.subject().inferences(budget)), centres, budget),
                made -> {
                    laid = Optional.of(made);
                    layering = Optional.of(made.layering());
                    absence.set(made.layering().isEmpty() ? "There are no steps to show." : "");
                    extent.set(made.extent());
                    light();
                    home();
                },
                reason -> absence.set("The graph could not be laid out: " + reason + "."));
    }

    void resize(double newWidth, double newHeight) {
        boolean first = width == 0 || height == 0;
        viewport = viewport.panned((newWidth - width) / 2, (newHeight - height) / 2);
        width = newWidth;
        height = newHeight;
        if (first) {
            home();
        }
        publish();
        refresh();
    }

    private double textScale() {
        return workspace.appearance().scaleProperty().get();
    }

    private void light() {
        layering.ifPresent(graph -> {
            current = wanted.orElseThrow().subject().showing(workspace.place().step()).stream()
                    .filter(one -> graph.box(one).isPresent())
                    .toList();
            lit = graph.ancestors(current);
        });
    }

    private Optional<Rect> focus() {
        return current.stream()
                .flatMap(step -> layering.flatMap(graph -> graph.box(step)).stream())
                .map(Layering.Box::rect)
                .findFirst();
    }

    private double fittingScale() {
        return layering.map(Layering::bounds)
                .map(all -> Math.min(textScale(), Math.min(width / all.width(), height / all.height())))
                .orElse(1.0);
    }

    private void home() {
        if (layering.isPresent() && width > 0 && height > 0) {
            jumpTo(showsAll || fittingScale() >= LEGIBLE_SCALE * textScale() ? whole() : around(legibleScale()));
        }
    }

    /** As large as the text, unless the graph fits the width at a smaller scale that can still be read. */
    private double legibleScale() {
        return Math.max(
                LEGIBLE_SCALE * textScale(),
                Math.min(textScale(), width / layering.orElseThrow().bounds().width()));
    }

    private Viewport whole() {
        return Viewport.centred(layering.orElseThrow().bounds().centre(), fittingScale(), width, height);
    }

    /** On the current step, but with no more empty margin than need be. */
    private Viewport around(double scale) {
        Rect all = layering.orElseThrow().bounds();
        Point centre = focus().orElse(all).centre();
        return Viewport.centred(
                new Point(
                        within(centre.x(), all.x(), all.right(), width / scale),
                        within(centre.y(), all.y(), all.bottom(), height / scale)),
                scale,
                width,
                height);
    }

    private static double within(double centre, double from, double to, double span) {
        return span >= to - from ? (from + to) / 2 : Math.max(from + span / 2, Math.min(to - span / 2, centre));
    }

    private void follow() {
        List<Integer> before = current;
        light();
        Rect visible = new Rect(viewport.x(), viewport.y(), width / viewport.scale(), height / viewport.scale());
        if (!current.equals(before)
                && focus().filter(rect -> !visible.contains(rect)).isPresent()) {
            glideTo(around(viewport.scale()));
        }
        publish();
    }

    /** All steps, in layers as wide as they need to be. */
    void fit() {
        showsAll = true;
        refresh();
        layering.ifPresent(graph -> glideTo(whole()));
    }

    void showCurrent() {
        showsAll = false;
        refresh();
        layering.ifPresent(graph -> glideTo(around(legibleScale())));
    }

    @Override
    public void pan(double dx, double dy) {
        jumpTo(viewport.panned(dx, dy));
    }

    @Override
    public void zoom(double factor, Point about) {
        double least = Math.min(viewport.scale(), fittingScale() / 2);
        jumpTo(viewport.scaled(Math.max(least, Math.min(LARGEST_SCALE, viewport.scale() * factor)), about));
    }

    @Override
    public boolean wheelZooms() {
        return false;
    }

    @Override
    public void click(Point point, int count) {
        at(point).ifPresent(box -> {
            workspace.goTo(box.inference().step());
            if (count == 2) {
                workspace.enterLemma();
            }
        });
    }

    /** The step under a point of the screen. */
    Optional<Layering.Box> at(Point screen) {
        return layering.flatMap(graph -> graph.at(viewport.toDrawing(screen), 3 / viewport.scale()));
    }

    private void jumpTo(Viewport target) {
        glide.stop();
        viewport = target;
        publish();
    }

    private void glideTo(Viewport target) {
        if (!workspace.appearance().motionProperty().get()) {
            jumpTo(target);
            return;
        }
        Viewport start = viewport;
        glide.start(fraction -> {
            viewport = start.towards(target, fraction);
            publish();
        });
    }

    private void publish() {
        layering.ifPresent(graph -> picture.set(Optional.of(new GraphCanvas.Picture(
                graph,
                viewport,
                Set.copyOf(current),
                lit,
                workspace.appearance().palette()))));
    }
}
