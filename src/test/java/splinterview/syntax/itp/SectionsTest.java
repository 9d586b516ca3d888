package splinterview.syntax.itp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.limits.Budget;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.syntax.source.GuideHeaders;

class SectionsTest {
    private static final String SEQUENCE = """
            title: Counting
            only: j - 2i  # the invariant
            ignore: "a#b"
            ignore: turn 1
            guide: Auto
            part start: i0 = 0
            part turn 1:
              i1 = i0 + step where
              step := 1
            Part end:
              i1 > 5
            """;

    @Test
    void partsAreASequence() {
        Query query = Itp.query(SEQUENCE, Budget.unlimited()).query();
        assertThat(query.parts()).map(Query.Part::name).containsExactly("start", "turn 1", "end");
        assertThat(query.parts()).map(Query.Part::children).containsExactly(List.of(), List.of(0), List.of(1));
        assertThat(query.parts().get(2).assertions().get(0).line()).isEqualTo(11);
    }

    @Test
    void aSequenceAndItsGuidesSurviveWriting() {
        ItpFile file = ItpFile.read(SEQUENCE);
        assertThat(file.guides()).isEqualTo(new GuideHeaders("j - 2i", "", "\"a#b\"\nturn 1", "auto"));
        assertThat(file.body()).startsWith("part start: i0 = 0\npart turn 1:\n  i1");
        assertThat(ItpFile.read(file.write())).isEqualTo(file);
    }

    @Test
    void aLoopHasPrimesAndLocals() {
        TypedLoop loop = Itp.loop("bad: i < 0\ninit: i = 0\nstep: ∃d. i′ = i + 2d and d > 0", Budget.unlimited());
        assertThat(Printer.READABLE.string(loop.init().get(0).formula())).isEqualTo("i = 0");
        assertThat(loop.step().get(0).variables()).map(Variable::name).containsExactlyInAnyOrder("d", "i", "i'");
        assertThat(loop.locals()).containsExactly(Variable.integer("d"));
    }

    @Test
    void aNoteMayGoOnWithTheWordOfALabel() {
        assertThat(ItpFile.read("note: The first\n  step: eliminate y.\nA: y = 0")
                        .note())
                .isEqualTo("The first step: eliminate y.");
    }

    @Test
    void aSystemWithNoBHasAnEmptyOne() {
        assertThat(Itp.file("A:\n3u + 5v <= 11\nu >= 2", Budget.unlimited()).b())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            part a: x = 0                          ¦ line 1, column 14: there is only one part
            part a: x = 0;part a: x = 1            ¦ line 2, column 1: this is a second a:
            part a: x = 0;B: x = 1                 ¦ line 2, column 1: `B:` has no place in a sequence
            init: x = 0;bad: x = 1                 ¦ there is no step:
            init: x' = 0;step: true;bad: x = 1     ¦ line 1, column 7: `x'` is primed, in init:
            init: x = 0;step: x'' = x;bad: x = 1   ¦ line 2, column 7: `x''` has two primes
            init: p;step: p' = 1;bad: p            ¦ line 2, column 7: `p'` is the next value of a Boolean
            """)
    void anEditorCanHoldAFaultThatReadingReports(String lines, String message) {
        String text = lines.replace(';', '\n');
        ItpFile file = ItpFile.read(text);
        assertThat(file.body()).isEqualTo(text);
        assertThatThrownBy(() -> {
                    if (file.kind() == ItpFile.Kind.LOOP) {
                        Itp.loop(text, Budget.unlimited());
                    } else {
                        Itp.query(text, Budget.unlimited());
                    }
                })
                .hasMessageContaining(message);
    }
}
