package splinterview.explain.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import splinterview.engine.SolverSettings;
import splinterview.explain.figure.Figure;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Scene;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.Verifier;
import splinterview.modelcheck.system.TransitionSystem;

class RoundScenesTest {
    private static final String COUNTERS =
            "init: i = 0, j = 0\nstep: i < 100, i' = i + 1, j' = j + 2\nbad: i >= 100, j != 2i";
    private static final String TWO_LOOPS = """
            (set-logic HORN)
            (declare-fun p (Int) Bool)
            (declare-fun q (Int) Bool)
            (assert (forall ((x Int)) (=> (= x 0) (p x))))
            (assert (forall ((x Int)) (=> (p x) (p (+ x 1)))))
            (assert (forall ((x Int)) (=> (p x) (q x))))
            (assert (forall ((x Int)) (=> (q x) (q (+ x 2)))))
            (assert (forall ((x Int)) (=> (and (q x) (< x 0)) false)))
            """;

    private final Budget budget = Budget.of(Duration.ofMinutes(5));

    private Verification verify(String text) {
        return new Verifier(SolverSettings.DEFAULT, false, 6).verify(TransitionSystem.read(text, budget), budget);
    }

    private static Model state(int i, int j) {
        return new Model(
                Map.of(Variable.integer("i"), BigInteger.valueOf(i), Variable.integer("j"), BigInteger.valueOf(j)));
    }

    private List<String> setsWith(Scene scene, Model point) {
        return scene.layers(Layer.Points.class).stream()
                .filter(layer -> layer.set().contains(point, budget))
                .map(Layer.Points::name)
                .toList();
    }

    private List<String> faults(String invariant, String loop) {
        Verification verification = verify(loop);
        TransitionSystem system = verification.system();
        OwnInvariant own = OwnInvariant.of(invariant, verification, budget);
        return own instanceof OwnInvariant.Tested tested
                ? tested.violations().stream()
                        .map(violation -> OwnInvariant.words(violation, system).toString())
                        .toList()
                : List.of(((OwnInvariant.Unreadable) own).message());
    }

    @Test
    void eachRoundShowsItsOwnFramesAndTheStatesReachedSoFar() {
        Verification verification = verify(COUNTERS);
        RoundScenes scenes = new RoundScenes(
                verification, RoundScenes.firstLocation(verification).orElseThrow(), budget);

        assertThat(setsWith(scenes.scene(0), state(0, 0))).containsExactly("F₁", "initial");
        assertThat(setsWith(scenes.scene(1), state(2, 4))).isEmpty();
        assertThat(setsWith(scenes.scene(2), state(2, 4))).containsExactly("F₃", "reached in up to 2 steps");
        assertThat(setsWith(scenes.scene(5), state(5, 0))).containsExactly("F₄ to F₆");
        assertThat(setsWith(scenes.scene(5), state(100, 0))).containsExactly("bad");
    }

    @Test
    void drawsEveryRoundOfSeveralLocationsAndOfAnUnsafeLoopWithinItsFigure() {
        for (String text : List.of(
                TWO_LOOPS, "init: x = 0\nstep: x' = x + 2\nbad: x = 4", "init: x = 0\nstep: x' = x\nbad: x = 0")) {
            Verification verification = verify(text);
            for (int round = 0; round < Math.max(1, verification.rounds().size()); round++) {
                Figure figure = RoundsFigure.of(verification, round, budget);

                assertThat(figure.shapes())
                        .isNotEmpty()
                        .allMatch(shape -> figure.bounds().intersects(shape.bounds()));
            }
        }
    }

    @Test
    void saysWhichStateAndStepBreakAnInvariant() {
        assertThat(faults("j = 2i", COUNTERS)).isEmpty();
        assertThat(faults("(= j (* 2 i))", COUNTERS)).isEmpty();
        assertThat(faults("j = 2i, i > 0", COUNTERS))
                .containsExactly("It leaves out the initial state i = 0, j = 0 (line 1).");
        assertThat(faults("j = 2i, i <= 3", COUNTERS))
                .containsExactly(
                        "It is not inductive: the step (line 2) leads from i = 3, j = 6, inside it, to i = 4, j = 8, outside.");
        assertThat(faults("i >= 0", COUNTERS)).singleElement().asString().startsWith("It holds the bad state i = ");
        assertThat(faults("k > 0", COUNTERS)).singleElement().asString().contains("`k`");
    }

    @Test
    void takesAFormulaForEachOfSeveralPredicates() {
        assertThat(faults("p: x >= 0; q: x >= 0", TWO_LOOPS)).isEmpty();
        assertThat(faults("q: x >= 0", TWO_LOOPS)).singleElement().asString().contains("from p with x = −");
        assertThat(faults("x >= 0", TWO_LOOPS)).singleElement().asString().contains("there are p, q");
    }
}
