package splinterview.syntax.smtlib;

import java.util.List;

/**
 * An S-expression of SMT-LIB.
 *
 * @param text of an atom, without its bars or quotes
 */
public record Sexp(Kind kind, String text, List<Sexp> items, int start, int end) {
    /** What the expression is. */
    public enum Kind {
        LIST,
        SYMBOL,
        NUMERAL,
        KEYWORD,
        STRING,
        /** A decimal or a bit-vector. */
        OTHER_LITERAL
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    public boolean isSymbol() {
        return kind == Kind.SYMBOL;
    }

    public int size() {
        return items.size();
    }

    public Sexp item(int index) {
        return items.get(index);
    }

    /** The symbol that a list starts with, or the empty string. */
    public String head() {
        return !items.isEmpty() && item(0).isSymbol() ? item(0).text : "";
    }

    public List<Sexp> arguments() {
        return items.subList(1, items.size());
    }
}
