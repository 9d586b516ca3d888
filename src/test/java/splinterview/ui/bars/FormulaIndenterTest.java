package splinterview.ui.bars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.itp.Itp;

class FormulaIndenterTest {
    private static final String SUM =
            IntStream.range(0, 30).mapToObj(i -> "long" + i).collect(Collectors.joining(" + "));
    private static final Formula FORMULA =
            Itp.formula("x = 1 or (y = 2 and " + SUM + " <= 0 and 3 | y) or (z = 4 and y = 5)");

    private static List<String> lines(MathText text) {
        return FormulaIndenter.of(text, Budget.unlimited()).stream()
                .map(line -> line.text().toString())
                .toList();
    }

    @Test
    void breaksBeforeTheOutermostConnectivesAndKeepsShortPartsWhole() {
        assertThat(lines(Printer.READABLE.text(FORMULA)))
                .startsWith("x = 1", "∨ (y = 2")
                .endsWith("∧ 3 ∣ y)", "∨ (z = 4 ∧ y = 5)");
    }

    @Test
    void losesNothingAndOverrunsNoLine() {
        MathText mathematics = Printer.READABLE.text(FORMULA);
        for (MathText text : List.of(mathematics, MathText.of(SmtPrinter.term(FORMULA, Budget.unlimited())))) {
            assertThat(String.join(" ", lines(text))).isEqualTo(text.toString());
            assertThat(lines(text)).hasSizeBetween(3, 14).allMatch(line -> line.length() <= 76);
        }
        assertThat(FormulaIndenter.of(mathematics, Budget.unlimited()).stream()
                        .flatMap(line -> line.text().spans().stream())
                        .filter(span -> span.variable() != null))
                .containsExactlyElementsOf(mathematics.spans().stream()
                        .filter(span -> span.variable() != null)
                        .toList());
    }

    @Test
    void cutsANumberThatHasNoSpace() {
        assertThat(String.join("", lines(MathText.of("7".repeat(1000))))).isEqualTo("7".repeat(1000));
    }
}
