package splinterview.ui;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.fxmisc.richtext.NavigationActions.SelectionPolicy;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.search.Step;
import splinterview.ui.model.SolveStatus;

/** Typing a pair, stepping through its proof, and reading the answer. */
class MainJobTest extends WindowTest {
    /** Thirteen pigeons in twelve holes, which no resolution proof refutes quickly. */
    private static String pigeons() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i <= 12; i++) {
            text.append("1 <= p" + i + " <= 12\n");
            for (int j = 0; j < i; j++) {
                text.append("p" + i + " != p" + j + "\n");
            }
        }
        return text.toString();
    }

    @Test
    void aNewUserTypesExample4AndWalksThroughIt() {
        awaitText("#answer", "checked");
        assertThat(get(stage::getTitle)).isEqualTo("Splinterview");
        key(KeyCode.N, SHORTCUT_DOWN);
        keys("x + 3y <= 2\nx - 3y <= -1");
        key(KeyCode.TAB);
        keys("x >= 0");
        clickOn("#order").write("y, x");
        awaitSolved();
        awaitText("#answer", "Interpolant\nx ≤ −1");

        key(KeyCode.ESCAPE);
        key(KeyCode.DIGIT3);
        key(KeyCode.HOME);
        awaitText("#step-count", "step 1 of ");
        await(() -> litLines("A").equals(List.of(1)) && litLines("B").isEmpty());
        while (get(() ->
                !(workspace.timeline().action(workspace.step()) instanceof Step.Retreat) && workspace.step() < 20)) {
            key(KeyCode.RIGHT);
        }
        awaitText("#this-step", "x = 0");
        for (String assumption : List.of("x − 3y + 1 = 0", "x − 3y + 2 = 0", "x − 3y + 3 ≤ 0")) {
            key(KeyCode.S);
            awaitText("#this-step", assumption);
        }
        assertThat(get(() -> find("#next-splinter").isDisabled())).isTrue();
        clickOn("#last");
        awaitText("#this-step", "So A and B are inconsistent.");
        await(() -> litLines("A").equals(List.of(1, 2)) && litLines("B").equals(List.of(1)));

        clickOn("#copy");
        await(() -> "x ≤ −1".equals(Clipboard.getSystemClipboard().getString()));
        choose("Copy Answer as SMT-LIB");
        await(() -> Clipboard.getSystemClipboard().getString().matches("\\(<=? x .*"));
    }

    private List<Integer> litLines(String side) {
        return IntStream.range(0, editor(side).getParagraphs().size())
                .filter(index ->
                        editor(side).getStyleSpans(index).styleStream().anyMatch(style -> style.contains("lit")))
                .mapToObj(index -> index + 1)
                .toList();
    }

    @Test
    void anErrorIsUnderlinedWithItsMendAndTheProofStaysAsStale() {
        open(EXAMPLE_4);
        choose("Edit B");
        key(KeyCode.END);
        run(() -> editor("B").replaceSelection(" + x*y"));
        awaitText("#editor-B-error", "Line 1, column 10: `x*y` is not linear; one factor must be a number.");
        await(() -> editor("B").getStyleOfChar(9).contains("error"));
        assertThat(get(() -> editor("B").getStyleOfChar(0))).doesNotContain("error");
        assertThat(text("#editor-A-error")).isEmpty();
        assertThat(text("#answer"))
                .contains("x ≤ −1", "stale: the text has an error")
                .doesNotContain("checked");

        while (get(() -> workspace.historyProperty().get().undoable().isPresent())) {
            key(KeyCode.Z, SHORTCUT_DOWN);
        }
        assertThat(get(() -> editor("B").getText())).isEqualTo("x >= 0");
        assertThat(text()).doesNotContain("stale", "not linear");
        key(KeyCode.Z, SHORTCUT_DOWN, SHIFT_DOWN);
        assertThat(get(() -> editor("B").getText())).startsWith("x >= 0 ");
    }

    @Test
    void coloursFollowLocalityAsOneTypes() {
        open(pair("u <= x", "x < 0"));
        await(() -> editor("A").getStyleOfChar(0).containsAll(List.of("ink-a", "face-oblique")));
        assertThat(get(() -> editor("A").getStyleOfChar(5))).contains("ink-shared", "face-bold");
        choose("Edit B");
        key(KeyCode.END);
        keys(" + u + v");
        await(() -> editor("A").getStyleOfChar(0).contains("ink-shared"));
        await(() -> editor("B").getStyleOfChar(12).containsAll(List.of("ink-b", "underlined")));
    }

    @Test
    void ordinaryInputsWithoutAProofOrWithoutASide() {
        open(pair("x = 3", "y = x + 1"));
        awaitText("#answer", "A and B are consistent\nx = 3, y = 4");
        open(pair("", ""));
        awaitText("#answer", "have no variables");
        awaitText(".proof-view", "Type A and B");
        open(pair("", "x < x"));
        awaitText("#answer", "Interpolant\n⊤");
        open(pair("2x = 1", "y = 0"));
        awaitText("#answer", "Interpolant\n⊥");
    }

    @Test
    void theTimelineScrubsPlaysAndSkipsDeadEnds() {
        open(EXAMPLE_4.withDetail(Optional.of(Detail.RULES)));
        run(() -> ((Slider) find("#scrub")).setValue(6));
        assertThat(text("#step-count")).startsWith("step 7 of");
        assertThat(get(() -> workspace.timeline().isNeeded(workspace.step()))).isFalse();

        run(() -> workspace.neededOnlyProperty().set(true));
        for (int i = 0; i < 12; i++) {
            assertThat(get(() -> workspace.timeline().isNeeded(workspace.step())))
                    .isTrue();
            key(i < 6 ? KeyCode.LEFT : KeyCode.F8);
        }
        key(KeyCode.END);
        key(KeyCode.P);
        await(() -> workspace.step() == 1);
        run(((Button) get(() -> find("#play")))::fire);
        assertThat(get(() -> window.shell.stepper.player().playingProperty().get()))
                .isFalse();
    }

    @Test
    void aLongSearchShowsProgressAndCanBeCancelled() {
        open(EXAMPLE_4);
        run(() -> workspace.perform("Pigeons", pair(pigeons(), "true")));
        awaitText("#progress", "stale: solving");
        key(KeyCode.ESCAPE);
        assertThat(get(workspace::status)).isEqualTo(new SolveStatus.Stopped("cancelled"));
        assertThat(text("#answer")).contains("x ≤ −1", "stale: cancelled", "Solve again");
    }

    @Test
    void aSlowFileAtTheStartShowsItsProgressAndCanBeCancelled() {
        Path file = write("pigeons.itp", "A:\n" + pigeons() + "\nB:\ntrue\n");
        run(() -> launch(Optional.of(file)));

        awaitText("#progress", "solving");
        awaitText("#unsolved", "Esc cancels the search");
        await(() -> stage.getTitle().startsWith("pigeons.itp"));
        key(KeyCode.ESCAPE);

        awaitText("#unsolved", "There is no proof: cancelled.");
    }

    @Test
    void thePapersRulesAreNeverShownAsRightWhenTheyFail() {
        open(Samples.named("no-convex-interpolant"));
        pick("system", "paper");
        awaitText("#answer", "Not an interpolant");
        awaitText("#answer", "unsound");
        assertThat(get(() -> item("Undo System").isDisable())).isFalse();
        pick("system", "guarded");
        awaitText("#answer", "✓ checked");
    }

    @Test
    void aClickAtAnyHeightPutsTheCaretInTheText() {
        open(pair("x <= 0", "x >= 1\n\nx <= 9\n"));
        awaitText("#editor-B", "9");
        List<Integer> carets = get(() -> IntStream.range(0, 400)
                .mapToObj(quarter -> editor("B").hit(150, quarter / 4.0).getInsertionIndex())
                .toList());
        assertThat(carets).isSorted().containsOnly(0, 6, 7, 14, 15);
    }

    @Test
    void aPageKeyWorksInTheSameFrameAsAnEdit() {
        open(pair("x <= 0", "x >= 1"));
        awaitText("#editor-B", "1");
        int caret = get(() -> {
            editor("B").insertText(0, "2");
            editor("B").nextPage(SelectionPolicy.CLEAR);
            return editor("B").getCaretPosition();
        });
        assertThat(caret).isEqualTo("2x >= 1".length());
    }

    @Test
    void thePageKeysMoveTheCaretByWhatIsInSight() {
        open(pair("x <= 0", "x >= 1\n".repeat(200)));
        choose("Edit B");
        run(() -> editor("B").moveTo(0, 3));
        key(KeyCode.PAGE_DOWN);
        key(KeyCode.PAGE_DOWN);
        assertThat(get(() -> editor("B").getCurrentParagraph())).isBetween(10, 60);
        assertThat(get(() -> editor("B").getCaretColumn())).isEqualTo(3);
        await(() -> editor("B").firstVisibleParToAllParIndex() > 0);
        IntStream.range(0, 4).forEach(turn -> key(KeyCode.PAGE_UP));
        assertThat(get(() -> editor("B").getCaretPosition())).isZero();
    }

    @Test
    void theEditorKeepsTheKeyboardAfterSteering() {
        open(EXAMPLE_4.withPlace(Place.START));
        choose("Steer");
        await(() -> find(".move") != null);
        Node move = get(() -> find(".move"));
        run(move::requestFocus);
        run(() -> workspace.goTo(workspace.step() + 12));
        await(() -> move.getScene() == null);
        choose("Edit B");
        key(KeyCode.END);
        Node listed = get(() -> find(".move"));
        keys(" ");
        await(() -> listed.getScene() == null);
        assertThat(get(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("editor-B");
    }

    @Test
    void aLongerNoteGetsItsRoomAtOnce() {
        ScrollPane about = get(() -> (ScrollPane) find("InputPane > .scroll-pane"));
        for (String name : List.of("example-3", "tightening", "pugh")) {
            choose("Gallery");
            run(() -> window.document.open(Samples.named(name)));
            awaitSolved();
            await(() -> about.getViewportBounds().getHeight()
                    >= about.getContent().prefHeight(about.getViewportBounds().getWidth()));
            assertThat(get(about::getHeight))
                    .isCloseTo(get(() -> about.getContent().prefHeight(about.getWidth())), within(1.0));
        }
    }

    @Test
    void aLongAnswerCanBeReadWhole() {
        String residues = String.join(
                " or ", IntStream.range(1, 40).mapToObj(i -> "x = " + i * i * 7).toList());
        open(pair(residues, "not (" + residues + ")"));
        awaitText("#answer-text", "…");
        choose("Gallery");
        choose("Read the Whole Answer…");
        Window reader = get(() -> Window.getWindows().get(Window.getWindows().size() - 1));
        await(() -> textOf(reader.getScene().getRoot()).contains("∨ x = 28"));
        run(reader::hide);
    }
}
