package splinterview.ui.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Parent;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.plot.Grid;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.figure.plot.Turn;
import splinterview.explain.geometry.Layer;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.ui.ViewTest;
import splinterview.ui.canvas.Gestures;
import splinterview.ui.model.Mark;
import splinterview.ui.model.Workspace;

class GeometryViewTest extends ViewTest {
    private GeometryView view;

    @Override
    protected Parent view(Workspace workspace) {
        view = new GeometryView(workspace);
        return view;
    }

    private void goToFirst(String rule) {
        run(() -> workspace.goTo(first(fact -> fact.justification().rule().equals(rule))));
        await(view::isAtRest);
    }

    private int first(Predicate<Fact> wanted) {
        Timeline timeline = workspace.timeline();
        return IntStream.range(0, timeline.size())
                .filter(step -> timeline.fact(step).filter(wanted).isPresent())
                .findFirst()
                .orElseThrow();
    }

    /** The text on the canvas. */
    private List<String> words() {
        return view.pane.model.figure.get().shapes().stream()
                .flatMap(shape ->
                        shape instanceof Shape.Text text ? Stream.of(text.text().plain()) : Stream.empty())
                .toList();
    }

    private void awaitWords(String expected) {
        await(() -> view.isAtRest() && words().contains(expected));
    }

    private Grid grid() {
        return get(() -> view.pane.model.drawn().orElseThrow().grid());
    }

    private Point2D onScreen(double across, double up) {
        Grid grid = grid();
        double x = grid.across().pixel(across - grid.across().origin().doubleValue());
        double y = grid.up().pixel(up - grid.up().origin().doubleValue());
        return get(() -> view.lookup(".plot-canvas").localToScreen(x, y));
    }

    @Test
    void showsTheHoleOfExampleFourAndKeepsTheChosenPictureWhileStepping() {
        open(EXAMPLE_4);
        awaitWords("interpolant  x ≤ −1");
        goToFirst("Proj");
        awaitWords("hole at x = 0");
        clickOn("Bounds");
        awaitWords("thin band");
        goToFirst("Tighten");
        awaitWords("no lattice point is lost");
        goToFirst("Proj");
        awaitWords("thin band");
    }

    @Test
    void hoveringSaysWhichConstraintsAPointMeets() {
        open(EXAMPLE_4);
        goToFirst("Proj");
        moveTo(onScreen(0, 1));
        awaitText("x = 0, y = 1");
        assertThat(text(".point-card"))
                .contains(
                        "✗ x + 3y − 2 ≤ 0", "✓ x − 3y + 1 ≤ 0", "✓ over the real shadow", "✗ over the integer shadow");
    }

    @Test
    void pansZoomsAndFramesAgain() {
        open(EXAMPLE_4);
        goToFirst("Proj");
        Grid start = grid();
        drag(onScreen(2, 2)).dropTo(onScreen(-1, 2));
        await(view::isAtRest);
        assertThat(start.across().pixel(BigInteger.ZERO) - grid().across().pixel(BigInteger.ZERO))
                .isCloseTo(3 * start.across().unit(), within(3.0));
        double panned = grid().across().pixel(BigInteger.ZERO);
        push(KeyCode.SHIFT, KeyCode.LEFT);
        await(view::isAtRest);
        assertThat(grid().across().pixel(BigInteger.ZERO)).isCloseTo(panned + Gestures.PAN_STEP, within(3.0));
        scroll(3, VerticalDirection.UP);
        await(() -> view.isAtRest()
                && view.pane.model.drawn().orElseThrow().grid().across().unit()
                        != start.across().unit());
        clickOn("#plot-fit");
        await(view::isAtRest);
        assertThat(grid().across()).isEqualTo(start.across());
    }

    @Test
    void draggingABoundEditsItsConstantAsOneAction() {
        open(EXAMPLE_4);
        goToFirst("Proj");
        drag(onScreen(-2.5, 1.5)).moveTo(onScreen(-2.5, 1.5 + 1 / 3.0)).dropTo(onScreen(-2.5, 1.5 + 2 / 3.0));
        awaitSolved();
        assertThat(get(() -> workspace.exploration().source()))
                .isEqualTo(new Source.Pair("x + 3y <= 4\nx - 3y <= -1", "x >= 0"));
        awaitWords("x + 3y − 4 ≤ 0");
        assertThat(get(() -> workspace.shown().orElseThrow().solution().answer()))
                .isInstanceOf(Answer.Satisfiable.class);
        run(workspace::undo);
        assertThat(get(() -> workspace.exploration().source())).isEqualTo(EXAMPLE_4.source());
    }

