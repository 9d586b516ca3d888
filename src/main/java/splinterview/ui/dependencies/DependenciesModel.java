package splinterview.ui.dependencies;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.animation.Animation;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.graph.Derivation;
import splinterview.explain.figure.graph.Layering;
import splinterview.explain.figure.graph.Neighbourhood;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.search.Step;
import splinterview.ui.canvas.Glide;
import splinterview.ui.canvas.Viewport;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;

/** The laid-out derivation of the workspace, where the view looks, and what is lit. */
final class DependenciesModel {
    private static final int LONGEST_LABEL = 60;
    private static final double LARGEST_SCALE = 4;

    /** The view opens on the whole graph only if its labels can then be read. */
    private static final double LEGIBLE_SCALE = 0.85;

    /** Of a graph with more steps than this, only those near the current one are shown at first. */
    private static final int MOST_WHOLE = 40;

    private static final int NEAR = 14;

    /** The room is rounded down to this, so that not every pixel of a resize makes a new layout. */
    private static final double GRAIN = 40;

    /** What the steps of the graph depend on. */
    private record Subject(Shown shown, Detail detail, boolean neededOnly) {
        List<Derivation.Inference> inferences(Budget budget) {
            List<Derivation.Inference> all = Derivation.atLevel(shown.outline(), detail, LONGEST_LABEL, budget);
            return neededOnly ? Derivation.needed(all) : all;
        }
    }

    /** What a layout depends on, but for the step at its centre. The room is infinite for the whole graph. */
    private record Request(Subject subject, double room, double textScale) {}

    /** A layout of some of the steps. */
    private record Laid(
            Request request, List<Derivation.Inference> all, List<Integer> centres, Layering layering, int size) {}

    private final Workspace workspace;
    private final Background layingOut = new Background();
    private final Glide glide = new Glide(200);
    private final ReadOnlyObjectWrapper<Optional<GraphCanvas.Picture>> picture =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<String> absence = new ReadOnlyObjectWrapper<>("");
    private final ReadOnlyObjectWrapper<String> extent = new ReadOnlyObjectWrapper<>("");
    private Optional<Request> wanted = Optional.empty();
    private Optional<Laid> laid = Optional.empty();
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

    ReadOnlyObjectProperty<Optional<GraphCanvas.Picture>> pictureProperty() {
        return picture.getReadOnlyProperty();
    }

    /** Why there is no graph; empty if there is one. */
    ReadOnlyObjectProperty<String> absenceProperty() {
        return absence.getReadOnlyProperty();
    }

    /** Says so if the graph is only a part of the derivation; else empty. */
    ReadOnlyObjectProperty<String> extentProperty() {
        return extent.getReadOnlyProperty();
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
        List<Integer> centres = selected(request.subject());
        wanted = Optional.of(request);
        if (laid.filter(old -> old.request().equals(request) && serves(old, centres))
                .isPresent()) {
            layingOut.discard();
            layering = laid.map(Laid::layering);
            follow();
            return;
        }
        Optional<List<Derivation.Inference>> known = laid.filter(
                        old -> old.request().subject().equals(request.subject()))
                .map(Laid::all);
        layering = Optional.empty();
        layingOut.submit(
                budget ->
                        layOut(request, known.orElseGet(() -> request.subject().inferences(budget)), centres, budget),
                made -> {
                    laid = Optional.of(made);
                    layering = Optional.of(made.layering());
                    absence.set(made.layering().isEmpty() ? "There are no steps to show." : "");
                    extent.set(
                            made.size() == made.all().size()
                                    ? ""
                                    : String.format(
                                            Locale.ROOT,
                                            "%d of %,d steps, around the current one",
                                            made.size(),
                                            made.all().size()));
                    light();
                    home();
                },
                reason -> absence.set("The graph could not be laid out: " + reason + "."));
    }

    private static Laid layOut(Request request, List<Derivation.Inference> all, List<Integer> centres, Budget budget) {
        List<Derivation.Inference> near = all.size() <= MOST_WHOLE || Double.isInfinite(request.room())
                ? all
                : Neighbourhood.of(all, centres, NEAR);
        List<Derivation.Inference> shown = near.isEmpty() && !all.isEmpty()
                ? Neighbourhood.of(all, List.of(all.get(all.size() - 1).step()), NEAR)
                : near;
        Locality locality = request.subject().shown().outline().locality();
        return new Laid(request, all, centres, new Layering(shown, locality, request.room(), budget), shown.size());
    }

    /** A part of the graph stays as long as it has the current step with all of its premises. */
    private static boolean serves(Laid old, List<Integer> centres) {
        return old.size() == old.all().size()
                || old.centres().equals(centres)
                || (!centres.isEmpty()
                        && centres.stream()
                                .allMatch(step -> old.layering()
                                        .box(step)
                                        .filter(box -> old.all().contains(box.inference()))
                                        .isPresent()));
    }

    /** The step of the level that has the selection. A choice has no box among rules, and stands for what it works on. */
    private List<Integer> selected(Subject subject) {
        int rule = workspace.place().step();
        Outline outline = subject.shown().outline();
        if (rule < 0 || rule >= outline.size()) {
            return List.of();
        }
        Timeline timeline = outline.timeline();
        boolean choice = subject.detail() == Detail.RULES
                && timeline.size() > 0
                && (timeline.action(rule) instanceof Step.Choose || timeline.action(rule) instanceof Step.Open);
        return choice
                ? timeline.premises(rule)
                : List.of(
                        subject.detail() == Detail.RULES
                                ? rule
                                : outline.containing(rule, subject.detail()).anchor());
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
            current = selected(wanted.orElseThrow().subject()).stream()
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

    void pan(double dx, double dy) {
        jumpTo(viewport.panned(dx, dy));
    }

    void zoom(double factor, Point about) {
        double least = Math.min(viewport.scale(), fittingScale() / 2);
        jumpTo(viewport.scaled(Math.max(least, Math.min(LARGEST_SCALE, viewport.scale() * factor)), about));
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
