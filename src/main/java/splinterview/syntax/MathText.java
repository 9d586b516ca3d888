package splinterview.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Variable;

/** Text that knows where its variables are, so that a view can colour them. {@link #toString} is the plain text. */
public record MathText(List<Span> spans) {
    public static final MathText EMPTY = new MathText(List.of());

    /** The name of a variable, or, with no variable, the text between two names. */
    public record Span(String text, @Nullable Variable variable) {}

    public MathText {
        spans = List.copyOf(spans);
    }

    public static MathText of(String text) {
        return new Builder().add(text).build();
    }

    public MathText plus(String text) {
        return new Builder().add(this).add(text).build();
    }

    public MathText plus(MathText text) {
        return new Builder().add(this).add(text).build();
    }

    public int length() {
        return spans.stream().mapToInt(span -> span.text().length()).sum();
    }

    /** This text if it has at most so many characters, else its beginning and an ellipsis. */
    public MathText capped(int characters) {
        if (length() <= characters) {
            return this;
        }
        Builder kept = new Builder();
        for (Span span : spans) {
            int room = Math.max(0, characters - 1 - kept.length());
            if (span.text().length() > room) {
                int end = room > 0 && Character.isLowSurrogate(span.text().charAt(room)) ? room - 1 : room;
                kept.add(new Span(span.text().substring(0, end), span.variable()));
                break;
            }
            kept.add(span);
        }
        return kept.add("…").build();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        spans.forEach(span -> text.append(span.text()));
        return text.toString();
    }

    /** Joins pieces, and merges the neighbours that are not variables. */
    public static final class Builder {
        private final List<Span> spans = new ArrayList<>();
        private final StringBuilder plain = new StringBuilder();
        private int length;

        public Builder add(String text) {
            plain.append(text);
            length += text.length();
            return this;
        }

        public Builder add(Span span) {
            if (span.variable() == null || span.text().isEmpty()) {
                return add(span.text());
            }
            flush();
            spans.add(span);
            length += span.text().length();
            return this;
        }

        public Builder add(MathText text) {
            text.spans().forEach(this::add);
            return this;
        }

        public int length() {
            return length;
        }

        public MathText build() {
            flush();
            return new MathText(spans);
        }

        private void flush() {
            if (!plain.isEmpty()) {
                spans.add(new Span(plain.toString(), null));
                plain.setLength(0);
            }
        }
    }
}
