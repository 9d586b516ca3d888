package splinterview.ui.editor;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import splinterview.figure.Span;
import splinterview.logic.Locality;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.Token;
import splinterview.ui.widgets.FormulaView;

/** The style classes of each stretch of an editor's text. */
final class Colouring {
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
        return spans.add(List.of(), text.length() - end).create();
    }

    private static List<String> styles(Token token, Function<String, Optional<Locality.Role>> roles) {
        return switch (token.kind()) {
            case VARIABLE ->
                roles.apply(token.name())
                        .map(role -> FormulaView.styleClasses(Span.variable("", role)))
                        .orElse(List.of());
            case NUMBER -> List.of();
            case KEYWORD -> List.of("keyword");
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
        StyleSpans<Collection<String>> underline = new StyleSpansBuilder<Collection<String>>()
                .add(List.of(), start)
                .add(List.of("error"), end - start)
                .add(List.of(), text.length() - end)
                .create();
        return spans.overlay(
                underline,
                (plain, marked) ->
                        Stream.concat(plain.stream(), marked.stream()).toList());
    }
}
