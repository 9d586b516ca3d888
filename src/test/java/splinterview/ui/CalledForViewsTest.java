package splinterview.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.OpenedFile;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.source.Conjunct;
import splinterview.testing.Z3;
import splinterview.ui.model.SolveStatus;

/** Which views a problem gets, and the bars for cuts, blame, guides and loops. */
class CalledForViewsTest extends WindowTest {
    private static final Exploration COUNTING = Exploration.of(Source.Sequence.of("""
        part init: i0 = 0, j0 = 0
        part one: i1 = i0 + 1, j1 = j0 + 2
        part two: i2 = i1 + 1, j2 = j1 + 2
        part bad: i2 >= 100, j2 != 2i2"""));

    private static Exploration loop(String bad) {
        return Exploration.of(Source.Loop.of("init: i = 0, j = 0\nstep: i < 100, i' = i + 1, j' = j + 2\nbad: " + bad));
    }

    private View front() {
        return get(() -> window.shell.tabs.front.get());
    }

    private List<String> tabs() {
        return get(() ->
                window.shell.tabs.middle.getTabs().stream().map(Tab::getText).toList());
    }

    private void press(String selector) {
        await(() -> find(selector) != null);
        run(() -> ((Button) find(selector)).fire());
        awaitSolved();
    }

    @Test
    void aProblemOpensInTheViewThatSuitsIt() {
        open(pair("x <= 0", "x >= 1"));
        assertThat(front()).isEqualTo(View.PROOF);
        assertThat(tabs()).containsExactly("Proof", "Blackboard", "Strength");
        open(Samples.named("mixed-splinters"));
        assertThat(front()).isEqualTo(View.OUTLINE);
        await(() -> "outline-rows".equals(stage.getScene().getFocusOwner().getId()));
        open(COUNTING);
        assertThat(front()).isEqualTo(View.CUTS);
        assertThat(tabs()).doesNotContain("Rounds", "Splinters");
        open(loop("i >= 100, j != 2i"));
        assertThat(front()).isEqualTo(View.ROUNDS);
    }

    @Test
    void theWindowSaysWhereAnAnswerComesFrom() {
        open(COUNTING);
        awaitText("#answer", "Read off the proof by the guarded system. Search: ");

        open(COUNTING.withGuide(Guide.NONE.withAuto(true)).at(CutAddress.FIRST.withCut(2)));
        run(() -> window.shell.show(View.PROOF));

        awaitText("#answer", "From the guide, and not from the proof.");
        awaitText(".last-step", "The answer is j2 = 2i2");
        awaitText("#this-step", "The proof only confirms that A implies the formula");
    }

    @Test
    void everyViewWorksWithEveryKindOfSource() {
        Exploration horn = OpenedFile.of("""
            (set-logic HORN)
            (declare-fun p (Int) Bool)
            (assert (forall ((x Int)) (=> (= x 0) (p x))))
            (assert (forall ((x Int) (y Int)) (=> (and (p x) (= y (+ x 2))) (p y))))
            (assert (forall ((x Int)) (=> (and (p x) (< x 0)) false)))
            (check-sat)""").exploration();
        for (Exploration problem :
                List.of(COUNTING.at(CutAddress.FIRST.withCut(1)), loop("j = 4"), loop("i = 0"), horn)) {
            open(problem);
            assertThat(get(workspace::status)).isEqualTo(new SolveStatus.Current());
            for (View view : View.values()) {
                choose(view.title);
                assertThat(view.isBeside() || front() == view).isTrue();
            }
            choose("Side by Side");
            awaitText(
                    "#right-run",
                    get(() -> textOf(window.shell.answer).lines().findFirst().orElse("")));
            WaitForAsyncUtils.waitForFxEvents();
        }
    }

    @Test
    void blameFollowsTheUserFromCutToCut() {
        open(COUNTING.at(CutAddress.FIRST.withCut(2)));
        choose("Proof");
        awaitText("#answer", "at cut 3 of 3\ni2 ≤ 2");
        choose("Blame the Next Atom");
        awaitText("#blame", "0 + 1 + 1");
        assertThat(get(() -> workspace.blamedProperty().get().orElseThrow().inputs()))
                .map(Conjunct::formula)
                .containsExactly(Itp.formula("i0 = 0"), Itp.formula("i1 = i0 + 1"), Itp.formula("i2 = i1 + 1"));

        awaitText("#assumptions", "interpolant of cut 2");
        press("#assumptions .button");
        awaitText("#answer", "at cut 2 of 3");
        await(() -> workspace
                .blamedProperty()
                .get()
                .filter(blamed -> blamed.cut() == 2 && !blamed.steps().isEmpty())
                .isPresent());
        pick("system", "dual");
        assertThat(get(() -> workspace.blamedProperty().get())).isEmpty();
    }

    @Test
    void aGuideIsShownAndCanBeTakenOut() {
        open(COUNTING.withGuide(Guide.NONE.withOnly(List.of("j - 2i"))));
        awaitText("#guide", "only j - 2i");
        assertThat(Z3.equivalent(
                        get(() -> workspace
                                .shown()
                                .orElseThrow()
                                .solved()
                                .result()
                                .interpolants()
                                .get(1)),
                        Itp.formula("j1 = 2i1")))
                .isTrue();
        press("#guide .guide-entry");
        awaitText("#answer", "i0 ≤ 0");
        assertThat(text("#guide")).isEmpty();

        run(() -> workspace.guide(Guide.NONE.withForbid(List.of("i"))));
        awaitText("#guide", "the guide");
        awaitText("#answer", "No interpolant");
        run(() -> workspace.guide(Guide.NONE.withForbid(List.of("nobody"))));
        awaitText("#guide", "`nobody`");
    }

    @Test
    void theAnswerToALoopIsItsInvariantOrItsTrace() {
        open(loop("i >= 100, j != 2i"));
        awaitText("#answer", "Safe, by the invariant");
        assertThat(Z3.equivalent(Itp.formula(text("#answer-text")), Itp.formula("j = 2i")))
                .isTrue();
        open(loop("j = 4"));
        awaitText("#answer", "Unsafe after 2 steps\ni = 0, j = 0  →  i = 1, j = 2  →  i = 2, j = 4");

        open(loop("i >= 100, j != 2i").withGuide(Guide.NONE).withMostRounds(1));
        assertThat(get(() -> workspace.exploration().source().address().round()))
                .isZero();
        press("#more-rounds");
        awaitText("#answer", "after 4 rounds");
        assertThat(get(() -> workspace.exploration().source().address().round()))
                .isEqualTo(3);
    }
}
