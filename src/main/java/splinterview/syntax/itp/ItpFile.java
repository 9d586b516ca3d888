package splinterview.syntax.itp;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.notation.Names;
import splinterview.syntax.source.GuideHeaders;

/**
 * A problem file as text, with the formulas and comments exactly as typed. What is absent is empty.
 *
 * @param settings the value of each of the headers {@code system:}, {@code strategy:}, {@code labelling:}, {@code slack:},
 *     {@code strides:} and {@code rounds:} that the file has, in lower case
 * @param versions for the name of a variable, the name that it is a version of
 * @param a the formulas of a pair's A
 * @param body of a sequence or a loop: its sections with their labels, which is itself a problem file
 * @param comments the comment lines outside the sections, each with its #
 */
public record ItpFile(
        String title,
        String note,
        List<String> order,
        Map<String, String> settings,
        GuideHeaders guides,
        Map<String, String> versions,
        Kind kind,
        String a,
        String b,
        String body,
        String comments) {
    /** What the labels of a file make it. */
    public enum Kind {
        /** {@code A:}, and perhaps {@code B:}. */
        PAIR,
        /** {@code part NAME:}. */
        SEQUENCE,
        /** {@code init:}, {@code step:} and {@code bad:}. */
        LOOP
    }

    public ItpFile {
        order = List.copyOf(order);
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
        append(text, "order: ", order.stream().map(ItpFile::shown).collect(Collectors.joining(", ")));
        Sections.SETTINGS.forEach(header -> append(text, header + ": ", settings.getOrDefault(header, "")));
        append(text, "only: ", guides.only());
        append(text, "forbid: ", guides.forbid());
        append(text, "ignore: ", guides.ignore());
        append(text, "guide: ", guides.guide());
        append(
                text,
                "versions: ",
                versions.entrySet().stream()
                        .map(version -> shown(version.getKey()) + " = " + shown(version.getValue()))
                        .collect(Collectors.joining(", ")));
        if (kind != Kind.PAIR) {
            append(text, "", body);
            return text.toString();
        }
        append(text.append("A:\n"), "  ", a);
        append(text.append("B:\n"), "  ", b);
        return text.toString();
    }

    private static String shown(String name) {
        return Names.shown(Variable.integer(name));
    }

    private static void append(StringBuilder text, String prefix, String lines) {
        for (String line : lines.isEmpty() ? List.<String>of() : List.of(SourceText.LINE_BREAK.split(lines))) {
            text.append(line.isEmpty() ? prefix.strip() : prefix + line).append('\n');
        }
    }
}
