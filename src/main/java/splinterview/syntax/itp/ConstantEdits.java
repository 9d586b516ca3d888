package splinterview.syntax.itp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.notation.Sign;

/** Changes one number in the text of a side, and leaves the rest as the user typed it. */
public final class ConstantEdits {
    /**
     * A number in a text, with its sign: in {@code x - 3y} it is {@code - 3}.
     *
     * @param summand whether the sign joins it to a term before it
     */
    public record Numeral(int start, int end, BigInteger value, boolean summand) {}

    private ConstantEdits() {}

    /** In order. It never fails. */
    public static List<Numeral> numbers(String text) {
        List<Lexeme> lexemes =
                LayoutFilter.significant(Lexer.lex(text, 0, text.length(), Budget.unlimited()), text.length());
        List<Numeral> numbers = new ArrayList<>();
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme digits = lexemes.get(i);
            if (digits.is(Sign.NUMBER) && digits.text().length() <= InputLimits.DIGITS) {
                Lexeme before = lexemes.get(Math.max(0, i - 1));
                boolean signed = before.is(Sign.MINUS) || before.is(Sign.PLUS);
                BigInteger value = new BigInteger(digits.text());
                numbers.add(new Numeral(
                        (signed ? before : digits).start(),
                        digits.end(),
                        before.is(Sign.MINUS) ? value.negate() : value,
                        signed && i > 1 && endsTerm(lexemes, i - 2)));
            }
        }
        return numbers;
    }

    /** A bar ends a term if it follows one and closes an earlier bar, as in |x| − 1 but not in 3 | −1 + x. */
    private static boolean endsTerm(List<Lexeme> lexemes, int index) {
        if (!lexemes.get(index).is(Sign.BAR)) {
            return lexemes.get(index).sign().endsOperand();
        }
        for (int i = index - 1; i >= 0 && !lexemes.get(i).is(Sign.BREAK); i--) {
            if (lexemes.get(i).is(Sign.BAR)) {
                return i == 0 || !lexemes.get(i - 1).sign().endsOperand();
            }
        }
        return false;
    }

    public static String withNumber(String text, Numeral number, BigInteger value) {
        String old = text.substring(number.start(), number.end());
        String minus = text.contains("−") ? "−" : "-";
        String sign = value.signum() < 0 ? minus : number.summand() ? "+" : "";
        String gap = number.summand() && old.contains(" ") ? " " : "";
        return text.substring(0, number.start()) + sign + gap + value.abs() + text.substring(number.end());
    }

    /**
     * The text in which the comparison that reads as {@code t ≤ 0} or {@code t = 0} has t + shift in place of t. Empty
     * if the formula that starts on that line has no such comparison of its own, or the text cannot be read.
     */
    public static Optional<String> moveBound(String text, int line, Constraint bound, BigInteger shift) {
        Constraint wanted = bound.with(bound.term().plus(shift));
        return link(text, line, bound)
                .map(link -> shifted(text, link, shift))
                .filter(edited -> link(edited, line, wanted).isPresent());
    }

    private static Optional<Elaborator.Link> link(String text, int line, Formula formula) {
        return DeepStack.call(() -> {
            SourceText source = new SourceText(text);
            List<Elaborator.Link> links = new ArrayList<>();
            SkolemNames skolems = new SkolemNames(List.of(Section.whole("", source)), Budget.unlimited());
            try {
                Parser parser = new Parser(new LexemeCursor(source, 0, text.length(), Budget.unlimited()));
                while (parser.hasNext()) {
                    Elaborator meaning = new Elaborator(source, new HashMap<>(), skolems, Budget.unlimited());
                    if (meaning.assertion(parser.line()).line() == line) {
                        links.addAll(meaning.links());
                    }
                }
            } catch (SyntaxError unreadable) {
                return Optional.empty();
            }
            return links.stream().filter(link -> link.formula().equals(formula)).findFirst();
        });
    }

    private static String shifted(String text, Elaborator.Link link, BigInteger shift) {
        Lexeme relation = link.chain().signs().get(link.index());
        boolean reversed = relation.is(Sign.AT_LEAST) || relation.is(Sign.GREATER);
        BigInteger onLeft = reversed ? shift.negate() : shift;
        SyntaxNode left = link.chain().argument(link.index());
        SyntaxNode right = link.chain().argument(link.index() + 1);
        // The inner terms of a chain belong to two comparisons, so only its ends can change.
        boolean first = link.index() == 0;
        boolean last = link.index() + 1 == link.chain().signs().size();
        boolean zero = text.substring(right.start(), right.end()).equals("0");
        boolean leftward = first
                && (!last
                        || (constant(text, left).isPresent()
                                && (zero || constant(text, right).isEmpty())));
        SyntaxNode side = leftward ? left : right;
        BigInteger change = leftward ? onLeft : onLeft.negate();
        Optional<Numeral> constant = constant(text, side);
        if (constant.isPresent()) {
            return withNumber(text, constant.get(), constant.get().value().add(change));
        }
        String added = change.signum() == 0 ? "" : (change.signum() < 0 ? " - " : " + ") + change.abs();
        return text.substring(0, side.end()) + added + text.substring(side.end());
    }

    /** The number that is the whole term, or one of its summands. */
    private static Optional<Numeral> constant(String text, SyntaxNode term) {
        List<SyntaxNode> summands = term.form() == SyntaxNode.Form.SUM ? term.arguments() : List.of(term);
        return summands.stream()
                .filter(SyntaxNode::isNumeral)
                .flatMap(summand -> numbers(text).stream().filter(number -> number.end() == summand.end()))
                .findFirst();
    }
}
