package splinterview.ui.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Texts;
import splinterview.explain.figure.proof.ProofTree;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.proof.Justification;
import splinterview.ui.canvas.Viewport;

/** Walks through proofs as the window does, with no toolkit. */
class CameraTest {
    private static final Budget BUDGET = Budget.unlimited();

    /** The tree's pane in a window of 1024×768, and in one of 1600×960. */
    private static final List<Camera> PANES = List.of(new Camera(488, 570, 1, 1), new Camera(810, 765, 1, 1));

    @Test
    void everyStepOfEverySampleIsInViewWithItsPremisesAndNoWordsOverlap() {
        for (Sample sample : Samples.all()) {
            SolutionSteps proofSteps = Runs.steps(sample.exploration());
            for (Camera camera : PANES) {
                walk(sample.name(), proofSteps, Place.MAIN, camera);
                IntStream.range(0, proofSteps.size(Place.MAIN))
                        .filter(proofSteps::isLemma)
                        .forEach(lemma -> walk(sample.name() + " lemma " + lemma, proofSteps, lemma, camera));
            }
        }
    }

    /** Each level is walked along its own steps; the outline also through every rule, which opens its steps in place. */
    private static void walk(String name, SolutionSteps proofSteps, int lemma, Camera camera) {
        Outline outline = Outline.of(proofSteps, lemma);
        for (Detail detail : Detail.values()) {
            Detail stride = detail == Detail.OUTLINE && camera.equals(PANES.get(0)) ? Detail.RULES : detail;
            walk(
                    name + " at " + detail,
                    outline,
                    detail,
                    outline.steps(stride).stream().map(OutlineStep::anchor).toList(),
                    camera);
        }
    }

    private static void walk(String name, Outline outline, Detail detail, List<Integer> steps, Camera camera) {
        ProofTree tree = ProofTree.of(outline, detail, false);
        TreeLayout layout = tree.layout(Map.of(), 0, camera.room(), BUDGET);
        double top = 0;
        for (int step : steps) {
            tree = tree.openedAt(step);
            if (!tree.equals(layout.forest()) || !tree.folded(Map.of(), step).equals(layout.folded())) {
                layout = tree.layout(Map.of(), step, camera.room(), BUDGET);
            }
            int node = tree.shownAt(step);
            String where = name + ", step " + (step + 1) + ", " + camera;
            Optional<TreeLayout> inset = layout.inset(step);
            double covered = inset.map(camera::covered).orElse(0.0);
            Viewport view = camera.following(layout, step, top, covered);
            top = view.y();
            Rect visible = visible(view, camera.width(), camera.height() - covered);
            assertThat(view.scale()).as(where).isGreaterThanOrEqualTo(0.85);
            assertThat(Texts.overlapping(layout.at(step).within(visible)))
                    .as(where)
                    .isEmpty();
            assertThat(Texts.in(layout.at(step).within(visible)))
                    .as(where)
                    .allMatch(text -> visible.x() <= text.x() && text.bounds().right() <= visible.right())
                    .hasSizeGreaterThanOrEqualTo(
                            Math.min(12, Texts.of(layout.at(step)).size()));

            Rect inference = (inset.isPresent() ? inset.get().inference(step) : layout.withFacts(step)).orElseThrow();
            Rect seen = inset.map(alone -> visible(camera.on(alone), camera.width(), covered))
                    .orElse(visible);
            assertThat(seen.contains(inference)).as(where).isTrue();
            assertThat(stepsIn(inset.orElse(layout), inference))
                    .as(where)
                    .containsAll(isAssumption(outline.timeline(), node) ? List.of(node) : tree.uses(node));
        }
    }

    private static boolean isAssumption(Timeline timeline, int step) {
        return timeline.size() > 0
                && timeline.fact(step)
                        .filter(fact -> fact.justification() instanceof Justification.Assume)
                        .isPresent();
    }

    private static Rect visible(Viewport view, double width, double height) {
        return new Rect(view.x(), view.y(), width / view.scale(), height / view.scale());
    }

    /** The steps that a click in the area can select. */
    private static Set<Integer> stepsIn(TreeLayout layout, Rect area) {
        Set<Integer> steps = new HashSet<>();
        for (double y = area.y() + 5; y < area.bottom(); y += 20) {
            for (double x = area.x() + 5; x < area.right(); x += 40) {
                layout.hit(new Point(x, y)).ifPresent(hit -> steps.add(hit.step()));
            }
        }
        return steps;
    }

    @Test
    void premisesThatFindNoRoomAreCountedAndCanBeListed() {
        SolutionSteps proofSteps = Runs.steps(Runs.pair("x + 200y <= 199\nx - 200y <= -1", "x >= 0", "y", "x"));
        int last = proofSteps.size(Place.MAIN) - 1;
        ProofTree tree = ProofTree.of(proofSteps, Place.MAIN, false);
        Camera camera = PANES.get(0);

        TreeLayout brief = tree.layout(Map.of(), last, camera.room(), BUDGET);
        Rect inference = brief.inference(last).orElseThrow();
        assertThat(inference.height()).isLessThanOrEqualTo(camera.room().height());
        long listed = stepsIn(brief, inference).stream()
                .filter(tree.uses(last)::contains)
                .count();
        assertThat(Texts.of(brief.at(last))).contains("+ " + (tree.uses(last).size() - listed) + " more premises");

        TreeLayout full = tree.layout(Map.of(last, false), last, camera.room(), BUDGET);
        assertThat(stepsIn(full, full.inference(last).orElseThrow())).containsAll(tree.uses(last));
    }

    @Test
    void aLongClauseWrapsAndKeepsEveryLiteral() {
        List<String> atoms = IntStream.range(0, 12)
                .mapToObj(i -> "velocity" + (char) ('a' + i))
                .toList();
        SolutionSteps proofSteps = Runs.steps(Runs.pair(
                atoms.stream().map(atom -> atom + " >= 1").collect(Collectors.joining(" or ")),
                atoms.stream().map(atom -> atom + " <= 0").collect(Collectors.joining("\n"))));
        walk("a long clause", proofSteps, Place.MAIN, PANES.get(0));
        TreeLayout layout = ProofTree.of(proofSteps, Place.MAIN, false)
                .layout(Map.of(), -1, PANES.get(0).room(), BUDGET);
        String clauses = Texts.of(layout.whole()).stream()
                .filter(line -> !line.startsWith("["))
                .collect(Collectors.joining(" "));
        assertThat(clauses).contains(atoms.stream().map(atom -> atom + " ≥ 1").collect(Collectors.joining(" ∨ ")));
    }
}
