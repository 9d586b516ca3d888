package splinterview.ui.proof;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.proof.Room;
import splinterview.explain.figure.proof.TreeDrawing;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.ui.canvas.FigureCanvas;
import splinterview.ui.canvas.Gestures;
import splinterview.ui.canvas.Viewport;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.Controls;

/** Paints a layout at a step, and keeps that step's inference in sight. */
final class TreeCanvas extends Region {
    /** Always kept free, so that the scroll bar's coming and going changes no layout. */
    private static final double BAR_WIDTH = 10;

    final FigureCanvas canvas;

    private final Appearance appearance;
    private final Consumer<Room> roomChanged;
    private final FigureCanvas insetCanvas;
    private final StackPane insetPane;
    private final ScrollBar bar = new ScrollBar();
    private final Label tooLong =
            Controls.label("Too long to read at once: scroll, or choose less detail", "badge", "warn");
    private Camera camera = new Camera(0, 0, 1, 1);
    private @Nullable TreeLayout layout;
    private @Nullable TreeDrawing drawing;
    private Optional<TreeLayout> inset = Optional.empty();
    private int step = -1;
    private int hovered = -1;
    private IntFunction<Optional<RichText>> badges = any -> Optional.empty();
    private Set<Integer> blamed = Set.of();

    /** Whether the zoom shrinks until the whole tree shows. */
    private boolean fitting;

    private boolean movingBar;

    TreeCanvas(
            Appearance appearance,
            Consumer<Room> roomChanged,
            BiConsumer<Optional<TreeLayout.Hit>, Integer> clicked,
            Consumer<Optional<TreeLayout.Hit>> pointed) {
        this.appearance = appearance;
        this.roomChanged = roomChanged;
        canvas = new FigureCanvas(appearance);
        insetCanvas = new FigureCanvas(appearance);
        insetPane = Controls.styled(new StackPane(insetCanvas), "inset");
        getChildren().addAll(canvas, insetPane, bar, tooLong);
        insetPane.setVisible(false);
        tooLong.setVisible(false);
        bar.setOrientation(Orientation.VERTICAL);
        bar.setUnitIncrement(40);
        bar.valueProperty().addListener((property, before, top) -> {
            if (!movingBar) {
                scrollTo(top.doubleValue());
            }
        });
        canvas.viewportProperty().addListener((property, before, now) -> updateBar());
        listen(canvas, () -> Optional.ofNullable(layout), clicked, pointed);
        listen(insetCanvas, () -> inset, clicked, pointed);
        appearance.scaleProperty().addListener((property, before, now) -> resetZoom());
    }

    private void listen(
            FigureCanvas part,
            Supplier<Optional<TreeLayout>> shown,
            BiConsumer<Optional<TreeLayout.Hit>, Integer> clicked,
            Consumer<Optional<TreeLayout.Hit>> pointed) {
        Function<Point, Optional<TreeLayout.Hit>> hit = point -> shown.get()
                .flatMap(tree -> tree.hit(part.viewportProperty().get().toDrawing(point)));
        new Gestures() {
            @Override
            public void pan(double dx, double dy) {
                scroll(-dy);
            }

            @Override
            public void zoom(double factor, Point about) {
                TreeCanvas.this.zoom(factor);
            }

            @Override
            public void click(Point point, int count) {
                clicked.accept(hit.apply(point), count);
            }

            @Override
            public void hover(Optional<Point> point) {
                pointed.accept(point.flatMap(hit));
            }

            @Override
            public boolean wheelZooms() {
                return false;
            }
        }.listenTo(part);
    }

    @Override
    protected void layoutChildren() {
        double width = Math.max(0, getWidth() - BAR_WIDTH);
        canvas.resizeRelocate(0, 0, width, getHeight());
        bar.resizeRelocate(width, 0, BAR_WIDTH, getHeight());
        use(new Camera(width, getHeight(), appearance.scaleProperty().get(), camera.zoom()));
        insetPane.resizeRelocate(0, getHeight() - covered() - 1, width, covered() + 1);
        tooLong.autosize();
        tooLong.relocate(Math.max(0, (width - tooLong.getWidth()) / 2), 2);
    }

    private void use(Camera other) {
        if (!other.equals(camera)) {
            camera = other;
            if (camera.width() > 0 && camera.height() > 0) {
                follow(step, view().y(), false);
                roomChanged.accept(camera.room());
            }
        }
    }

