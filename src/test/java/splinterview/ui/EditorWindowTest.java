package splinterview.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpan;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.syntax.itp.Itp;

/** The editors' marks on conjuncts, long lines, and the other kinds of source. */
class EditorWindowTest extends WindowTest {
    /** The maximal stretches of an editor that have a style class. */
    private List<String> styled(String name, String style) {
        CodeArea area = editor(name);
        List<String> found = new ArrayList<>();
        int at = 0;
        boolean inside = false;
        for (StyleSpan<Collection<String>> span : area.getStyleSpans(0, area.getLength())) {
            if (span.getStyle().contains(style)) {
                found.add((inside ? found.remove(found.size() - 1) : "") + area.getText(at, at + span.getLength()));
            }
            inside = span.getStyle().contains(style);
            at += span.getLength();
        }
        return found.stream().flatMap(String::lines).toList();
    }

    private void awaitStyled(String name, String style, String... expected) {
        await(() -> find("#editor-" + name) != null && styled(name, style).equals(List.of(expected)));
    }

    private String source() {
        return ((Source.SingleText) workspace.exploration().source()).text();
    }

    @Test
    void aLongLineIsListedLitEditedAndCopiedAsItIs() {
        String padding = IntStream.range(0, 2500)
                .mapToObj(i -> "(<= y " + (1000 + i) + ")")
                .collect(Collectors.joining(" "));
        String script = "(declare-const x Int)(declare-const y Int)" + "\n; a comment".repeat(200)
                + "\n(assert (! (and (>= x 5) " + padding
                + " (>= x 2)) :named A))\n(assert (! (< x 0) :named B))\n(get-interpolants A B)";
        openFile(write("long.smt2", script));
        awaitText("#only-lit", "2 of 2503");
        run(() -> ((CheckBox) find("#only-lit")).fire());
        awaitText("#conjuncts", "x ≤ −1");

        run(() -> ((ToggleButton) find("#as-text")).fire());
        awaitStyled("script", "lit", "(>= x 5)", "(< x 0)");
        assertThat(get(() -> editor("script").getParagraphs().size())).isGreaterThan(100);
        await(() -> editor("script").firstVisibleParToAllParIndex() >= 200);
        int last = script.indexOf("(>= x 2)") + "(>= x ".length();
        run(() -> editor("script").replaceText(last, last + 1, "70"));
        awaitText("#answer", "x ≥ 70");
        String edited = script.replace("(>= x 2)", "(>= x 70)");
        assertThat(get(this::source)).isEqualTo(edited);
        run(() -> {
            editor("script").selectAll();
            editor("script").copy();
        });
        await(() -> edited.equals(Clipboard.getSystemClipboard().getString()));
    }

    @Test
    void aSequencesConjunctsAreBlamedAndSwitchedOff() {
        openFile(write(
                "two.itp", "part a:\n x >= 5\n y >= 1, u = 0\npart b:\n z = x + 1\npart c:\n z < 0, y < 9, z < y - 9"));
        awaitText("#answer", "x ≥ 5");
        awaitStyled("script", "section-label", "part a:", "part b:", "part c:");
        run(() -> workspace.blame(1, Itp.formula("z >= 6")));
        awaitStyled("script", "blamed", "x >= 5", "z = x + 1");

        clickOn(get(() -> editor("script").getParagraphGraphic(1)));
        awaitStyled("script", "off", "x >= 5");
        assertThat(get(() -> workspace.exploration().guide().ignore())).containsExactly("a: x ≥ 5");
        clickOn(get(() -> editor("script").getParagraphGraphic(1)));
        awaitStyled("script", "off");
    }

    @Test
    void aWarningStandsUnderItsEditorUntilTheTextIsMended() {
        openFile(write("half.itp", "A: l = 3, r = 6\nB: m = (l + r) / 2"));
        awaitText("#editor-B-warning", "write (l + r) div 2");
        awaitStyled("B", "doubtful", "(l + r) / 2");
        run(() -> editor("B").replaceText("m = (l + r) div 2"));
        await(() -> !find("#editor-B-warning").isVisible());
    }

    @Test
    void aBlankPairOffersALoopWhoseErrorsAreLocated() {
        run(() -> workspace.open(Exploration.BLANK));
        clickOn("#start-loop");
        awaitStyled("script", "section-label", "init:", "step:", "bad:");
        run(() -> editor("script").appendText(", x' = 1"));
        awaitText("#editor-script-error", "`x'` is primed, in bad:");
    }
}
