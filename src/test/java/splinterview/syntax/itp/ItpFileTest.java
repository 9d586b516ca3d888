package splinterview.syntax.itp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SearchStrategy;
import splinterview.engine.VerdictFields;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.syntax.Printer;
import splinterview.syntax.TextFiles;
import splinterview.syntax.source.GuideHeaders;

class ItpFileTest {
    private static final String FILE = """
            # From the lecture
            title: Café #2
            note: Two lines,
            note: kept apart.
            order: y, x₁
            system: paper
            A:
              x₁ + 3·y <= 2   # upper

                x₁ - 3y <= -1
            B:
              x₁ >= 0
            """;

    private static void assertIsTheCleanPair(String text) {
        Problem problem = Itp.file(text, Budget.unlimited());
        assertThat(Printer.WRITTEN.string(problem.formula(Side.A))).isEqualTo("x + 3y − 2 ≤ 0 ∧ x − 3y + 1 ≤ 0");
        assertThat(Printer.WRITTEN.string(problem.formula(Side.B))).isEqualTo("−x ≤ 0");
        ItpFile file = ItpFile.read(text);
        assertThat(Itp.problem(file.a(), file.b()).formula(Side.A)).isEqualTo(problem.formula(Side.A));
    }

    @Test
    void writingKeepsTheTextAndItsComments() {
        ItpFile file = ItpFile.read(FILE);
        assertThat(file)
                .isEqualTo(new ItpFile(
                        "Café #2",
                        "Two lines,\nkept apart.",
                        List.of("y", "x_1"),
                        Map.of("system", "paper"),
                        GuideHeaders.NONE,
                        Map.of(),
                        ItpFile.Kind.PAIR,
                        "x₁ + 3·y <= 2   # upper\n\n  x₁ - 3y <= -1",
                        "x₁ >= 0",
                        "",
                        "# From the lecture"));
        assertThat(file.write()).isEqualTo(FILE);
    }

    @Test
    void theHeaderKnowsEverySystem() {
        assertThat(Stream.of(InterpolationSystem.values())
                        .map(system -> system.name().toLowerCase(Locale.ROOT)))
                .containsExactlyElementsOf(Sections.CHOICES.get("system"));
        assertThat(Stream.of(SearchStrategy.values()).map(VerdictFields::word))
                .containsExactlyElementsOf(Sections.CHOICES.get("strategy"));
        assertThat(Stream.of(Labelling.values()).map(VerdictFields::word))
                .containsExactlyElementsOf(Sections.CHOICES.get("labelling"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "strategy: quick;11;choose from auto, omega, fast",
                "slack: -1;8;0 or more",
                "rounds: 0;9;from 1",
                "strides: maybe;10;no, yes",
                "versions: a = b, c;18;such as old = i"
            })
    void aBadSettingIsRefusedWithItsPlace(String header, int column, String mend) {
        assertThatThrownBy(() -> ItpFile.read(header + "\nA: x = 1"))
                .hasMessageContainingAll("line 1, column " + column, mend);
    }

    @Test
    void theNameOfASettingMayStillStartALineOfANoteOrADefinition() {
        ItpFile file = ItpFile.read("note: First\n  strategy: none\nA: x <= slack where\nslack := 3");

        assertThat(file.note()).isEqualTo("First strategy: none");
        assertThat(file.settings()).isEmpty();
        assertThat(file.a()).endsWith("slack := 3");
    }

    @Test
    void aSideWithFaultsOrNothingInItCanBeSaved() {
        ItpFile file = new ItpFile(
                "", "", List.of(), Map.of(), GuideHeaders.NONE, Map.of(), ItpFile.Kind.PAIR, "x <= (", "", "", "");
        assertThat(ItpFile.read(file.write())).isEqualTo(file);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a:\nx + 3y <= 2\nx - 3y <= -1\nb:\nx >= 0",
                "B: x >= 0\nA: x + 3y <= 2\n   x - 3y <= -1\n",
                "A :\r\n\tx + 3y <= 2\r\n\r\n\tx - 3y <= -1\r\nB :\r\n\tx >= 0\r\n",
                "A:\u2028x\f+ 3y <= 2\u0085x - 3y <= -1\nB: x >= 0",
                "A:\rx + 3y <= 2\rx - 3y <= -1\rB:\rx >= 0\r",
                "\uFEFFA:\u00a0x\u00a0+\u00a03y\u202f<=\u200b 2, x - 3y <= -1\n\u00a0B:x >= 0",
                "A := x + 3y ≤ 2 ∧ x − 3y ≤ −1\nB := x ≥ 0\nOrder: y x",
                "A:\n\\begin{align*}\nx + 3y &\\le 2 \\\\\nx - 3y &\\le -1\n\\end{align*}\nB: $x \\geq 0$"
            })
    void layoutsReadAlike(String text) {
        assertIsTheCleanPair(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsRecognisedWithOrWithoutItsMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + FILE.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
            assertThat(TextFiles.decode(bytes)).isEqualTo(FILE);
        }
    }

    @Test
    void otherBytesAreWindows1252() throws IOException {
        String text = "title: Café\nA: x + 3·y <= 2, x – 3y <= –1\nB: x >= 0\n";
        assertThat(TextFiles.decode(text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
        assertIsTheCleanPair(text);
    }

    @Test
    void aBinaryFileIsNamedAsSuch() {
        byte[] archive = "PK\3\4\24\0 and much more that is no text".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> TextFiles.decode(archive)).hasMessageContaining("not a text file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            ~~                           ¦ line 1, column 1: the file is empty
            B: x <= 0                    ¦ line 1, column 10: there is no A:
            x <= 0⏎A:⏎B:                 ¦ line 1, column 1: `x <= 0` belongs to neither side
            titel: t⏎A:⏎B:               ¦ line 1, column 1: `titel:` is no header
            A:⏎B:⏎A:                     ¦ line 3, column 1: this is a second A:
            A:⏎B:⏎C: x = 0               ¦ line 3, column 1: `C:` is not a formula
            system: best⏎A:⏎B:           ¦ line 1, column 9: there is no system `best`
            order: x + y⏎A:⏎B:           ¦ line 1, column 10: `+` is not a variable
            title: t⏎A:⏎    x*y <= 0⏎B:  ¦ line 3, column 5: `x*y` is not linear; one factor must be a number
            """)
    void errorsHaveTheFilesPositions(String text, String message) {
        assertThatThrownBy(() -> Itp.file(text.replace("⏎", "\n"), Budget.unlimited()))
                .hasMessageStartingWith(message);
    }
}
