package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.Token;
import splinterview.syntax.itp.ItpFile.Kind;
import splinterview.syntax.notation.Sign;
import splinterview.syntax.source.ParsedQuery;

/** Reads mathematics as people type it. Bad input throws a {@link SyntaxError}. */
public final class Itp {
    private Itp() {}

    /** The formulas of one side, one for each line. */
    public static List<Assertion> side(String text) {
        List<Section> side = List.of(Section.whole("", new SourceText(text)), Section.whole("", new SourceText("")));
        return sequence(side, Budget.unlimited()).query().parts().get(0).assertions();
    }

    /** One formula; several lines are conjoined. */
    public static Formula formula(String text) {
        return formula(text, new Problem(List.of(), List.of()));
    }

    /** A formula about a problem, whose variables keep their sorts: a number there is no Boolean here. */
    public static Formula formula(String text, Problem about) {
        return DeepStack.call(() -> {
            SourceText source = new SourceText(text);
            Map<String, NameScope.Use> uses = uses(source, about.variables());
            Parser parser = new Parser(new LexemeCursor(source, 0, text.length(), Budget.unlimited()));
            List<Formula> lines = new ArrayList<>();
            while (parser.hasNext()) {
                lines.add(new Elaborator(source, uses, null, Budget.unlimited())
                        .assertion(parser.line())
                        .formula());
            }
            if (lines.isEmpty()) {
                throw source.error(0, text.length(), "there is no formula", "write one, such as x <= 3");
            }
            return Formula.and(lines);
        });
    }

    /**
     * A list such as {@code j - 2i, n mod 3}, separated by commas or lines. A Boolean among the known variables stands
     * for the term that is 1 where it holds, and else 0.
     */
    public static List<Term> terms(String text, Collection<Variable> known) {
        return DeepStack.call(() -> {
            SourceText source = new SourceText(text);
            Elaborator elaborator = new Elaborator(source, uses(source, known), null, Budget.unlimited());
            return new Parser(new LexemeCursor(source, 0, text.length(), Budget.unlimited()))
                    .items().stream().map(elaborator::item).toList();
        });
    }

    private static Map<String, NameScope.Use> uses(SourceText source, Collection<Variable> known) {
        Map<String, NameScope.Use> uses = new HashMap<>();
        known.forEach(variable -> uses.put(variable.name(), new NameScope.Use(variable, source, null)));
        return uses;
    }

    /** The pair in two editors. An error names its side, and lines are counted within each text. */
    public static Problem problem(String a, String b) {
        return problem(a, b, Budget.unlimited());
    }

    public static Problem problem(String a, String b, Budget budget) {
        return problem(pair(a, b, budget));
    }

    /** As {@link #problem(String, String)}, with the places of the conjuncts and the warnings. */
    public static ParsedQuery pair(String a, String b, Budget budget) {
        return sequence(
                List.of(Section.whole("A", new SourceText(a, Side.A)), Section.whole("B", new SourceText(b, Side.B))),
                budget);
    }

    /** The pair in a whole file, with the file's line numbers. {@link ItpFile} gives its headers. */
    public static Problem file(String text, Budget budget) {
        return problem(sequence(new Sections(text).sections(Kind.PAIR), budget));
    }

    /** The pair or the sequence in a whole file, or in an {@link ItpFile#body}. */
    public static ParsedQuery query(String text, Budget budget) {
        return sequence(new Sections(text).sections(Kind.SEQUENCE, Kind.PAIR), budget);
    }

    /** The loop in a whole file, or in an {@link ItpFile#body}. */
    public static TypedLoop loop(String text, Budget budget) {
        return DeepStack.call(() -> new SectionReader(new Sections(text).sections(Kind.LOOP), budget).loop());
    }

    private static ParsedQuery sequence(List<Section> sections, Budget budget) {
        return DeepStack.call(() -> new SectionReader(sections, budget).sequence());
    }

    private static Problem problem(ParsedQuery pair) {
        List<Query.Part> parts = pair.query().parts();
        return new Problem(parts.get(0).assertions(), parts.get(1).assertions());
    }

    /** The names in a list such as {@code y, x₁}, as variables have them. */
    public static List<String> names(String text) {
        return Sections.names(new SourceText(text), 0, text.length());
    }

    /** Whether a text starts with a label of a sequence or a loop, such as {@code part NAME:}. */
    public static boolean startsWithSection(String text) {
        Matcher label = Sections.LABEL.matcher(text.stripLeading());
        return label.lookingAt()
                && (label.group("part") != null
                        || Sections.LOOP.contains(
                                String.valueOf(label.group("weak")).toLowerCase(Locale.ROOT)));
    }

    /** As {@link #tokens}, with each label or header of a problem file as one token. */
    public static List<Token> fileTokens(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher label = Sections.LABEL.matcher(text);
        SourceText source = new SourceText(text);
        int line = 0;
        int labelEnd = 0;
        for (Token token : tokens(text)) {
            boolean first = source.line(token.start()) != line;
            line = source.line(token.start());
            if (first
                    && label.region(token.start(), source.lineEnd(token.start()))
                            .lookingAt()) {
                labelEnd = label.end();
                tokens.add(new Token(Token.Kind.LABEL, token.start(), labelEnd, ""));
            } else if (token.start() >= labelEnd) {
                tokens.add(token);
            }
        }
        return tokens;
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
                    applied && TermParser.isKeywordBeforeBracket(lexeme) ? Token.Kind.KEYWORD : Token.Kind.VARIABLE;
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
}
