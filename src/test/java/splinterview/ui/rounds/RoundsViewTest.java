package splinterview.ui.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Parent;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class RoundsViewTest extends ViewTest {
    private static final String DOUBLING = "init: x = 0, y = 0\nstep: x' = 2x + 2, y' = y + 1\nbad: x = 1 or y < 0";

    private int proofsShown;

    @Override
    protected Parent view(Workspace workspace) {
        return new RoundsView(workspace, () -> proofsShown++, () -> {});
    }

    private void openUnguided(String loop) {
        open(Exploration.of(Source.Loop.of(loop)).withGuide(Guide.NONE).withMostRounds(5));
    }

    @Test
    void stepsThroughTheRoundsAndOpensTheProofOfACut() {
        openUnguided(DOUBLING);
        awaitText("Unknown: after 5 rounds");
        run(() -> stage.getScene().getRoot().requestFocus());

        type(KeyCode.HOME, KeyCode.RIGHT, KeyCode.PAGE_DOWN);
        awaitText("Round 3: init, 2 steps, bad");
        assertThat(text("#frames")).contains("F₃").doesNotContain("F₄");

        pressButton("cut 2");
        await(() -> workspace
                .shown()
                .filter(shown -> shown.solved().round() == 2 && shown.solved().cut() == 1)
                .isPresent());
        assertThat(proofsShown).isEqualTo(1);
    }

    @Test
    void racesTheSystemsAndTakesTheOneThatIsClicked() {
        openUnguided(DOUBLING);

        pressButton("Race the systems");
        await(() -> textOf(stage.getScene().lookup("#race")).contains("guarded + guide\nsafe"));
        assertThat(text("#race")).contains("guarded\nunknown\n5", "dual\nsafe\n2");

        pressButton("dual");
        awaitText("Safe. Frame F₂ adds no state");
        assertThat(get(() -> workspace.exploration().settings().system())).isEqualTo(InterpolationSystem.DUAL);
    }

    @Test
    void testsAnInvariantAsItIsTypedAndKeepsIt() {
        openUnguided(DOUBLING);

        run(() -> ((TextField) stage.getScene().lookup("#invariant-text")).setText("x = 0, y = 0"));
        awaitText("leads from x = 0, y = 0, inside it, to x = 2, y = 1, outside");
        run(() -> ((TextField) stage.getScene().lookup("#invariant-text")).setText("2 | x, y >= 0"));

        awaitText("✓ It holds at first");
        assertThat(get(() -> workspace.exploration().invariant())).isEqualTo("2 | x, y >= 0");
    }

    @Test
    void countsAContractedChainOfClausesAsOneStep() {
        open(Exploration.of(Source.Horn.of("""
                (set-logic HORN)
                (declare-fun head (Int) Bool)
                (declare-fun body (Int) Bool)
                (assert (head 0))
                (assert (forall ((x Int)) (=> (head x) (body (+ x 1)))))
                (assert (forall ((x Int)) (=> (body x) (head (* 3 x)))))
                (assert (forall ((x Int)) (=> (and (head x) (= x 12)) false)))
                """)));

        awaitText("Round 3: init, 2 steps, bad");
        awaitText("A run of 2 steps reaches the bad state head with x = 12.");
        assertThat(get(() -> stage.getScene().lookup("#trace").lookupAll(".table-cell").stream()
                        .map(ViewTest::textOf)
                        .toList()))
                .contains("2, bad", "body");
    }

    @Test
    void listsTheTraceOfAnUnsafeLoop() {
        openUnguided("init: x = 1\nstep: x' = 3x\nbad: x > 20");

        awaitText("Unsafe. A run of 3 steps reaches the bad state x = 27.");
        assertThat(get(() -> stage.getScene().lookup("#trace").lookupAll(".table-cell").stream()
                        .map(ViewTest::textOf)
                        .toList()))
                .contains("9", "3, bad", "27");
    }
}
