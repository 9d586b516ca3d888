package splinterview.ui.dependencies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.image.WritableImage;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.graph.Layering;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class DependenciesViewTest extends ViewTest {
    private DependenciesView view;

    @Override
    protected Parent view(Workspace workspace) {
        view = new DependenciesView(workspace);
        return view;
    }

    private GraphCanvas.Picture picture() {
        return view.model.picture.get().orElseThrow();
    }

    /** Each node in GraphStream's graph: its words, and its style classes but for the width. */
    private List<String> nodes() {
        return view.canvas
                .graph
                .nodes()
                .map(node -> {
                    Layering.Box box = picture()
                            .layering()
                            .box(Integer.parseInt(node.getId()))
                            .orElseThrow();
                    return box.caption().plain() + ": " + box.formula().plain() + " "
                            + node.getAttribute("ui.class").toString().replaceAll(",width.*", "");
                })
                .toList();
    }

    private void openWhole(Exploration exploration) {
        open(exploration.withDetail(Optional.of(Detail.RULES)));
        await(() -> !nodes().isEmpty());
        clickOn("#graph-fit");
        await(view.model::isAtRest);
    }

    private Point centre(int step) {
        return get(() -> toScreen(
                picture().viewport(),
                picture().layering().box(step).orElseThrow().rect().centre()));
    }

    private Point2D onScreen(Point point) {
        return get(() -> view.canvas.localToScreen(point.x(), point.y()));
    }

    @Test
    void showsOriginsAndDeadEndsUnlessThoseAreHidden() {
        openWhole(EXAMPLE_4);
        assertThat(get(this::nodes))
                .contains(
                        "B  HypIn: −x ≤ 0 fromBlit",
                        "A  Proj y: 6x − 3 ≤ 0 dead,fromA",
                        "AB  Splin: ⊥ current,fromBOTHlit");
        run(() -> workspace.neededOnlyProperty().set(true));
        await(() -> nodes().stream().noneMatch(node -> node.contains("dead")));
    }

    @Test
    void aClickSelectsTheStepThatIsPaintedThereAndLightsItsAncestors() {
        openWhole(EXAMPLE_4);
        clickOn(onScreen(centre(14)));
        await(() -> workspace.step() == 14);
        assertThat(get(this::nodes)).filteredOn(node -> node.endsWith("lit")).hasSize(4);
        Point border = get(() -> {
            Rect box = picture().layering().box(14).orElseThrow().rect();
            return toScreen(
                    picture().viewport(), new Point(box.x(), box.centre().y()));
        });
        WritableImage image = get(() -> view.canvas.snapshot(null, null));
        assertThat(image.getPixelReader().getArgb((int) border.x(), (int) border.y()) & 0xffffff)
                .isEqualTo(Palette.LIGHT.rgb(Ink.TEXT));
    }

    @Test
    void dragsAndThenFollowsTheSelectionBackIntoView() {
        openWhole(EXAMPLE_4);
        Point before = centre(0);
        drag(onScreen(new Point(20, 600))).dropTo(onScreen(new Point(20, 300)));
        assertThat(centre(0).y()).isCloseTo(before.y() - 300, within(2.0));
        run(() -> workspace.goTo(0));
        await(view.model::isAtRest);
        assertThat(centre(0).y()).isPositive();
    }

    @Test
    void aDoubleClickOpensALemma() {
        openWhole(pair("x >= 3 or x <= -3\ny = 2x", "-5 <= y <= 5"));
        SolutionSteps proofSteps = get(() -> workspace.shown().orElseThrow().steps());
        int lemma = IntStream.range(0, proofSteps.clauses().size())
                .filter(proofSteps::isLemma)
                .findFirst()
                .orElseThrow();
        doubleClickOn(onScreen(centre(lemma)));
        await(() -> nodes().stream().anyMatch(node -> node.contains("Close")));
        assertThat(get(() -> workspace.place().lemma())).isEqualTo(lemma);
    }

    @Test
    void aLargeProofOpensOnItsOutlineOrAroundTheCurrentStep() {
        open(Samples.named("pugh"));
        await(() -> !nodes().isEmpty() && view.model.isAtRest());
        assertThat(get(this::nodes)).hasSizeBetween(3, 20).anyMatch(node -> node.contains("current"));
        assertThat(get(() -> picture().viewport().scale())).isGreaterThanOrEqualTo(0.85);

        run(() -> workspace.chooseDetail(Optional.of(Detail.RULES)));
        awaitText("14 of 424 steps, around the current one");
        int middle = get(() -> IntStream.range(200, 300)
                .filter(step -> workspace.timeline().fact(step).isPresent()
                        && workspace.timeline().premises(step).size() == 2)
                .findFirst()
                .orElseThrow());
        run(() -> workspace.goTo(middle));
        await(() -> view.model.isAtRest() && picture().current().contains(middle));
        assertThat(get(() -> workspace.timeline().premises(middle)))
                .allMatch(premise -> get(() -> picture().layering().box(premise).isPresent()));
        assertThat(get(() -> picture().layering().bounds().width()
                        * picture().viewport().scale()))
                .isLessThanOrEqualTo(get(view::getWidth) + 1);
    }
}
