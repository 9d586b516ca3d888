package splinterview.ui.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.Source;
import splinterview.explain.geometry.Layer;
import splinterview.syntax.itp.Itp;
import splinterview.ui.ViewTest;
import splinterview.ui.geometry.PlotPane;
import splinterview.ui.model.Workspace;

class StrengthViewTest extends ViewTest {
    private static final Exploration GAP = pair("0 <= x <= 3", "10 <= x <= 20");

    private int proofShown;

    @Override
    protected Parent view(Workspace workspace) {
        return new StrengthView(workspace, () -> proofShown++);
    }

    private void compare(Exploration exploration) {
        open(exploration);
        awaitText("simplest");
        await(() -> !textOf(stage.getScene().getRoot()).contains("Working on"));
    }

    private List<String> cards() {
        return get(() -> stage.getScene().getRoot().lookupAll(".interpolant").stream()
                .sorted((one, other) -> Double.compare(one.getLayoutY(), other.getLayoutY()))
                .map(card -> textOf(card).lines().findFirst().orElseThrow())
                .toList());
    }

    private Node card(String name) {
        return get(() -> stage.getScene().getRoot().lookupAll(".interpolant").stream()
                .filter(card -> textOf(card).contains(name))
                .findFirst()
                .orElseThrow());
    }

    private void propose(String text) {
        run(() -> lookup("#candidate-text").queryAs(TextField.class).setText(text));
    }

    private boolean marks(String formula) {
        return lookup(".plot-pane").queryAs(PlotPane.class).plot().stream()
                .flatMap(plot -> plot.scene().layers(Layer.Spot.class).stream())
                .anyMatch(spot -> spot.point().satisfies(Itp.formula(formula)));
    }

    @Test
    void ranksTheInterpolantsAndContrastsTheAnswerWithTheNextWeaker() {
        compare(GAP);
        awaitText("I₁ is stronger than I₂");

        assertThat(cards()).containsExactly("0 ≤ x ≤ 3", "x ≤ 3", "x ≤ 9", "x ≤ 9 ∨ x ≥ 21");
        assertThat(text("#diagram")).contains("size 3: guarded (the answer) · rounding");
        assertThat(text("#contrast")).contains("first part at step 6, Close");
        await(() -> marks("4 <= x <= 9"));
    }

    @Test
    void goesToTheStepAtWhichTheyPart() {
        compare(GAP.withPlace(Place.START));
        awaitText("Show step 6");

        clickOn("#show-parting");

        await(() -> workspace.step() == 5 && proofShown == 1);
    }

    @Test
    void takesAWeakerOneAsTheAnswer() {
        compare(GAP);
        clickOn(card("weakest"));
        await(() -> textOf(stage.getScene().lookup("#contrast")).contains("weakest"));

        clickOn("#use-2");

        awaitText("weakest (the answer)");
        assertThat(workspace.exploration().settings().system()).isEqualTo(InterpolationSystem.WEAKEST);
        run(workspace::undo);
        awaitText("guarded (the answer)");
    }

    @Test
    void theSlackMovesTheAnswersBoundary() {
        compare(GAP);

        run(() -> lookup("#slack").queryAs(Slider.class).setValue(2));

        awaitText("x ≤ 5");
        assertThat(cards()).containsSubsequence("x ≤ 3", "x ≤ 5", "x ≤ 9");
        assertThat(workspace.exploration().settings().slack()).isEqualTo(BigInteger.TWO);
        assertThat(text()).contains("2 of 6, guarded");
    }

    @Test
    void placesACandidateAndSaysWhichConjunctExcludesAPoint() {
        compare(GAP);

        clickOn("#candidate-text");
        propose("0 <= x <= 5");

        awaitText("Neither implies the other");
        assertThat(text("#candidate")).contains("✓ an interpolant");
        assertThat(cards()).contains("0 ≤ x ≤ 5");
        assertThat(text("#contrast")).contains("because it demands x ≥ 0");
    }

    @Test
    void refutesACandidateWithAMarkedCounterModel() {
        compare(GAP);

        propose("x <= 10");

        awaitText("x = 10 satisfies both B and I");
        assertThat(cards()).doesNotContain("x ≤ 10");
        await(() -> marks("x = 10"));
    }

    @Test
    void forgetsACandidateWhenAnotherProblemIsOpened() {
        compare(GAP);
        propose("x <= 10");
        awaitText("no interpolant");

        compare(Samples.named("pugh"));

        await(() -> !textOf(stage.getScene().lookup("#candidate")).contains("no interpolant"));
        assertThat(text("#candidate")).doesNotContain("x <= 10");
    }

    @Test
    void locatesAnErrorInACandidate() {
        compare(GAP);

        propose("x * x <= 3");

        awaitText("is not linear");
        assertThat(text("#candidate")).contains("Column");
    }

    @Test
    void comparesTheLabellingsOfAScriptAndReadsACandidateInItsLanguage() {
        compare(Exploration.of(Source.Script.of("""
                (declare-const p Bool) (declare-const q Bool)
                (assert (! (and p q) :named A))
                (assert (! (and (or (not p) (not q)) (or (not p) q)) :named B))
                (check-sat) (get-interpolants A B)
                """)));

        assertThat(text("#diagram")).contains("McMillan", "Pudlák", "dual McMillan");
        propose("(and p q)");
        awaitText("✓ an interpolant");
    }

    @Test
    void saysWhyTheresNothingToCompareOrWhatIsLeftOut() {
        compare(Samples.named("flaw-comb"));
        assertThat(text("#diagram")).contains("Not shown: paper (unsound: Comb at step");

        open(pair("x <= 3", "x >= 0"));

        awaitText("A and B are consistent");
        assertThat(text()).doesNotContain("simplest");
    }
}
