package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import splinterview.syntax.itp.SyntaxNode.Form;
import splinterview.syntax.notation.Sign;

/**
 * The grammar of formulas. From the loosest to the tightest: line breaks and commas; ↔; →; ∨ and xor; ∧; ¬ and the
 * quantifiers; relations; + and −; products, /, div and mod; a sign; powers.
 */
final class Parser {
    private static final List<Sign> CONNECTIVES = List.of(Sign.IFF, Sign.IMPLIES, Sign.OR, Sign.XOR, Sign.AND);
    private static final List<Form> JOINED = List.of(Form.IFF, Form.IMPLIES, Form.OR, Form.XOR, Form.AND);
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

    private final Cursor in;

    Parser(Cursor in) {
        this.in = in;
    }

    static boolean isKeywordBeforeBracket(Lexeme name) {
        return name.text().equals("in") || FUNCTIONS.containsKey(name.text().toLowerCase(Locale.ROOT));
    }

    boolean hasNext() {
        return !in.at(Sign.END);
    }

    /** One formula of a side. */
    SyntaxNode line() {
        SyntaxNode line = list(false);
        if (in.skip(Sign.WHERE)) {
            List<SyntaxNode> arguments = new ArrayList<>(List.of(line));
            do {
                arguments.add(SyntaxNode.leaf(Form.NAME, in.expect(Sign.NAME, "a name", "write where t := x + 1")));
                in.expect(Sign.DEFINED, "`:=`", "write where t := x + 1, or join a further formula with `and`");
                arguments.add(joined(0));
            } while (in.skip(Sign.COMMA) || (in.peek(2).is(Sign.DEFINED) && in.skip(Sign.BREAK)));
            line = SyntaxNode.between(Form.WHERE, arguments, List.of());
        }
        if (!in.atLineEnd()) {
            throw in.stray();
        }
        in.skip(Sign.BREAK);
        return line;
    }

    /** Everything up to the end, separated by commas or lines. */
    List<SyntaxNode> items() {
        List<SyntaxNode> items = new ArrayList<>();
        while (hasNext()) {
            items.add(joined(0));
            if (!in.skip(Sign.COMMA) && !in.skip(Sign.BREAK) && hasNext()) {
                throw in.stray();
            }
        }
        return items;
    }

    private SyntaxNode list(boolean bracketed) {
        List<SyntaxNode> parts = new ArrayList<>(List.of(joined(0)));
        List<Lexeme> separators = new ArrayList<>();
        while (in.at(Sign.COMMA) || (bracketed && in.at(Sign.BREAK))) {
            Lexeme separator = in.next();
            if (in.at(Sign.END)) {
                break;
            }
            SyntaxNode before = parts.get(parts.size() - 1);
            SyntaxNode after = joined(0);
            boolean scoped = before.form() == Form.EXISTS || before.form() == Form.FORALL;
            if (separator.is(Sign.COMMA) && (scoped || isLoose(before) || isLoose(after))) {
                throw in.error(
                        separator,
                        "it is unclear how much this comma joins",
                        "add brackets, or put the formulas on separate lines");
            }
            parts.add(after);
            separators.add(separator);
        }
        return parts.size() == 1 ? parts.get(0) : SyntaxNode.between(Form.AND, parts, separators);
    }

    private static boolean isLoose(SyntaxNode node) {
        return node.form() != Form.AND && JOINED.contains(node.form());
    }

    /** A formula whose connectives bind at least as tightly as the one at this level. */
    private SyntaxNode joined(int level) {
        SyntaxNode left = negation();
        for (int found = CONNECTIVES.indexOf(in.peek().sign());
                found >= level;
                found = CONNECTIVES.indexOf(in.peek().sign())) {
            List<SyntaxNode> parts = new ArrayList<>(List.of(left));
            while (in.skip(CONNECTIVES.get(found))) {
                Lexeme sign = in.peek(-1);
                parts.add(joined(found + 1));
                if (sign.text().equals("=>") && parts.get(parts.size() - 1).isNumeral()) {
                    throw in.error(sign, "`=>` is an implication", "write >= for ≥");
                }
            }
            left = SyntaxNode.between(JOINED.get(found), parts, List.of());
        }
        return left;
    }