    @Test
    void slidersAndAxesChangeTheSlice() {
        open(pair("x + 3y + z <= 2\nx - 3y + z <= -1", "x + z >= 0", "y"));
        goToFirst("Proj");
        awaitWords("in the slice z = 0");
        run(() -> ((Slider) view.lookup(".slider")).increment());
        awaitWords("in the slice z = 1");
        assertThat(get(this::words)).contains("hole at x = −1");
        clickOn("#plot-axes");
        run(() -> {
            MenuButton axes = (MenuButton) view.lookup("#plot-axes");
            ((Menu) axes.getItems().get(0))
                    .getItems().stream()
                            .filter(item -> item.getText().equals("z"))
                            .forEach(MenuItem::fire);
            axes.hide();
        });
        awaitWords("in the slice x = 0");
        assertThat(get(this::words)).contains("hole at z = 0");
        goToFirst("HypIn");
        await(() -> !words().contains("hole at"));
        goToFirst("Proj");
        awaitWords("hole at z = 0");
    }

    @Test
    void lightsAHoveredSplinterFromAnyStepAndGoesBack() {
        open(EXAMPLE_4);
        goToFirst("HypIn");
        run(() -> workspace
                .hoveredProperty()
                .set(workspace
                        .timeline()
                        .fact(first(fact ->
                                fact.justification() instanceof Justification.Assume assume && assume.branch() == 1))));
        awaitWords("x − 3y + 2 = 0");
        run(() -> workspace.hoveredProperty().set(Optional.empty()));
        awaitWords("A says x + 3y − 2 ≤ 0");
        assertThat(get(this::words)).doesNotContain("x − 3y + 2 = 0");
    }

    @Test
    void marksACounterModelHoweverFarOff() {
        open(EXAMPLE_4);
        goToFirst("Proj");
        Model point = Model.EMPTY
                .with(Variable.integer("x"), BigInteger.valueOf(70))
                .with(Variable.integer("y"), BigInteger.TWO);
        run(() -> workspace.markProperty().set(Optional.of(new Mark(point, "counter-model"))));
        awaitWords("x = 70, y = 2  counter-model");
        run(() -> workspace.goTo(Integer.MAX_VALUE));
        awaitWords("x = 70  counter-model");
    }

    @Test
    void followsABooleanProofIntoALemma() {
        open(pair("x >= 3 or x <= -3\ny = 2x", "-5 <= y <= 5"));
        awaitWords("Shadows on the shared variables");
        run(() -> {
            SolutionSteps proofSteps = workspace.shown().orElseThrow().steps();
            workspace.goTo(IntStream.range(0, proofSteps.clauses().size())
                    .filter(proofSteps::isLemma)
                    .findFirst()
                    .orElseThrow());
        });
        awaitWords("Shadows of the lemma’s A and B parts");
        run(workspace::enterLemma);
        await(() -> workspace.timeline().size() > 0);
        goToFirst("HypIn");
        assertThat(get(this::words)).anyMatch(line -> line.contains(" says "));
    }

    @Test
    void aPictureInThreeVariablesTurnsAndKeepsItsSideWhileStepping() {
        open(pair("2x + y + 3z <= 5, -3x + y + 3z <= 8, -4y + 3z <= 9, y - 3z <= -1", "2x + y >= 6", "z"));
        goToFirst("Proj");
        awaitWords("dark shadow");
        Supplier<Turn> turn = () -> get(() -> view.pane.plot().orElseThrow().turn());
        Turn start = turn.get();
        drag(new Point2D(400, 300), MouseButton.PRIMARY).dropBy(-80, 20);
        Turn turned = turn.get();
        assertThat(turned.azimuth()).isGreaterThan(start.azimuth());
        goToFirst("Assume");
        assertThat(turn.get()).isEqualTo(turned);
        clickOn("#plot-fit");
        assertThat(turn.get()).isEqualTo(start);
    }

    @Test
    void onlyAStepForwardMovesAndNoneDoesWithMotionOff() {
        open(EXAMPLE_4);
        goToFirst("HypIn");
        List<Double> seen = new ArrayList<>();
        run(() -> view.pane.model.figure.addListener((property, before, now) ->
                view.pane.model.drawn().ifPresent(drawn -> seen.add(drawn.plot().progress()))));
        goToFirst("Tighten");
        Plot forward = get(() -> view.pane.plot().orElseThrow());
        assertThat(forward.still()).doesNotContainAnyElementsOf(forward.scene().layers(Layer.Slide.class));
        assertThat(get(() -> List.copyOf(seen))).startsWith(0.0).endsWith(1.0);
        goToFirst("Proj");
        Plot back = get(() -> view.pane.plot().orElseThrow());
        assertThat(back.still()).containsAll(back.scene().layers());

        run(() -> workspace.appearance().motionProperty().set(false));
        run(seen::clear);
        goToFirst("Tighten");
        assertThat(get(() -> List.copyOf(seen))).containsOnly(1.0);
    }
}
