package splinterview.syntax.itp;

import java.util.List;
import java.util.stream.Collectors;
import splinterview.logic.Variable;
import splinterview.syntax.Names;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;

/**
 * A problem file as text, with the formulas and comments exactly as typed. What is absent is empty.
 *
 * @param system the name of a system, in lower case
 * @param comments the comment lines outside the two sides, each with its #
 */
public record ItpFile(
        String title, String note, List<String> order, String system, String a, String b, String comments) {
    public ItpFile {
        order = List.copyOf(order);
    }

    public static ItpFile of(String a, String b) {
        return new ItpFile("", "", List.of(), "", a, b, "");
    }

    /** Throws a {@link SyntaxError} for a bad header or label. The formulas are not read, so they may have faults. */
    public static ItpFile read(String text) {
        return new Sections(text).file();
    }

    public String write() {
        StringBuilder text = new StringBuilder();
        append(text, "", comments);
        append(text, "title: ", title.replaceAll("\\R", " "));
        append(text, "note: ", note);
        append(
                text,
                "order: ",
                order.stream().map(name -> Names.shown(Variable.integer(name))).collect(Collectors.joining(", ")));
        append(text, "system: ", system);
        append(text.append("A:\n"), "  ", a);
        append(text.append("B:\n"), "  ", b);
        return text.toString();
    }

    private static void append(StringBuilder text, String prefix, String lines) {
        for (String line : lines.isEmpty() ? List.<String>of() : List.of(SourceText.LINE_BREAK.split(lines))) {
            text.append(line.isEmpty() ? prefix.strip() : prefix + line).append('\n');
        }
    }
}
