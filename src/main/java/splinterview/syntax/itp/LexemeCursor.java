package splinterview.syntax.itp;

import java.util.List;
import splinterview.limits.Budget;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.notation.Sign;

/** The parser's place in the lexemes, and the errors that it can meet there. */
final class LexemeCursor {
    private final SourceText source;
    private final List<Lexeme> lexemes;
    private final Budget budget;
    private int at;
    private int depth;

    LexemeCursor(SourceText source, int start, int end, Budget budget) {
        this.source = source;
        this.lexemes = LayoutFilter.significant(Lexer.lex(source.text(), start, end, budget), end);
        this.budget = budget;
    }

    Lexeme peek() {
        return peek(0);
    }

    /** The lexeme at this distance ahead, or behind if it is negative. */
    Lexeme peek(int distance) {
        return lexemes.get(Math.max(0, Math.min(at + distance, lexemes.size() - 1)));
    }

    boolean at(Sign sign) {
        return peek().is(sign);
    }

    Lexeme next() {
        budget.tick();
        Lexeme lexeme = peek();
        at++;
        return lexeme;
    }

    boolean skip(Sign sign) {
        boolean found = at(sign);
        at += found ? 1 : 0;
        return found;
    }

    Lexeme expect(Sign sign, String what, String mend) {
        if (!at(sign)) {
            throw missing(what, mend);
        }
        return next();
    }

    void enter() {
        if (++depth > InputLimits.NESTING) {
            throw InputLimits.tooDeep(source, peek().start(), peek().end());
        }
    }

    void leave(int levels) {
        depth -= levels;
    }

    boolean atLineEnd() {
        return at(Sign.BREAK) || at(Sign.END);
    }

    /** Consumes the bracket that closes this opening one. */
    Lexeme close(Lexeme open, Sign closing) {
        if (at(closing)) {
            return next();
        }
        if (atLineEnd() || peek().sign().closes() || (closing != Sign.BAR && !isClosedLater())) {
            throw error(open, quote(open) + " is not closed", "add the closing bracket");
        }
        throw unexpected();
    }

    private boolean isClosedLater() {
        int open = 1;
        for (int i = at; i < lexemes.size() && open > 0; i++) {
            Sign sign = lexemes.get(i).sign();
            open += sign.opens() ? 1 : sign.closes() ? -1 : 0;
            open = sign == Sign.FAULT ? 0 : open;
        }
        return open == 0;
    }

    SyntaxError missing(String what, String mend) {
        if (at(Sign.FAULT)) {
            return unexpected();
        }
        if (atLineEnd() && at > 0) {
            return error(peek(-1), what + " is missing after " + quote(peek(-1)), mend);
        }
        return error(peek(), what + " is missing" + (atLineEnd() ? "" : " before " + quote(peek())), mend);
    }

    /** The error for a lexeme that follows a complete formula or term. */
    SyntaxError unexpected() {
        Lexeme lexeme = peek();
        if (lexeme.is(Sign.FAULT)) {
            int c = source.text().codePointAt(lexeme.start());
            String shown = Character.isISOControl(c) ? String.format("the character U+%04X", c) : quote(lexeme);
            return error(lexeme, shown + " cannot be read", lexeme.text());
        }
        if (lexeme.sign().closes()) {
            return error(lexeme, quote(lexeme) + " closes nothing", "remove it, or add the opening bracket");
        }
        if (lexeme.is(Sign.COLON)) {
            return error(
                    peek(-1),
                    source.quote(peek(-1).start(), lexeme.end()) + " is not a formula",
                    "labels are A: and B:, part NAME: in a sequence, or init:, step: and bad: in a loop; in the window, File > New starts each");
        }
        if (lexeme.is(Sign.POWER) || lexeme.is(Sign.DEFINED)) {
            return error(lexeme, quote(lexeme) + " cannot stand here", "write = for an equality, and `and` for ∧");
        }
        return error(
                lexeme,
                quote(lexeme) + " cannot follow " + quote(peek(-1)),
                "put an operator between them, or start a new line");
    }

    String quote(Lexeme lexeme) {
        return source.quote(lexeme.start(), lexeme.end());
    }

    SyntaxError error(Lexeme lexeme, String problem, String mend) {
        return source.error(lexeme, problem, mend);
    }

    SyntaxError about(int start, int end, String predicate, String mend) {
        return source.about(start, end, predicate, mend);
    }
}
