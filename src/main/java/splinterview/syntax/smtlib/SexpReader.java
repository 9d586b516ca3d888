package splinterview.syntax.smtlib;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.Token;
import splinterview.syntax.notation.Names;
import splinterview.syntax.smtlib.Sexp.Kind;

/** Reads one top-level S-expression after another, without recursion. */
final class SexpReader {
    private static final Set<String> CONSTANTS = Set.of("true", "false", "Int", "Bool");

    private record Open(int start, List<Sexp> items) {}

    private final SourceText source;
    private final String text;
    private int at;

    SexpReader(SourceText source) {
        this.source = source;
        this.text = source.text();
    }

    /** What to colour; any symbol that is not applied counts as a variable. */
    static List<Token> tokens(String text) {
        SexpReader reader = new SexpReader(new SourceText(text));
        List<Token> tokens = new ArrayList<>();
        boolean applied = false;
        while (reader.at < text.length()) {
            int start = reader.at;
            char c = text.charAt(start);
            if (c == ';') {
                reader.skipComment();
                tokens.add(new Token(Token.Kind.COMMENT, start, reader.at, ""));
            } else if (isSpace(c) || c == '(' || c == ')') {
                applied = c == '(' || (applied && c != ')');
                reader.at++;
            } else if ((c == '|' || c == '"') && reader.closingQuote() < 0) {
                break;
            } else {
                Sexp atom = reader.atom();
                boolean variable = atom.isSymbol() && !applied && !CONSTANTS.contains(atom.text());
                Token.Kind kind = switch (atom.kind()) {
                    case NUMERAL, OTHER_LITERAL -> Token.Kind.NUMBER;
                    case STRING -> Token.Kind.COMMENT;
                    default -> variable ? Token.Kind.VARIABLE : Token.Kind.KEYWORD;
                };
                tokens.add(new Token(kind, start, atom.end(), variable ? atom.text() : ""));
                applied = false;
            }
        }
        return tokens;
    }

    private static boolean isSpace(char c) {
        return SourceText.isBlank(c) || SourceText.isBreak(c);
    }

    /** The offset of the next character that is neither a space nor in a comment. */
    int skipSpace() {
        while (at < text.length() && (isSpace(text.charAt(at)) || text.charAt(at) == ';')) {
            if (text.charAt(at) == ';') {
                skipComment();
            } else {
                at++;
            }
        }
        return at;
    }

    private void skipComment() {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
    }

    /** Null at the end of the text. */
    @Nullable
    Sexp next(Budget budget) {
        Deque<Open> open = new ArrayDeque<>();
        while (skipSpace() < text.length()) {
            budget.tick();
            Sexp item;
            if (text.charAt(at) == '(') {
                if (open.size() == InputLimits.NESTING) {
                    throw InputLimits.tooDeep(source, at, at + 1);
                }
                open.push(new Open(at++, new ArrayList<>(4)));
                continue;
            } else if (text.charAt(at) != ')') {
                item = atom();
            } else if (open.isEmpty()) {
                throw source.error(at, at + 1, "`)` closes nothing", "remove it, or add the opening bracket");
            } else {
                Open list = open.pop();
                item = new Sexp(Kind.LIST, "", list.items(), list.start(), ++at);
            }
            if (open.isEmpty()) {
                return item;
            }
            open.element().items().add(item);
        }
        if (!open.isEmpty()) {
            int start = open.getLast().start();
            throw source.error(start, start + 1, "`(` is not closed", "add the closing bracket");
        }
        return null;
    }

    private Sexp atom() {
        int start = at;
        char first = text.charAt(start);
        if (first == '|' || first == '"') {
            int close = closingQuote();
            if (close < 0) {
                throw source.error(start, start + 1, "`" + first + "` is not closed", "add the closing " + first);
            }
            at = close + 1;
            return new Sexp(
                    first == '|' ? Kind.SYMBOL : Kind.STRING, text.substring(start + 1, close), List.of(), start, at);
        }
        boolean digits = true;
        for (; at < text.length() && !isSpace(text.charAt(at)) && "()|\";".indexOf(text.charAt(at)) < 0; at++) {
            digits &= Names.isDigit(text.charAt(at));
        }
        String word = text.substring(start, at);
        Kind kind = digits ? Kind.NUMERAL : first == ':' ? Kind.KEYWORD : Kind.SYMBOL;
        boolean literal = first == '#' || (Names.isDigit(first) && !digits && word.matches("[0-9]+\\.[0-9]*"));
        return new Sexp(literal ? Kind.OTHER_LITERAL : kind, word, List.of(), start, at);
    }

    /** In a string, a doubled quote stands for one. */
    private int closingQuote() {
        char quote = text.charAt(at);
        int close = text.indexOf(quote, at + 1);
        while (quote == '"' && close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf(quote, close + 2);
        }
        return close;
    }
}
