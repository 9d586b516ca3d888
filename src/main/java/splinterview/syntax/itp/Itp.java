package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.syntax.Sign;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.Token;

/** Reads mathematics as people type it. Bad input throws a {@link SyntaxError}. */
public final class Itp {
    private final Map<String, Scope.Use> uses = new HashMap<>();
    private final Budget budget;

    /** A reader for the texts of one problem. */
    Itp(Budget budget) {
        this.budget = budget;
    }

    /** The formulas of one side, one for each line. */
    public static List<Assertion> side(String text) {
        return DeepStack.call(() -> new Itp(Budget.unlimited()).read(new SourceText(text), 0, text.length()));
    }

    /** One formula; several lines are conjoined. */
    public static Formula formula(String text) {
        return formula(text, new Problem(List.of(), List.of()));
    }

    /** A formula about a problem, whose variables keep their sorts: a number there is no Boolean here. */
    public static Formula formula(String text, Problem about) {
        return DeepStack.call(() -> {
            SourceText source = new SourceText(text);
            Itp reader = new Itp(Budget.unlimited());
            about.variables().forEach(known -> reader.uses.put(known.name(), new Scope.Use(known, source, null)));
            List<Assertion> lines = reader.read(source, 0, text.length());
            if (lines.isEmpty()) {
                throw source.error(0, text.length(), "there is no formula", "write one, such as x <= 3");
            }
            return Formula.and(lines.stream().map(Assertion::formula).toList());
        });
    }

    /** The pair in two editors. An error names its side, and lines are counted within each text. */
    public static Problem problem(String a, String b) {
        return problem(a, b, Budget.unlimited());
    }

    public static Problem problem(String a, String b, Budget budget) {
        return DeepStack.call(() -> {
            Itp reader = new Itp(budget);
            return new Problem(
                    reader.read(new SourceText(a, Side.A), 0, a.length()),
                    reader.read(new SourceText(b, Side.B), 0, b.length()));
        });
    }

    /** The pair in a whole file, with the file's line numbers. {@link ItpFile} gives its headers. */
    public static Problem file(String text) {
        return file(text, Budget.unlimited());
    }

    public static Problem file(String text, Budget budget) {
        return DeepStack.call(() -> new Sections(text).problem(budget));
    }

    /** The names in a list such as {@code y, x₁}, as variables have them. */
    public static List<String> names(String text) {
        return Sections.names(new SourceText(text), 0, text.length());
    }

    /** What to colour, in order. It never fails, so it serves a half-typed text too. */
    public static List<Token> tokens(String text) {
        List<Lexeme> lexemes = Lexer.lex(text, 0, text.length(), Budget.unlimited());
        List<Token> tokens = new ArrayList<>();
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            boolean applied = i + 1 < lexemes.size() && lexemes.get(i + 1).is(Sign.OPEN);
            Token.Kind kind = switch (lexeme.sign()) {
                case NAME ->
                    applied && Parser.isKeywordBeforeBracket(lexeme) ? Token.Kind.KEYWORD : Token.Kind.VARIABLE;
                case NUMBER, EXPONENT -> Token.Kind.NUMBER;
                case COMMENT -> Token.Kind.COMMENT;
                case AND, OR, XOR, NOT, IMPLIES, IFF, TRUE, FALSE, EXISTS, FORALL, WHERE, DIV, MOD, PMOD ->
                    Token.Kind.KEYWORD;
                default -> null;
            };
            if (kind != null) {
                tokens.add(new Token(
                        kind, lexeme.start(), lexeme.end(), kind == Token.Kind.VARIABLE ? lexeme.text() : ""));
            }
        }
        return tokens;
    }

    List<Assertion> read(SourceText source, int start, int end) {
        Parser parser = new Parser(new Cursor(source, start, end, budget));
        List<Assertion> assertions = new ArrayList<>();
        while (parser.hasNext()) {
            assertions.add(new Elaborator(source, uses, budget).assertion(parser.line()));
        }
        return assertions;
    }
}
