package splinterview.ui.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Span;
import splinterview.logic.Locality;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.Token;
import splinterview.ui.widgets.FormulaView;

/** The style classes of each stretch of an editor's text. */
final class Colouring {
    /** A range of the text, and a style class for it. */
    record Stretch(int start, int end, String style) {}

    private Colouring() {}

    /** The styles of a text; {@code roles} is empty for a name that is no variable. */
    static StyleSpans<Collection<String>> of(
            String text, List<Token> tokens, Function<String, Optional<Locality.Role>> roles) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int end = 0;
        for (Token token : tokens) {
            spans.add(List.of(), token.start() - end);
            spans.add(styles(token, roles), token.end() - token.start());
            end = token.end();
        }
        return withMissingGlyphs(spans.add(List.of(), text.length() - end).create(), text);
    }

    private static List<String> styles(Token token, Function<String, Optional<Locality.Role>> roles) {
        return switch (token.kind()) {
            case VARIABLE ->
                roles.apply(token.name())
                        .map(role -> FormulaView.styleClasses(Span.variable("", role)))
                        .orElse(List.of());
            case NUMBER -> List.of();
            case KEYWORD -> List.of("keyword");
            case LABEL -> List.of("section-label");
            case COMMENT -> List.of("comment");
        };
    }

    /** The same with the error underlined. Something missing has no width, so the character before it is marked. */
    static StyleSpans<Collection<String>> withError(
            StyleSpans<Collection<String>> spans, String text, SyntaxError error) {
        int start = Math.min(error.offset(), text.length());
        int end = Math.min(start + error.length(), text.length());
        while (start > 0 && text.substring(start, end).isBlank()) {
            start--;
        }
        return with(spans, List.of(new Stretch(start, end, "error")));
    }

    /** The same with these styles added. The stretches may overlap, and may lie past the end. */
    static StyleSpans<Collection<String>> with(StyleSpans<Collection<String>> spans, List<Stretch> stretches) {
        Map<String, BitSet> covered = new TreeMap<>();
        for (Stretch stretch : stretches) {
            covered.computeIfAbsent(stretch.style(), style -> new BitSet())
                    .set(Math.min(stretch.start(), spans.length()), Math.min(stretch.end(), spans.length()));
        }
        StyleSpans<Collection<String>> result = spans;
        for (Map.Entry<String, BitSet> style : covered.entrySet()) {
            StyleSpansBuilder<Collection<String>> over = new StyleSpansBuilder<>();
            int end = 0;
            for (int at = style.getValue().nextSetBit(0);
                    at >= 0;
                    at = style.getValue().nextSetBit(end)) {
                over.add(List.of(), at - end);
                end = style.getValue().nextClearBit(at);
                over.add(List.of(style.getKey()), end - at);
            }
            result = end == 0
                    ? result
                    : overlaid(result, over.add(List.of(), spans.length() - end).create());
        }
        return result;
    }

    /** The monospaced face lacks a few symbols, such as ∤, and a bundled font falls back on no other. */
    private static StyleSpans<Collection<String>> withMissingGlyphs(StyleSpans<Collection<String>> spans, String text) {
        List<Stretch> missing = new ArrayList<>();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (c > '~' && !Face.MONO.hasGlyph(c)) {
                missing.add(new Stretch(at, at + Character.charCount(c), "proportional"));
            }
        }
        return with(spans, missing);
    }

    private static StyleSpans<Collection<String>> overlaid(
            StyleSpans<Collection<String>> under, StyleSpans<Collection<String>> over) {
        return under.overlay(
                over,
                (first, second) ->
                        Stream.concat(first.stream(), second.stream()).toList());
    }
}
