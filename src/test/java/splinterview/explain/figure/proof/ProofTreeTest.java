package splinterview.explain.figure.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Texts;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;

class ProofTreeTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final SolutionSteps EXAMPLE_4 = Runs.steps(Samples.welcome());

    private static TreeLayout example4(boolean neededOnly, int current) {
        return ProofTree.of(EXAMPLE_4, Place.MAIN, neededOnly).layout(Map.of(), current, BUDGET);
    }

    @Test
    void underAnyFoldsNothingOverlapsAndEveryStepHasAPlace() {
        Random random = new Random(1);
        for (Sample sample : Samples.all()) {
            SolutionSteps proofSteps = Runs.steps(sample.exploration());
            int size = proofSteps.size(Place.MAIN);
            ProofTree tree = ProofTree.of(proofSteps, Place.MAIN, false);
            for (int round = 0; round < 4; round++) {
                Map<Integer, Boolean> folds = new HashMap<>();
                random.ints(round * size / 4, 0, Math.max(1, size))
                        .forEach(step -> folds.put(step, random.nextInt(4) == 0));
                Room room = new Room(200 + random.nextInt(900), 150 + random.nextInt(700));
                TreeLayout layout = tree.layout(folds, random.nextInt(size + 1) - 1, room, BUDGET);
                assertThat(layout.bounds().width()).isLessThan(room.width() + 2 * TreeLayout.MARGIN + 0.01);
                List<NodeBox> boxes = layout.within(layout.bounds());
                for (NodeBox box : boxes) {
                    assertThat(layout.within(box.body).stream().filter(other -> other.body.intersects(box.body)))
                            .as(sample.name())
                            .containsExactly(box);
                }
                assertThat(boxes.stream()
                                .filter(box -> box.is(NodeText.Kind.NODE))
                                .map(box -> box.step()))
                        .doesNotHaveDuplicates();
                assertThat(IntStream.range(0, size)
                                .filter(step -> layout.place(step).isEmpty()
                                        && layout.inset(step).isEmpty()))
                        .as(sample.name())
                        .isEmpty();
            }
        }
    }

    @Test
    void everyInferenceHasItsOwnPremisesAboveItsBar() {
        Timeline timeline = EXAMPLE_4.timeline(Place.MAIN);
        TreeLayout layout = example4(false, -1);
        List<NodeBox> inferences = layout.within(layout.bounds()).stream()
                .filter(box -> !box.above.isEmpty())
                .toList();
        assertThat(inferences).hasSizeGreaterThan(20).allSatisfy(box -> {
            assertThat(box.above.stream().map(premise -> premise.step()))
                    .containsExactlyInAnyOrderElementsOf(timeline.premises(box.step()));
            assertThat(box.above).allSatisfy(premise -> {
                assertThat(premise.body.bottom()).isLessThan(box.body.y());
                NodeBox.Bar bar = box.bar.orElseThrow();
                assertThat(premise.body.centre().x()).isBetween(bar.left(), bar.right());
            });
        });
    }

    @Test
    void aSplinsInterpolantAppearsWhenItsBranchesHaveClosed() {
        int last = EXAMPLE_4.size(Place.MAIN) - 1;
        TreeLayout layout = example4(false, last);
        assertThat(Texts.of(layout.at(last - 1)).stream().filter("[x ≤ −1]"::equals))
                .hasSize(3);
        assertThat(Texts.of(layout.at(last)).stream().filter("[x ≤ −1]"::equals))
                .hasSize(4);
        assertThat(Texts.of(layout.at(last)))
                .contains("Splin", "Proj y inexact", "Hole at x = 0", "x − 3y + 2 = 0", "(2)", "A", "B", "AB")
                .doesNotContain("ElimEq x");
    }

    @Test
    void theBranchOfTheCurrentStepIsOpenAndDeadEndsCanBeHidden() {
        int splinter = EXAMPLE_4.timeline(Place.MAIN).nextSplinter(0).orElseThrow();
        assertThat(Texts.of(example4(false, splinter).whole()))
                .contains("splinter 0", "ElimEq x", "6x − 3 ≤ 0")
                .doesNotContain("splinter 1");
        assertThat(Texts.of(example4(true, splinter).whole()))
                .contains("splinter 0")
                .doesNotContain("6x − 3 ≤ 0");
    }

    @Test
    void aCoarserLevelHasFewerNodesThatRestOnTheSameHypotheses() {
        Exploration clauses = Runs.pair(
                IntStream.range(0, 8)
                        .mapToObj(i -> (i % 2 == 0 ? "p" : "not p") + (i / 2 % 2 == 0 ? " or q" : " or not q")
                                + (i < 4 ? " or r" : " or not r") + " or x >= 1")
                        .collect(Collectors.joining("\n")),
                "s or t or x <= 0\ns or not t or x <= 0\nnot s or t or x <= 0\nnot s or not t or x <= 0");
        for (Exploration input :
                List.of(Samples.welcome(), Samples.named("pugh"), Samples.named("mixed-splinters"), clauses)) {
            String name = input.source().toString();
            Outline outline = Outline.of(Runs.steps(input), Place.MAIN);
            ProofTree rules = ProofTree.of(outline, Detail.RULES, false);
            ProofTree steps = ProofTree.of(outline, Detail.STEPS, false);
            ProofTree coarse = ProofTree.of(outline, Detail.OUTLINE, false);
            assertThat(drawn(rules))
                    .as(name)
                    .containsAll(drawn(steps))
                    .hasSizeGreaterThan(drawn(coarse).size());
            for (ProofTree level : List.of(steps, coarse)) {
                for (int node : drawn(level)) {
                    BitSet expected = rules.ancestors(node);
                    expected.stream()
                            .filter(rule -> !level.isDrawn(rule))
                            .boxed()
                            .toList()
                            .forEach(expected::clear);
                    if (level.canFold(node)) {
                        assertThat(level.ancestors(node)).as(name + " " + node).isEqualTo(expected);
                    }
                    assertThat(level.openedAt(level.selecting(node)).shownAt(level.selecting(node)))
                            .as(name)
                            .isEqualTo(node);
                }
            }
        }
        Outline outline = Outline.of(EXAMPLE_4, Place.MAIN);
        assertThat(Texts.of(ProofTree.of(outline, Detail.STEPS, false)
                        .layout(Map.of(), -1, BUDGET)
                        .whole()))
                .contains("Proj y inexact, Tighten, Scale", "x ≤ 0")
                .doesNotContain("6x − 3 ≤ 0");
    }

    private static List<Integer> drawn(ProofTree tree) {
        return IntStream.range(0, tree.size()).filter(tree::isDrawn).boxed().toList();
    }

    @Test
    void deadEndsLieUnderTheProof() {
        Timeline timeline = EXAMPLE_4.timeline(Place.MAIN);
        TreeLayout layout = example4(false, -1);
        double end = layout.place(timeline.size() - 1).orElseThrow().bottom();
        assertThat(layout.within(layout.bounds()).stream().filter(box -> box.is(NodeText.Kind.NODE)))
                .anyMatch(box -> box.body.y() > end)
                .allMatch(box -> timeline.isNeeded(box.step()) == (box.body.y() < end));
    }

    @Test
    void onlyWhatIsInViewIsBuiltAndAPointFindsItsStep() {
        TreeLayout layout = example4(false, -1);
        Rect fifth = layout.place(4).orElseThrow();
        assertThat(layout.whole().within(fifth))
                .isNotEmpty()
                .hasSizeLessThan(layout.whole().within(layout.bounds()).size() / 10);
        assertThat(layout.hit(fifth.centre())).contains(new TreeLayout.Hit(4, TreeLayout.Action.SELECT));
        assertThat(layout.hit(fifth.centre().plus(0, -10_000))).isEqualTo(Optional.empty());
    }
}
