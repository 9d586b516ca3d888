package splinterview.syntax.smtlib;

import java.util.ArrayList;
import java.util.List;
import splinterview.syntax.Located;

/**
 * An S-expression of SMT-LIB.
 *
 * @param text of an atom, without its bars or quotes
 */
public record Sexp(Kind kind, String text, List<Sexp> items, int start, int end) implements Located {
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

    /** The values that this {@code (! term …)} gives an attribute. */
    List<Sexp> attribute(String keyword) {
        List<Sexp> values = new ArrayList<>();
        for (int i = 2; i + 1 < size(); i++) {
            if (item(i).kind() == Sexp.Kind.KEYWORD && item(i).text().equals(keyword)) {
                values.add(item(i + 1));
            }
        }
        return values;
    }

    /** This well-formed term, and then the body of each {@code !} or {@code let} at its top. */
    List<Sexp> bodies() {
        List<Sexp> bodies = new ArrayList<>(List.of(this));
        for (Sexp term = this; term.head().equals("!") || term.head().equals("let"); bodies.add(term)) {
            term = term.item(term.head().equals("!") ? 1 : 2);
        }
        return bodies;
    }
}
