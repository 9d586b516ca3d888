package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.syntax.Sign;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;

/** Finds the headers and the two sides of a problem file. */
final class Sections {
    /** The values of {@code system:}. */
    static final List<String> SYSTEMS =
            List.of("guarded", "rounding", "paper", "dual", "strongest", "weakest", "simplest");

    private static final Pattern LABEL =
            Pattern.compile("(title|note|order|system|a|b)\\h*[:：](?:(?<=[ab]\\h?:)=)?", Pattern.CASE_INSENSITIVE);

    private record Range(int start, int end) {}

    private final SourceText source;
    private final String text;
    private final Map<Side, List<Range>> sides = new EnumMap<>(Side.class);
    private final List<String> comments = new ArrayList<>();
    private final List<String> title = new ArrayList<>();
    private final List<String> note = new ArrayList<>();
    private final List<String> order = new ArrayList<>();
    private String system = "";

    Sections(String text) {
        this.source = new SourceText(text);
        this.text = text;
        Matcher label = LABEL.matcher(text);
        List<Range> side = null;
        List<String> prose = null;
        int start = 0;
        while (start < text.length()) {
            int end = source.lineEnd(start);
            int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
            int first = skipBlanks(start, end);
            if (label.region(first, end).lookingAt()) {
                String key = label.group(1).toLowerCase(Locale.ROOT);
                int value = skipBlanks(label.end(), end);
                prose = key.equals("title") ? title : key.equals("note") ? note : null;
                if (key.length() == 1) {
                    side = open(key.equals("a") ? Side.A : Side.B, first, label.end());
                    side.add(new Range(value, value == end ? value : next));
                } else if (prose != null) {
                    prose.add(text.substring(value, end).strip());
                } else {
                    setting(key, value, end);
                }
            } else if (side != null) {
                extend(side, start, next);
            } else if (first < end && text.charAt(first) == '#') {
                comments.add(text.substring(first, end));
            } else if (first < end && first > start && prose != null) {
                prose.add(prose.remove(prose.size() - 1) + " "
                        + text.substring(first, end).strip());
            } else if (first < end) {
                throw outside(first, end);
            }
            start = next;
        }
        for (Side needed : Side.values()) {
            if (!sides.containsKey(needed)) {
                int last = text.stripTrailing().length();
                throw source.error(
                        last,
                        last,
                        text.isBlank() ? "the file is empty" : "there is no " + needed + ":",
                        "a problem has a line A: before the formulas of A, and a line B: before those of B");
            }
        }
    }

    private int skipBlanks(int start, int end) {
        int at = start;
        while (at < end && SourceText.isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private List<Range> open(Side side, int start, int end) {
        List<Range> ranges = new ArrayList<>();
        if (sides.put(side, ranges) != null) {
            throw source.error(start, end, "this is a second " + side + ":", "a file holds one A and one B");
        }
        return ranges;
    }

    private static void extend(List<Range> ranges, int start, int end) {
        boolean adjacent = ranges.get(ranges.size() - 1).end() == start;
        ranges.add(new Range(adjacent ? ranges.remove(ranges.size() - 1).start() : start, end));
    }

    private SyntaxError outside(int start, int end) {
        int colon = text.indexOf(':', start);
        if (colon >= 0 && colon < end && text.substring(start, colon).matches("[\\p{L}\\d ]+")) {
            return source.error(
                    start,
                    colon + 1,
                    source.quote(start, colon + 1) + " is no header",
                    "the headers are title:, note:, order: and system:, and the sides are A: and B:");
        }
        return source.error(
                start,
                end,
                source.quote(start, end) + " belongs to neither side",
                "put a line A: or B: above it, or # before it");
    }

    private void setting(String key, int start, int lineEnd) {
        String value = text.substring(start, lineEnd);
        int end = value.contains("#") ? start + value.indexOf('#') : lineEnd;
        if (end < lineEnd) {
            comments.add(text.substring(end, lineEnd));
        }
        if (key.equals("order")) {
            order.addAll(names(source, start, end));
            return;
        }
        system = text.substring(start, end).replaceAll("\\h", "").toLowerCase(Locale.ROOT);
        if (!system.isEmpty() && !SYSTEMS.contains(system)) {
            throw source.error(
                    start, end, "there is no system `" + system + "`", "choose from " + String.join(", ", SYSTEMS));
        }
    }

    static List<String> names(SourceText source, int start, int end) {
        List<String> names = new ArrayList<>();
        for (Lexeme lexeme : Lexer.lex(source.text(), start, end, Budget.unlimited())) {
            if (lexeme.is(Sign.NAME)) {
                names.add(lexeme.text());
            } else if (!lexeme.is(Sign.COMMA) && !lexeme.is(Sign.BREAK) && !lexeme.is(Sign.LAYOUT)) {
                throw source.error(
                        lexeme.start(),
                        lexeme.end(),
                        source.quote(lexeme.start(), lexeme.end()) + " is not a variable",
                        "list variables, separated by commas");
            }
        }
        return names;
    }

    Problem problem(Budget budget) {
        Itp reader = new Itp(budget);
        Map<Side, List<Assertion>> read = new EnumMap<>(Side.class);
        sides.forEach((side, ranges) -> read.put(
                side,
                ranges.stream()
                        .flatMap(range -> reader.read(source, range.start(), range.end()).stream())
                        .toList()));
        return new Problem(read.getOrDefault(Side.A, List.of()), read.getOrDefault(Side.B, List.of()));
    }

    ItpFile file() {
        return new ItpFile(
                String.join(" ", title),
                String.join("\n", note),
                order,
                system,
                text(Side.A),
                text(Side.B),
                String.join("\n", comments));
    }

    /** A side as an editor holds it: without its margin, and without blank lines around it. */
    private String text(Side side) {
        StringBuilder all = new StringBuilder();
        List<Range> ranges = sides.getOrDefault(side, List.of());
        ranges.forEach(range -> all.append(text, range.start(), range.end()));
        List<String> lines = new ArrayList<>(List.of(SourceText.LINE_BREAK.split(all)));
        // A formula on the label's line has no margin of its own.
        int first = ranges.get(0).start() < ranges.get(0).end() ? 1 : 0;
        int margin = lines.stream()
                .skip(first)
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .mapToInt(Sections::margin)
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