    private SyntaxNode negation() {
        if (!in.at(Sign.NOT) && !in.at(Sign.TILDE) && !in.at(Sign.EXISTS) && !in.at(Sign.FORALL)) {
            return relation();
        }
        if (in.at(Sign.TILDE)) {
            throw in.error(in.peek(), "`~` may be a negation or LaTeX's space", "write `not`, or remove it");
        }
        Lexeme sign = in.next();
        if (!sign.is(Sign.NOT)) {
            return quantified(sign);
        }
        in.enter();
        SyntaxNode body = negation();
        in.leave(1);
        return new SyntaxNode(Form.NOT, List.of(body), List.of(sign), sign.start(), body.end());
    }

    /** What follows ∃ or ∀. {@code ∃ h, k. φ} is two quantifiers. */
    private SyntaxNode quantified(Lexeme sign) {
        String mend = "write ∃ h. x = 2h, with a space after the dot, or ∃ j ∈ {0..3}. x = 2j";
        in.enter();
        List<SyntaxNode> arguments = new ArrayList<>();
        arguments.add(SyntaxNode.leaf(Form.NAME, in.expect(Sign.NAME, "a variable", mend)));
        if (in.at(Sign.IN) || isName("in")) {
            in.next();
            if (isName("Z")) {
                in.next();
            } else {
                arguments.addAll(range(mend));
            }
        }
        if (arguments.size() == 1 && in.skip(Sign.COMMA)) {
            arguments.add(quantified(sign));
        } else {
            if (!in.skip(Sign.DOT) && !in.skip(Sign.COLON) && arguments.size() == 1 && !in.at(Sign.OPEN)) {
                throw in.missing("`.`", mend);
            }
            arguments.add(joined(0));
        }
        in.leave(1);
        int end = arguments.get(arguments.size() - 1).end();
        return new SyntaxNode(
                sign.is(Sign.EXISTS) ? Form.EXISTS : Form.FORALL, arguments, List.of(sign), sign.start(), end);
    }

    private boolean isName(String name) {
        return in.at(Sign.NAME) && in.peek().text().equals(name);
    }

    private List<SyntaxNode> range(String mend) {
        Lexeme open = in.expect(Sign.OPEN, "a range", mend);
        SyntaxNode from = sum(false);
        in.skip(Sign.COMMA);
        in.expect(Sign.DOTS, "`..`", mend);
        in.skip(Sign.COMMA);
        SyntaxNode to = sum(false);
        in.close(open, Sign.CLOSE);
        return List.of(from, to);
    }

    private SyntaxNode relation() {
        SyntaxNode left = sum(false);
        if (in.at(Sign.BAR) || in.at(Sign.NOT_DIVIDES)) {
            Lexeme sign = in.next();
            SyntaxNode stride = SyntaxNode.between(Form.STRIDE, List.of(left, sum(false)), List.of(sign));
            if (in.at(Sign.BAR)) {
                throw in.about(left.start(), in.peek().end(), "may be a stride or a product", "write 2·abs(x)");
            }
            return stride;
        }
        List<SyntaxNode> terms = new ArrayList<>(List.of(left));
        List<Lexeme> signs = new ArrayList<>();
        if (in.at(Sign.CONGRUENT) || in.at(Sign.INCONGRUENT)) {
            signs.add(in.next());
            terms.add(sum(true));
            return congruence(terms, signs);
        }
        while (in.peek().sign().isComparison()) {
            signs.add(in.next());
            terms.add(sum(false));
        }
        if (signs.size() == 1
                && atModulus()
                && (signs.get(0).is(Sign.EQUAL) || signs.get(0).is(Sign.UNEQUAL))) {
            return congruence(terms, signs);
        }
        return signs.isEmpty() ? left : SyntaxNode.between(Form.CHAIN, terms, signs);
    }

    private boolean atModulus() {
        return in.at(Sign.PMOD) || (in.at(Sign.OPEN) && in.peek(1).is(Sign.MOD));
    }

    private SyntaxNode congruence(List<SyntaxNode> terms, List<Lexeme> signs) {
        Lexeme open = in.at(Sign.OPEN) ? in.next() : null;
        if (!in.skip(Sign.PMOD)) {
            in.expect(Sign.MOD, "the modulus", "write x ≡ 2 (mod 3)");
        }
        terms.add(signed());
        int end = (open == null ? in.peek(-1) : in.close(open, Sign.CLOSE)).end();
        return new SyntaxNode(Form.CONGRUENCE, terms, signs, terms.get(0).start(), end);
    }

    /** On the right of ≡, {@code mod} starts the modulus. */
    private SyntaxNode sum(boolean beforeModulus) {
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

    private SyntaxNode signed() {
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
            case OPEN -> enclosed(Form.GROUP, in.next(), list(true), Sign.CLOSE);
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
            arguments.add(joined(0));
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
