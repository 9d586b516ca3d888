package splinterview.syntax.itp;

import java.util.List;
import splinterview.syntax.Located;

/**
 * A formula or a term as written, before it is known which of the two it is.
 *
 * @param signs the lexeme of a leaf, or the operators: the i-th stands between arguments i and i + 1
 */
record SyntaxNode(Form form, List<SyntaxNode> arguments, List<Lexeme> signs, int start, int end) implements Located {
    enum Form {
        NUMBER,
        NAME,
        GROUP,
        NEGATIVE,
        SUM,
        PRODUCT,
        QUOTIENT,
        POWER,
        DIV,
        MOD,
        CEILING,
        FLOOR,
        ABS,
        MIN,
        MAX,
        ITE,
        TRUTH,
        CHAIN,
        /** The period and the term. */
        STRIDE,
        /** Two terms and the modulus. */
        CONGRUENCE,
        NOT,
        AND,
        OR,
        XOR,
        IMPLIES,
        IFF,
        /** The index, its two ends if it is bounded, and the body. */
        EXISTS,
        FORALL,
        /** The body, and then each name before what it stands for. */
        WHERE;

        /** Whether it is a formula whatever its arguments are. */
        boolean isFormula() {
            return compareTo(TRUTH) >= 0;
        }
    }

    static SyntaxNode leaf(Form form, Lexeme lexeme) {
        return new SyntaxNode(form, List.of(), List.of(lexeme), lexeme.start(), lexeme.end());
    }

    /** A node that reaches from its first argument to its last. */
    static SyntaxNode between(Form form, List<SyntaxNode> arguments, List<Lexeme> signs) {
        int end = arguments.get(arguments.size() - 1).end();
        return new SyntaxNode(form, arguments, signs, arguments.get(0).start(), end);
    }

    SyntaxNode argument(int index) {
        return arguments.get(index);
    }

    Lexeme sign() {
        return signs.get(0);
    }

    SyntaxNode ungrouped() {
        SyntaxNode node = this;
        while (node.form == Form.GROUP) {
            node = node.argument(0);
        }
        return node;
    }

    /** Whether it is a number, with or without a minus sign. */
    boolean isNumeral() {
        return form == Form.NUMBER || (form == Form.NEGATIVE && argument(0).form == Form.NUMBER);
    }
}
