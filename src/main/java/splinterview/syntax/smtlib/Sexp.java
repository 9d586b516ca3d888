package splinterview.syntax.smtlib;

import java.util.List;

/**
 * An S-expression of SMT-LIB.
 *
 * @param text of an atom, without its bars or quotes
 */
record Sexp(Kind kind, String text, List<Sexp> items, int start, int end) {
    enum Kind {
        LIST,
        SYMBOL,
        NUMERAL,
        KEYWORD,
        STRING,
        /** A decimal or a bit-vector. */
        OTHER_LITERAL
    }

    boolean isList() {
        return kind == Kind.LIST;
    }

    boolean isSymbol() {
        return kind == Kind.SYMBOL;
    }

    int size() {
        return items.size();
    }

    Sexp item(int index) {
        return items.get(index);
    }

    /** The symbol that a list starts with, or the empty string. */
    String head() {
        return !items.isEmpty() && item(0).isSymbol() ? item(0).text : "";
    }

    List<Sexp> arguments() {
        return items.subList(1, items.size());
    }
}
