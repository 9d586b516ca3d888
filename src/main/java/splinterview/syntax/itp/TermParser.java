package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import splinterview.syntax.itp.SyntaxNode.Form;
import splinterview.syntax.notation.Sign;

/** The grammar of terms. From the loosest to the tightest: + and −; products, /, div and mod; a sign; powers. */
final class TermParser {
    private static final Map<String, Form> FUNCTIONS = Map.of(
            "ceil",
            Form.CEILING,
            "floor",
            Form.FLOOR,
            "abs",
            Form.ABS,
            "ite",
            Form.ITE,
            "min",
            Form.MIN,
            "max",
            Form.MAX);

    private final LexemeCursor in;
    private final Parser formulas;

    TermParser(LexemeCursor in, Parser formulas) {
        this.in = in;
        this.formulas = formulas;
    }

    static boolean isKeywordBeforeBracket(Lexeme name) {
        return name.text().equals("in") || FUNCTIONS.containsKey(name.text().toLowerCase(Locale.ROOT));
    }

    boolean atModulus() {
        return in.at(Sign.PMOD) || (in.at(Sign.OPEN) && in.peek(1).is(Sign.MOD));
    }

    /** On the right of ≡, {@code mod} starts the modulus. */
    SyntaxNode sum(boolean beforeModulus) {
        List<SyntaxNode> terms = new ArrayList<>(List.of(product(beforeModulus)));
        List<Lexeme> signs = new ArrayList<>();
        while (in.at(Sign.PLUS) || in.at(Sign.MINUS)) {
            signs.add(in.next());
            terms.add(product(beforeModulus));
        }
        return signs.isEmpty() ? terms.get(0) : SyntaxNode.between(Form.SUM, terms, signs);
    }

    private SyntaxNode product(boolean beforeModulus) {
        Sign before = in.peek(-1).sign();
        SyntaxNode left = signed();
        for (int levels = 0; ; levels++) {
            Form form = switch (in.peek().sign()) {
                case TIMES -> Form.PRODUCT;
                case SLASH -> Form.QUOTIENT;
                case DIV -> Form.DIV;
                case MOD -> beforeModulus ? null : Form.MOD;
                default -> null;
            };
            boolean juxtaposed =
                    in.at(Sign.NAME) || in.at(Sign.FRACTION) || in.peek().sign().opens();
            if (form == null && (!juxtaposed || atModulus())) {
                in.leave(levels);
                return left;
            }
            in.enter();
            boolean word = form == Form.MOD && !in.peek().text().equals("%");
            List<Lexeme> signs = form == null ? List.of() : List.of(in.next());
            boolean unclear = word
                    && left.isNumeral()
                    && List.of(Sign.PLUS, Sign.MINUS, Sign.EQUAL).contains(before);
            left = SyntaxNode.between(form == null ? Form.PRODUCT : form, List.of(left, signed()), signs);
            if (unclear) {
                throw in.about(
                        left.start(),
                        left.end(),
                        "takes the remainder of that number alone",
                        "write (x + 1) mod 3 for a remainder, or x ≡ 1 (mod 3) for a congruence");
            }
        }
    }

    SyntaxNode signed() {
        in.enter();
        SyntaxNode node;
        if (in.at(Sign.MINUS) || in.at(Sign.PLUS)) {
            Lexeme sign = in.next();
            SyntaxNode operand = signed();
            Form form = sign.is(Sign.MINUS) ? Form.NEGATIVE : Form.GROUP;
            node = new SyntaxNode(form, List.of(operand), List.of(sign), sign.start(), operand.end());
        } else {
            node = primary();
            if (in.at(Sign.EXPONENT) || in.skip(Sign.POWER)) {
                SyntaxNode exponent = in.at(Sign.EXPONENT) ? SyntaxNode.leaf(Form.NUMBER, in.next()) : signed();
                node = SyntaxNode.between(Form.POWER, List.of(node, exponent), List.of());
            }
        }
        in.leave(1);
        return node;
    }

    private SyntaxNode primary() {
        Lexeme first = in.peek();
        return switch (first.sign()) {
            case NUMBER -> SyntaxNode.leaf(Form.NUMBER, in.next());
            case TRUE, FALSE -> SyntaxNode.leaf(Form.TRUTH, in.next());
            case NAME -> nameOrCall(in.next());
            case OPEN -> enclosed(Form.GROUP, in.next(), formulas.list(true), Sign.CLOSE);
            case OPEN_CEILING -> enclosed(Form.CEILING, in.next(), sum(false), Sign.CLOSE_CEILING);
            case OPEN_FLOOR -> enclosed(Form.FLOOR, in.next(), sum(false), Sign.CLOSE_FLOOR);
            case BAR -> enclosed(Form.ABS, in.next(), sum(false), Sign.BAR);
            case FRACTION -> {
                in.next();
                List<SyntaxNode> parts = List.of(braced(), braced());
                yield new SyntaxNode(
                        Form.QUOTIENT,
                        parts,
                        List.of(),
                        first.start(),
                        parts.get(1).end());
            }
            case DIV, MOD -> throw in.missing("a term", "write x " + first.text() + " 3; a comment starts with #");
            default -> throw in.missing("a term", "add a number or a variable, or remove the sign");
        };
    }

    private SyntaxNode braced() {
        return enclosed(Form.GROUP, in.expect(Sign.OPEN, "`{`", "write \\frac{x}{2}"), sum(false), Sign.CLOSE);
    }

    private SyntaxNode enclosed(Form form, Lexeme open, SyntaxNode inside, Sign closing) {
        return new SyntaxNode(
                form,
                List.of(inside),
                List.of(open),
                open.start(),
                in.close(open, closing).end());
    }

    private SyntaxNode nameOrCall(Lexeme name) {
        if (!in.at(Sign.OPEN) || atModulus()) {
            return SyntaxNode.leaf(Form.NAME, name);
        }
        Form function = FUNCTIONS.get(name.text().toLowerCase(Locale.ROOT));
        if (function == null) {
            throw in.about(
                    name.start(),
                    in.peek().end(),
                    "applies a function, or multiplies by a variable",
                    "the functions are ceil, floor, abs, min, max and ite, and one factor of a product must be a number");
        }
        Lexeme open = in.next();
        List<SyntaxNode> arguments = new ArrayList<>();
        do {
            arguments.add(formulas.joined(0));
        } while (in.skip(Sign.COMMA));
        int end = in.close(open, Sign.CLOSE).end();
        boolean extremum = function == Form.MIN || function == Form.MAX;
        if (extremum ? arguments.size() < 2 : arguments.size() != (function == Form.ITE ? 3 : 1)) {
            String usage = name.text()
                    + (extremum ? "(x, y)" : function == Form.ITE ? "(condition, then, otherwise)" : "(term)");
            throw in.about(name.start(), end, "has the wrong number of arguments", "write " + usage);
        }
        return new SyntaxNode(function, arguments, List.of(name), name.start(), end);
    }
}
