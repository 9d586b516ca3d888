package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import splinterview.limits.Budget;
import splinterview.syntax.SourceText;

/**
 * The formulas under one label of a problem file. Headers may stand among them, so they are several ranges.
 *
 * @param name A, B, init, step, bad, or the name of a part
 */
record Section(String name, SourceText source, List<Range> ranges) {
    record Range(int start, int end) {}

    /** A text that holds formulas alone. */
    static Section whole(String name, SourceText source) {
        return new Section(name, source, List.of(new Range(0, source.text().length())));
    }

    /** Parses one formula after another. */
    void forEachLine(Budget budget, Consumer<SyntaxNode> action) {
        for (Range range : ranges) {
            Parser parser = new Parser(new LexemeCursor(source, range.start(), range.end(), budget));
            while (parser.hasNext()) {
                action.accept(parser.line());
            }
        }
    }

    void extend(int start, int end) {
        boolean adjacent = ranges.get(ranges.size() - 1).end() == start;
        ranges.add(new Range(adjacent ? ranges.remove(ranges.size() - 1).start() : start, end));
    }

    /** As an editor holds it: without its margin, and without blank lines around it. */
    String text() {
        StringBuilder all = new StringBuilder();
        ranges.forEach(range -> all.append(source.text(), range.start(), range.end()));
        List<String> lines = new ArrayList<>(List.of(SourceText.LINE_BREAK.split(all)));
        // A formula on the label's line has no margin of its own.
        int first = ranges.get(0).start() < ranges.get(0).end() ? 1 : 0;
        int margin = lines.stream()
                .skip(first)
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .mapToInt(Section::margin)
                .min()
                .orElse(0);
        lines.replaceAll(line -> line.substring(Math.min(margin, margin(line))));
        return lines.stream()
                .dropWhile(String::isBlank)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    private static int margin(String line) {
        return (int) line.chars().takeWhile(SourceText::isBlank).count();
    }
}
