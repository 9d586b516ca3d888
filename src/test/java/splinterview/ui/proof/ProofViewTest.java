package splinterview.ui.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Texts;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;
import splinterview.ui.ViewTest;
import splinterview.ui.canvas.FigureCanvas;
import splinterview.ui.model.Blamed;
import splinterview.ui.model.Workspace;

class ProofViewTest extends ViewTest {
    private ProofView view;

    @Override
    protected Parent view(Workspace workspace) {
        view = new ProofView(workspace);
        return view;
    }

    private FigureCanvas canvas() {
        return ((TreeCanvas) view.getChildren().get(0)).canvas;
    }

    private Rect place(int step) {
        return view.treeLayout().orElseThrow().place(step).orElseThrow();
    }

    private Point2D onScreen(int step) {
        return get(() -> {
            Point point =
                    toScreen(canvas().viewportProperty().get(), place(step).centre());
            return canvas().localToScreen(point.x(), point.y());
        });
    }

    private void awaitLayout() {
        await(() -> view.treeLayout().isPresent());
    }

    @Test
    void clicksAndKeysSelectAndFold() {
        open(EXAMPLE_4.withDetail(Optional.of(Detail.RULES)));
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
        open(Samples.named("pugh").withDetail(Optional.of(Detail.RULES)));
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

        open(EXAMPLE_4.withDetail(Optional.of(Detail.RULES)));
        await(view::isUpToDate);
        run(view::fit);
        await(() -> canvas().visibleArea()
                .grown(1)
                .contains(view.treeLayout().orElseThrow().bounds()));
        assertThat(text()).doesNotContain("Too long");
    }

    @Test
    void theTreeFollowsTheLevelAndAStepOpensInPlace() {
        open(EXAMPLE_4.withDetail(Optional.of(Detail.OUTLINE)));
        await(view::isUpToDate);
        Supplier<List<String>> words = () -> Texts.of(canvas().drawing());
        assertThat(get(words::get)).contains("Proj y inexact, Tighten, Scale").doesNotContain("6x − 3 ≤ 0");
        clickOn(onScreen(6));
        assertThat(get(workspace::step)).as("the choice of y").isEqualTo(3);
        run(() -> workspace.goTo(5));
        await(() -> words.get().contains("6x − 3 ≤ 0"));
        run(() -> workspace.goTo(0));
        await(() -> !words.get().contains("6x − 3 ≤ 0"));
        run(() -> workspace.chooseDetail(Optional.of(Detail.RULES)));
        await(() -> words.get().contains("6x − 3 ≤ 0"));
    }

    @Test
    void blamedStepsAreLit() {
        open(EXAMPLE_4);
        await(view::isUpToDate);
        Supplier<List<Rect>> lit = () -> Texts.flat(
                        canvas().drawing().within(canvas().drawing().bounds()))
                .flatMap(shape -> shape instanceof Shape.Box box && box.style().fill() == Ink.BAND
                        ? Stream.of(box.rect())
                        : Stream.empty())
                .toList();
        assertThat(get(lit::get)).isEmpty();
        run(() -> workspace
                .blamedProperty()
                .set(Optional.of(new Blamed(0, Formula.TRUE, Set.of(Place.at(0)), List.of(), MathText.EMPTY))));
        assertThat(get(lit::get)).contains(get(() -> place(0))).doesNotContain(get(() -> place(2)));
    }
}
