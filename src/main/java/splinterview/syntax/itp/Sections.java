package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.ItpFile.Kind;
import splinterview.syntax.notation.Sign;
import splinterview.syntax.source.GuideHeaders;

/** Finds the headers and the labelled sections of a problem file. */
final class Sections {
    /** The headers that hold one word or number, in the order in which they are written. */
    static final List<String> SETTINGS = List.of("system", "strategy", "labelling", "slack", "strides", "rounds");

    static final Map<String, List<String>> CHOICES = Map.of(
            "system", List.of("guarded", "rounding", "paper", "dual", "strongest", "weakest", "simplest"),
            "strategy", List.of("auto", "omega", "fast"),
            "labelling", List.of("mcmillan", "pudlak", "dual"),
            "strides", List.of("no", "yes"),
            "guide", List.of("none", "auto"));

    static final List<String> LOOP = List.of("init", "step", "bad");

    /** The labels that count even on an indented line after a note. */
    private static final String STRONG = "(?<strong>title|note|order|system|a|b)\\h*[:：](?:(?<=[ab]\\h?:)=)?";

    /** The labels that may also be words of a note. {@code step := 2} is a definition, and no label. */
    private static final String WEAK =
            "(?:(?<weak>strategy|labelling|slack|strides|rounds|only|forbid|ignore|guide|versions|init|step|bad)\\h*"
                    + "|part(?<part>\\h[^:：#<>=≤≥\\r\\n]*|))[:：](?!=)";

    static final Pattern LABEL = Pattern.compile(STRONG + "|" + WEAK, Pattern.CASE_INSENSITIVE);

    private static final String LABELS = "a pair has A: and B:, a sequence has part NAME: before each part, and a loop "
            + "has init:, step: and bad:";

    private final SourceText source;
    private final String text;
    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final Map<String, List<String>> headers = new HashMap<>();
    private final List<String> comments = new ArrayList<>();
    private final List<String> order = new ArrayList<>();
    private final Map<String, String> versions = new TreeMap<>();
    /** The lines from the first label on, without the headers. */
    private final StringBuilder body = new StringBuilder();

    private @Nullable Kind kind;
    private @Nullable Section current;
    private @Nullable List<String> prose;
    private int proseIndent;
    /** The first fault in the labels. An editor can hold such a sequence or loop, so it is thrown only on reading. */
    private @Nullable SyntaxError fault;

    Sections(String text) {
        this.source = new SourceText(text);
        this.text = text;
        Matcher label = LABEL.matcher(text);
        int start = 0;
        while (start < text.length()) {
            int end = source.lineEnd(start);
            int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
            line(label, start, end, next);
            start = next;
        }
        List<String> needed = kind == Kind.LOOP ? LOOP : kind == Kind.SEQUENCE ? List.of() : List.of("A");
        int last = text.stripTrailing().length();
        for (String name : needed) {
            if (!sections.containsKey(name)) {
                refuse(last, last, text.isBlank() ? "the file is empty" : "there is no " + name + ":", LABELS);
            }
        }
        if (kind == Kind.SEQUENCE && sections.size() < 2) {
            refuse(last, last, "there is only one part", "add a line part NAME: and the formulas of the next part");
        }
    }

    private void line(Matcher label, int start, int end, int next) {
        int first = skipBlanks(start, end);
        boolean inProse = current == null && prose != null && first - start > proseIndent;
        if (label.region(first, end).lookingAt() && (label.group("strong") != null || !inProse)) {
            String word = label.group(label.group("strong") != null ? "strong" : "weak");
            String key = word == null ? "part" : word.toLowerCase(Locale.ROOT);
            int value = skipBlanks(label.end(), end);
            prose = null;
            if (key.length() > 1 && !key.equals("part") && !LOOP.contains(key)) {
                proseIndent = first - start;
                header(key, value, end);
                return;
            }
            open(key, label, new Section.Range(value, value == end ? value : next));
        } else if (current != null) {
            current.extend(start, next);
        } else if (first < end && text.charAt(first) == '#') {
            comments.add(text.substring(first, end));
        } else if (first < end && first > start && prose != null) {
            prose.add(prose.remove(prose.size() - 1) + " "
                    + text.substring(first, end).strip());
        } else if (first < end) {
            throw outside(first, end);
        }
        if (current != null) {
            body.append(text, start, end).append('\n');
        }
    }

