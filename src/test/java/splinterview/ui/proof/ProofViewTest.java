package splinterview.ui.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.ui.ViewTest;
import splinterview.ui.canvas.FigureCanvas;
import splinterview.ui.model.Workspace;

class ProofViewTest extends ViewTest {
    private ProofView view;

    @Override
    protected Parent view(Workspace workspace) {
        view = new ProofView(workspace);
        return view;
    }

    private FigureCanvas canvas() {
        return ((TreeCanvas) view.getChildren().get(0)).canvas();
    }

    private Rect place(int step) {
        return view.treeLayout().orElseThrow().place(step).orElseThrow();
    }

    private Point2D onScreen(int step) {
        return get(() -> {
            Point point = canvas().viewportProperty().get().toScreen(place(step).centre());
            return canvas().localToScreen(point.x(), point.y());
        });
    }

    private void awaitLayout() {
        await(() -> view.treeLayout().isPresent());
    }

    @Test
    void clicksAndKeysSelectAndFold() {
        open(EXAMPLE_4);
        awaitLayout();
        clickOn(onScreen(4));
        assertThat(get(workspace::step)).isEqualTo(4);
        assertThat(get(() -> workspace.hoveredProperty().get()))
                .isEqualTo(get(() -> workspace.timeline().fact(4)));
        type(KeyCode.DOWN);
        assertThat(get(workspace::step)).isEqualTo(5);
        type(KeyCode.UP);
        assertThat(get(workspace::step)).isEqualTo(4);

        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER);
        await(() -> place(4).equals(place(5)));
        assertThat(get(() -> workspace.exploration().folds())).isEqualTo(Map.of(Place.at(6), true));
        run(view::unfoldAll);
        await(() -> view.treeLayout().orElseThrow().folded().isEmpty());
    }

    @Test
    void aLargeProofStaysLegibleAndFollowsTheStep() {
        open(Samples.named("pugh"));
        awaitLayout();
        run(view::unfoldAll);
        await(() -> view.treeLayout().orElseThrow().folded().isEmpty());
        int middle = get(() -> workspace
                .timeline()
                .nextSplinter(workspace.timeline().size() / 2)
                .orElseThrow());
        run(() -> workspace.goTo(middle));
        await(() -> canvas().visibleArea().contains(place(middle))
                && canvas().viewportProperty().get().scale() > 0.9);

        run(() -> view.zoomIn());
        await(() -> canvas().viewportProperty().get().scale() > 1);
        await(view::isUpToDate);
        Rect before = get(() -> canvas().visibleArea());
        drag(new Point2D(500, 300), MouseButton.PRIMARY).dropBy(-200, -200);
        assertThat(get(() -> canvas().visibleArea().y())).isGreaterThan(before.y());
        assertThat(get(() -> canvas().visibleArea().x())).isEqualTo(before.x());
        run(view::fit);
        awaitText("Too long to read at once");
        assertThat(get(() -> canvas().viewportProperty().get().scale())).isGreaterThan(0.5);

        open(EXAMPLE_4);
        await(view::isUpToDate);
        run(view::fit);
        await(() -> canvas().visibleArea()
                .grown(1)
                .contains(view.treeLayout().orElseThrow().bounds()));
        assertThat(text()).doesNotContain("Too long");
    }
}
