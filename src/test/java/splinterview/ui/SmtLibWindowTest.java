package splinterview.ui;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Place;
import splinterview.interpolation.Labelling;
import splinterview.ui.widgets.Controls;

/** SMT-LIB in the window. */
class SmtLibWindowTest extends WindowTest {
    private static final String DECLARATIONS = "(declare-const x Int)\n(declare-const y Int)\n(declare-const z Int)\n";

    private void select(String id, int index) {
        await(() -> ((ComboBox<?>) find(id)).getItems().size() > index);
        run(() -> ((ComboBox<?>) find(id)).getSelectionModel().select(index));
        awaitSolved();
    }

    @Test
    void aLemmaOpensIntoItsArithmeticAndClosesAgain() {
        openFile(write("parity.smt2", DECLARATIONS + """
                (assert (! (or (= x (* 2 y)) (= x (* 4 y))) :named even))
                (assert (! (= x (+ (* 2 z) 1)) :named odd))
                (check-sat)
                (get-interpolants even odd)
                """));
        awaitText("#answer", "2 ∣ x");
        awaitText("#this-step", "The clause is empty");
        pick("labelling", "Pudlák");
        assertThat(get(() ->
                        workspace.shown().orElseThrow().solution().settings().labelling()))
                .isEqualTo(Labelling.PUDLAK);

        key(KeyCode.S, SHIFT_DOWN);
        awaitText("#this-step", "Lemma");
        int lemma = get(() -> workspace.place().step());
        key(KeyCode.ENTER);
        awaitText("#this-step", "So the lemma holds");
        key(KeyCode.HOME);
        awaitText("#this-step", "HypEq");
        key(KeyCode.RIGHT);
        assertThat(get(workspace::place)).isEqualTo(new Place(lemma, 1));
        await(() ->
                window.shell.proof().treeLayout().flatMap(tree -> tree.place(1)).isPresent());

        clickOn("#leave-lemma");
        await(() -> workspace.place().equals(Place.at(lemma)));
        assertThat(get(stage::getTitle)).isEqualTo("parity.smt2 – Splinterview");
    }

    @Test
    void theUserPicksTheQueryAndTheCut() {
        openFile(write("chain.smt2", DECLARATIONS + """
                (assert (! (>= x 5) :named start))
                (assert (! (= y (+ x 2)) :named step))
                (assert (! (< y 0) :named end))
                (check-sat)
                (get-interpolants start step end)
                (get-interpolants end (and start step))
                """));
        awaitText("#answer", "x ≥ 5");
        run(() -> workspace.moveCut(1));
        awaitText("#answer", "y ≥ 7");
        awaitText(".query-chooser", "Cut 2 of 2: A is start, step; B is end.");
        select("#query", 1);
        awaitText("#answer", "y ≤ −1");
        assertThat(get(window.document::isUnsaved)).isFalse();
    }

    @Test
    void aPastedScriptWithNoQueryIsSplitByHand() {
        awaitSolved();
        run(() -> Controls.copy(DECLARATIONS + "(assert (>= x 5))\r\n(assert (= y (+ x 2)))\r\n(assert (< y 0))\r\n"));
        choose("Edit A");
        key(KeyCode.V, SHORTCUT_DOWN);
        awaitText("#answer", "x ≥ 5");
        await(() ->
                editor("script").getStyleOfChar(DECLARATIONS.indexOf(" x") + 1).contains("ink-shared"));
        awaitText("#sides", "y = x + 2");
        clickOn(get(() -> find("#sides").lookupAll(".side-button").stream()
                .filter(button -> textOf(button.getParent()).contains("y = x + 2"))
                .findFirst()
                .orElseThrow()));
        awaitText("#answer", "y ≥ 7");

        choose("Undo Move Assertion");
        choose("Undo Paste");
        assertThat(get(() -> editor("B").getText())).isEqualTo("x >= 0");
    }

    @Test
    void aDroppedFileOrAWholeProblemIsOpened() {
        Path file = write("dropped.smt2", DECLARATIONS + "(assert (> x 7))(assert (< x 0))");
        assertThat(get(() -> window.take(List.of(file.toFile()), file.toString())))
                .isTrue();
        awaitText("#answer", "x ≥ 8");
        assertThat(get(() -> window.take(List.of(), "some words"))).isFalse();
        assertThat(get(() -> window.take(List.of(), "B: y < 0\r\nA: y > 3"))).isTrue();
        awaitText("#answer", "y ≥ 4");
    }

    @Test
    void whatIsNotLinearIntegerArithmeticIsNamedWithItsLine() {
        openFile(write("real.smt2", DECLARATIONS + "(declare-const r Real)\n(assert (> r 0))"));
        awaitText("#editor-script-error", "Line 5, column 12");
        assertThat(text("#editor-script-error")).containsIgnoringCase("real");
    }

    @Test
    void aHugeScriptIsSolvedWholeButShownInPart() {
        openFile(write("huge.smt2", DECLARATIONS + "; padding\n".repeat(40_000) + "(assert (> x 0))(assert (< x 0))"));
        awaitText("#answer", "x ≥ 1");
        awaitText(".editor", "too large to edit");
        assertThat(get(() -> editor("script").isEditable())).isFalse();
    }
}