    private int skipBlanks(int start, int end) {
        int at = start;
        while (at < end && SourceText.isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private void open(String key, Matcher label, Section.Range range) {
        Kind own = key.length() == 1 ? Kind.PAIR : key.equals("part") ? Kind.SEQUENCE : Kind.LOOP;
        String name = switch (own) {
            case PAIR -> key.toUpperCase(Locale.ROOT);
            case SEQUENCE ->
                label.group("part").isBlank()
                        ? String.valueOf(sections.size() + 1)
                        : label.group("part").strip();
            case LOOP -> key;
        };
        kind = kind == null ? own : kind;
        current = new Section(name, source, new ArrayList<>(List.of(range)));
        if (kind != own) {
            String problem = source.quote(label.start(), label.end()) + " has no place in a "
                    + kind.name().toLowerCase(Locale.ROOT);
            refuse(label.start(), label.end(), problem, LABELS);
        } else if (sections.put(name, current) != null) {
            String mend = switch (own) {
                case PAIR -> "a file holds one A and one B";
                case SEQUENCE -> "give each part a name of its own";
                case LOOP -> "join the two, with `or` if they are alternatives";
            };
            refuse(label.start(), label.end(), "this is a second " + name + ":", mend);
        }
    }

    private void refuse(int start, int end, String problem, String mend) {
        SyntaxError error = source.error(start, end, problem, mend);
        if (kind() == Kind.PAIR) {
            throw error;
        }
        fault = fault == null ? error : fault;
    }

    private SyntaxError outside(int start, int end) {
        int colon = text.indexOf(':', start);
        if (colon >= 0 && colon < end && text.substring(start, colon).matches("[\\p{L}\\d ]+")) {
            return source.about(
                    start,
                    colon + 1,
                    "is no header",
                    "the headers are title:, note:, order:, " + String.join(":, ", SETTINGS)
                            + ":, only:, forbid:, ignore:, guide: and versions:; " + LABELS);
        }
        return source.about(
                start, end, "belongs to neither side", "put a line A:, B: or part NAME: above it, or # before it");
    }

    private void header(String key, int start, int lineEnd) {
        List<String> values = headers.computeIfAbsent(key, any -> new ArrayList<>());
        if (key.equals("title") || key.equals("note")) {
            prose = values;
            values.add(text.substring(start, lineEnd).strip());
            return;
        }
        int end = Lexer.lex(text, start, lineEnd, Budget.unlimited()).stream()
                .filter(lexeme -> lexeme.is(Sign.COMMENT))
                .mapToInt(Lexeme::start)
                .findFirst()
                .orElse(lineEnd);
        if (end < lineEnd) {
            comments.add(text.substring(end, lineEnd));
        }
        switch (key) {
            case "order" -> order.addAll(names(source, start, end));
            case "versions" -> addVersions(start, end);
            case "system", "strategy", "labelling", "strides", "guide" -> headers.put(key, choice(key, start, end));
            case "slack" -> headers.put(key, number(key, "[0-9]{1,1000}", "0 or more", start, end));
            case "rounds" -> headers.put(key, number(key, "[1-9][0-9]{0,5}", "from 1 to 999999", start, end));
            default -> values.add(text.substring(start, end).strip());
        }
    }

    private List<String> number(String key, String digits, String range, int start, int end) {
        String word = text.substring(start, end).replaceAll("^\\h+|\\h+$", "");
        if (!word.isEmpty() && !word.matches(digits)) {
            throw source.error(
                    start, end, "`" + word + "` is no value for " + key + ":", "write a whole number, " + range);
        }
        return new ArrayList<>(List.of(word));
    }

    private void addVersions(int start, int end) {
        List<Lexeme> lexemes = Lexer.lex(text, start, end, Budget.unlimited()).stream()
                .filter(lexeme -> !isSeparator(lexeme))
                .toList();
        for (int i = 0; i < lexemes.size(); i += 3) {
            if (i + 2 >= lexemes.size()
                    || !lexemes.get(i).is(Sign.NAME)
                    || !lexemes.get(i + 1).is(Sign.EQUAL)
                    || !lexemes.get(i + 2).is(Sign.NAME)) {
                throw source.about(
                        lexemes.get(i).start(),
                        end,
                        "is no grouping of versions",
                        "write a variable and its group, such as old = i");
            }
            versions.put(lexemes.get(i).text(), lexemes.get(i + 2).text());
        }
    }

    private static boolean isSeparator(Lexeme lexeme) {
        return lexeme.is(Sign.COMMA) || lexeme.is(Sign.BREAK) || lexeme.is(Sign.LAYOUT);
    }

    private List<String> choice(String key, int start, int end) {
        List<String> choices = CHOICES.getOrDefault(key, List.of());
        String word = text.substring(start, end).replaceAll("\\h", "").toLowerCase(Locale.ROOT);
        if (!word.isEmpty() && !choices.contains(word)) {
            throw source.error(
                    start,
                    end,
                    key.equals("strides")
                            ? "`" + word + "` is no value for strides:"
                            : "there is no " + key + " `" + word + "`",
                    "choose from " + String.join(", ", choices));
        }
        return new ArrayList<>(List.of(word));
    }

    static List<String> names(SourceText source, int start, int end) {
        List<String> names = new ArrayList<>();
        for (Lexeme lexeme : Lexer.lex(source.text(), start, end, Budget.unlimited())) {
            if (lexeme.is(Sign.NAME)) {
                names.add(lexeme.text());
            } else if (!isSeparator(lexeme)) {
                throw source.about(lexeme, "is not a variable", "list variables, separated by commas");
            }
        }
        return names;
    }

    Kind kind() {
        return kind == null ? Kind.PAIR : kind;
    }

    /** A and B; the parts in order; or init, step and bad. Throws unless the file is of one of these kinds. */
    List<Section> sections(Kind... expected) {
        if (fault != null) {
            throw fault;
        }
        if (!List.of(expected).contains(kind())) {
            int at = sections.values().iterator().next().ranges().get(0).start();
            String problem = "this is a " + kind().name().toLowerCase(Locale.ROOT) + ", and not a "
                    + expected[0].name().toLowerCase(Locale.ROOT);
            throw source.error(at, at, problem, kind == Kind.LOOP ? "run `verify` on it" : LABELS);
        }
        return switch (kind()) {
            case PAIR -> List.of(section("A"), section("B"));
            case SEQUENCE -> List.copyOf(sections.values());
            case LOOP -> LOOP.stream().map(this::section).toList();
        };
    }

    private Section section(String name) {
        return sections.getOrDefault(name, Section.whole(name, new SourceText("")));
    }

    ItpFile file() {
        boolean pair = kind() == Kind.PAIR;
        return new ItpFile(
                joined("title", " "),
                joined("note", "\n"),
                order,
                SETTINGS.stream()
                        .filter(header -> !joined(header, "").isEmpty())
                        .collect(Collectors.toMap(header -> header, header -> joined(header, ""))),
                new GuideHeaders(
                        joined("only", "\n"), joined("forbid", "\n"), joined("ignore", "\n"), joined("guide", "")),
                versions,
                kind(),
                pair ? section("A").text() : "",
                pair ? section("B").text() : "",
                pair ? "" : body.toString().stripTrailing(),
                String.join("\n", comments));
    }

    private String joined(String header, String separator) {
        return String.join(separator, headers.getOrDefault(header, List.of()));
    }
}
