package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.List;
import splinterview.syntax.itp.SyntaxNode.Form;
import splinterview.syntax.notation.Sign;

/**
 * The grammar of formulas. From the loosest to the tightest: line breaks and commas; ↔; →; ∨ and xor; ∧; ¬ and the
 * quantifiers; relations; and the terms of {@link TermParser}.
 */
final class Parser {
    private static final List<Sign> CONNECTIVES = List.of(Sign.IFF, Sign.IMPLIES, Sign.OR, Sign.XOR, Sign.AND);
    private static final List<Form> JOINED = List.of(Form.IFF, Form.IMPLIES, Form.OR, Form.XOR, Form.AND);

    private final LexemeCursor in;
    private final TermParser termParser;

    Parser(LexemeCursor in) {
        this.in = in;
        this.termParser = new TermParser(in, this);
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
            throw in.unexpected();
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
                throw in.unexpected();
            }
        }
        return items;
    }

    SyntaxNode list(boolean bracketed) {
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
            if (separator.is(Sign.COMMA) && (scoped || bindsLooserThanAnd(before) || bindsLooserThanAnd(after))) {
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

    private static boolean bindsLooserThanAnd(SyntaxNode node) {
        return node.form() != Form.AND && JOINED.contains(node.form());
    }

    /** A formula whose connectives bind at least as tightly as the one at this level. */
    SyntaxNode joined(int level) {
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
        SyntaxNode from = termParser.sum(false);
        in.skip(Sign.COMMA);
        in.expect(Sign.DOTS, "`..`", mend);
        in.skip(Sign.COMMA);
        SyntaxNode to = termParser.sum(false);
        in.close(open, Sign.CLOSE);
        return List.of(from, to);
    }

    private SyntaxNode relation() {
        SyntaxNode left = termParser.sum(false);
        if (in.at(Sign.BAR) || in.at(Sign.NOT_DIVIDES)) {
            Lexeme sign = in.next();
            SyntaxNode stride = SyntaxNode.between(Form.STRIDE, List.of(left, termParser.sum(false)), List.of(sign));
            if (in.at(Sign.BAR)) {
                throw in.about(left.start(), in.peek().end(), "may be a stride or a product", "write 2·abs(x)");
            }
            return stride;
        }
        List<SyntaxNode> terms = new ArrayList<>(List.of(left));
        List<Lexeme> signs = new ArrayList<>();
        if (in.at(Sign.CONGRUENT) || in.at(Sign.INCONGRUENT)) {
            signs.add(in.next());
            terms.add(termParser.sum(true));
            return congruence(terms, signs);
        }
        while (in.peek().sign().isComparison()) {
            signs.add(in.next());
            terms.add(termParser.sum(false));
        }
        if (signs.size() == 1
                && termParser.atModulus()
                && (signs.get(0).is(Sign.EQUAL) || signs.get(0).is(Sign.UNEQUAL))) {
            return congruence(terms, signs);
        }
        return signs.isEmpty() ? left : SyntaxNode.between(Form.CHAIN, terms, signs);
    }

    private SyntaxNode congruence(List<SyntaxNode> terms, List<Lexeme> signs) {
        Lexeme open = in.at(Sign.OPEN) ? in.next() : null;
        if (!in.skip(Sign.PMOD)) {
            in.expect(Sign.MOD, "the modulus", "write x ≡ 2 (mod 3)");
        }
        terms.add(termParser.signed());
        int end = (open == null ? in.peek(-1) : in.close(open, Sign.CLOSE)).end();
        return new SyntaxNode(Form.CONGRUENCE, terms, signs, terms.get(0).start(), end);
    }
}
