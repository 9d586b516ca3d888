package splinterview.explain.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;

/** One line of styled text. */
public record RichText(List<Span> spans) {
    public static final RichText EMPTY = new RichText(List.of());

    public RichText {
        spans = List.copyOf(spans);
    }

    public static RichText of(String text) {
        return of(text, Ink.TEXT);
    }

    public static RichText of(String text, Ink ink) {
        return of(text, ink, Face.REGULAR);
    }

    public static RichText of(String text, Ink ink, Face face) {
        return new RichText(List.of(new Span(text, ink, face, false)));
    }

    /** Mathematics, with each variable in the style of its role. */
    public static RichText of(MathText text, Locality locality) {
        return of(text, locality, Ink.TEXT);
    }

    /** The same, with an ink for all that is not a variable. */
    public static RichText of(MathText text, Locality locality, Ink ink) {
        return new RichText(text.spans().stream()
                .map(span -> span.variable() == null
                        ? new Span(span.text(), ink, Face.REGULAR, false)
                        : Span.variable(span.text(), locality.role(span.variable())))
                .toList());
    }

    public RichText plus(RichText other) {
        List<Span> both = new ArrayList<>(spans);
        both.addAll(other.spans);
        return new RichText(both);
    }

    public RichText plus(String text) {
        return plus(of(text));
    }

    public String plain() {
        return spans.stream().map(Span::text).collect(Collectors.joining());
    }

    public double width(double size) {
        double width = 0;
        for (Span span : spans) {
            width += span.width(size);
        }
        return width;
    }

    /** Cut off with an ellipsis, if it is wider than the limit. */
    public RichText elided(double limit, double size) {
        return width(size) <= limit
                ? this
                : part(0, fitting(limit - Face.REGULAR.width("…", size), size)).plus(of("…", Ink.MUTED));
    }

    /** Broken into at most so many lines, at connectives or else at spaces where possible; the last is elided if need be. */
    public List<RichText> wrapped(double limit, double size, int mostLines) {
        List<RichText> lines = new ArrayList<>();
        RichText rest = this;
        while (lines.size() + 1 < mostLines && rest.width(size) > limit) {
            String text = rest.plain();
            int end = Math.max(text.offsetByCodePoints(0, 1), rest.fitting(limit, size));
            int space = lineEnd(text, end);
            lines.add(rest.part(0, space > 0 ? space : end));
            rest = rest.part(space > 0 ? space + 1 : end, text.length());
        }
        lines.add(rest.elided(limit, size));
        return lines;
    }

    /** The space at which to break: after a connective, if one leaves the line at least half full. */
    private static int lineEnd(String text, int end) {
        for (int space = text.lastIndexOf(' ', end); space > end / 2; space = text.lastIndexOf(' ', space - 1)) {
            if ("∨∧⊢".indexOf(text.charAt(space - 1)) >= 0) {
                return space;
            }
        }
        return text.lastIndexOf(' ', end);
    }

    /** The length of the longest prefix that is no wider than the limit. */
    private int fitting(double limit, double size) {
        int length = 0;
        double width = 0;
        for (Span span : spans) {
            double whole = span.width(size);
            if (width + whole <= limit) {
                width += whole;
                length += span.text().length();
                continue;
            }
            for (int c : span.text().codePoints().toArray()) {
                width += span.face().width(Character.toString(c), size);
                if (width > limit) {
                    return length;
                }
                length += Character.charCount(c);
            }
        }
        return length;
    }

    private RichText part(int from, int to) {
        List<Span> kept = new ArrayList<>();
        int start = 0;
        for (Span span : spans) {
            int end = start + span.text().length();
            if (Math.max(from, start) < Math.min(to, end)) {
                kept.add(
                        span.withText(span.text().substring(Math.max(from, start) - start, Math.min(to, end) - start)));
            }
            start = end;
        }
        return new RichText(kept);
    }
}