    void show(TreeLayout next, int nextStep) {
        TreeLayout old = layout;
        if (next.equals(old) && nextStep == step) {
            return;
        }
        boolean sameProof = old != null && old.forest().isOfSameRules(next.forest());
        int anchor =
                hovered >= 0 && nextStep == step && old != null && old.room().equals(next.room()) ? hovered : nextStep;
        layout = next;
        step = nextStep;
        drawing = next.at(step);
        inset = next.inset(step);
        insetPane.setVisible(inset.isPresent());
        paint();
        if (old != null && sameProof && !next.equals(old)) {
            // A new layout moves everything, so the node under the user's eye is held still.
            double shift = next.place(anchor)
                    .flatMap(after -> old.place(anchor).map(before -> after.bottom() - before.bottom()))
                    .orElse(0.0);
            canvas.jumpTo(camera.at(next.bounds(), view().y() + shift, covered()));
        }
        follow(anchor, sameProof ? view().y() : next.bounds().y(), sameProof);
        fitting &= sameProof;
        keepFitting();
        requestLayout();
    }

    private void follow(int target, double top, boolean smoothly) {
        if (layout == null || camera.width() <= 0 || camera.height() <= 0) {
            return;
        }
        inset.ifPresent(alone -> insetCanvas.jumpTo(camera.on(alone)));
        Viewport wanted = camera.following(layout, target, top, covered());
        boolean near = Math.abs(wanted.y() - view().y()) * wanted.scale() < 2 * camera.height();
        if (smoothly && near && appearance.motionProperty().get()) {
            canvas.glideTo(wanted);
        } else {
            canvas.jumpTo(wanted);
        }
        updateBar();
    }

    private double covered() {
        return inset.map(camera::covered).orElse(0.0);
    }

    private void updateBar() {
        if (layout != null) {
            Rect tree = layout.bounds();
            double down = (camera.height() - covered()) / view().scale();
            movingBar = true;
            bar.setVisible(tree.height() > down + 1);
            bar.setMin(tree.y());
            bar.setMax(Math.max(tree.y(), tree.bottom() - down));
            bar.setVisibleAmount((tree.height() - down) * down / tree.height());
            bar.setBlockIncrement(0.9 * down);
            bar.setValue(view().y());
            movingBar = false;
        }
    }

    void hover(int other) {
        if (other != hovered) {
            hovered = other;
            paint();
        }
    }

    void badge(IntFunction<Optional<RichText>> signs) {
        badges = signs;
        paint();
    }

    void blame(Set<Integer> steps) {
        blamed = steps;
        paint();
    }

    /** Moves the view down by so many pixels of the screen. */
    void scroll(double pixels) {
        scrollTo(view().y() + pixels / view().scale());
    }

    private void scrollTo(double top) {
        if (layout != null) {
            canvas.jumpTo(camera.at(layout.bounds(), top, covered()));
        }
    }

    void zoom(double factor) {
        fitting = false;
        keepFitting();
        use(camera.zoomedTo(camera.zoom() * factor));
        requestLayout();
    }

    /** Returns to the selection, in legible type. */
    void resetZoom() {
        zoom(1 / camera.zoom());
        use(camera.zoomedTo(1));
        follow(step, view().y(), false);
    }

    void fit() {
        resetZoom();
        fitting = true;
        keepFitting();
    }

    /** One round of fitting. A smaller zoom causes a new layout, which calls this again. */
    private void keepFitting() {
        boolean cropped =
                fitting && layout != null && layout.room().equals(camera.room()) && !camera.showsAll(layout.bounds());
        tooLong.setVisible(cropped && camera.zoom() <= Camera.LEAST_ZOOM);
        if (cropped && layout != null) {
            use(camera.fitting(layout.bounds()));
        }
    }

    private void paint() {
        if (layout != null && drawing != null) {
            TreeDrawing.Marks marks =
                    new TreeDrawing.Marks(hovered, badges, layout.forest().nodesOf(blamed)::get);
            canvas.show(drawing.with(marks));
            inset.ifPresent(alone -> insetCanvas.show(alone.at(step).with(marks)));
        }
    }

    private Viewport view() {
        return canvas.viewportProperty().get();
    }
}
