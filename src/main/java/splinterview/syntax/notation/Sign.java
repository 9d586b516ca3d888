package splinterview.syntax.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of lexeme, each with the ways in which people type it or paste it. */
public enum Sign {
    NUMBER,
    NAME,
    /** A raised number, as in 10¹². */
    EXPONENT,
    COMMENT,
    /** What cannot be read; the lexeme's text says how to correct it. */
    FAULT,
    END,
    BREAK(";", "\\\\", "\\newline"),
    /** LaTeX's layout, which means nothing. */
    LAYOUT(
            "$",
            "\\(",
            "\\)",
            "\\[",
            "\\]",
            "\\,",
            "\\;",
            "\\:",
            "\\!",
            "\\ ",
            "\\quad",
            "\\qquad",
            "\\left",
            "\\right",
            "\\big",
            "\\bigl",
            "\\bigr",
            "\\Big",
            "\\Bigl",
            "\\Bigr",
            "\\middle",
            "\\displaystyle",
            "\\nonumber",
            "\\notag"),
    /** LaTeX's space, or negation. */
    TILDE("~"),
    PLUS("+"),
    MINUS("-", "−", "–", "—", "‐", "‒"),
    TIMES("*", "·", "⋅", "×", "∗", "∙", "\\cdot", "\\times", "\\ast"),
    SLASH("/", "∕", "⁄"),
    FRACTION("\\frac", "\\tfrac", "\\dfrac"),
    POWER("^", "**"),
    DIV("div"),
    MOD("mod", "%", "\\%", "\\mod", "\\bmod"),
    PMOD("\\pmod"),
    AT_MOST("<=", "=<", "≤", "⩽", "≦", "\\le", "\\leq", "\\leqslant", "\\leqq"),
    LESS("<", "\\lt"),
    AT_LEAST(">=", "≥", "⩾", "≧", "\\ge", "\\geq", "\\geqslant", "\\geqq"),
    GREATER(">", "\\gt"),
    EQUAL("=", "=="),
    UNEQUAL("!=", "<>", "/=", "≠", "=\u0338", "\u0338=", "\\ne", "\\neq"),
    CONGRUENT("≡", "\\equiv"),
    INCONGRUENT("≢", "≡\u0338", "\u0338≡"),
    BAR("|", "∣", "\\mid", "\\vert", "\\lvert", "\\rvert", "\\divides"),
    NOT_DIVIDES("∤", "∣\u0338", "\\nmid"),
    AND("and", "&&", "&", "∧", "⋀", "/\\", "\\wedge", "\\land", "\\&"),
    OR("or", "||", "∨", "⋁", "\\/", "\\vee", "\\lor"),
    XOR("xor", "⊕", "\\oplus"),
    NOT("not", "!", "¬", "\\neg", "\\lnot", "\\not"),
    IMPLIES(
            "implies",
            "->",
            "-->",
            "−>",
            "=>",
            "==>",
            "→",
            "⇒",
            "⟶",
            "⟹",
            "=⇒",
            "\\to",
            "\\rightarrow",
            "\\Rightarrow",
            "\\longrightarrow",
            "\\Longrightarrow",
            "\\implies"),
    IFF(
            "iff",
            "<->",
            "<-->",
            "<−>",
            "<=>",
            "<==>",
            "↔",
            "⇔",
            "⟷",
            "⟺",
            "⇐⇒",
            "\\leftrightarrow",
            "\\Leftrightarrow",
            "\\Longleftrightarrow",
            "\\iff"),
    TRUE("true", "⊤", "\\top"),
    FALSE("false", "⊥", "\\bot", "\\perp"),
    EXISTS("exists", "∃", "\\exists"),
    FORALL("forall", "∀", "\\forall"),
    IN("∈", "\\in"),
    DOTS("..", "...", "…", "⋯", ". . .", "\\dots", "\\ldots", "\\cdots"),
    DOT("."),
    COLON(":", "\\colon"),
    COMMA(","),
    WHERE("where"),
    DEFINED(":=", "≔"),
    OPEN("(", "[", "{", "\\{"),
    CLOSE(")", "]", "}", "\\}"),
    OPEN_CEILING("⌈", "\\lceil"),
    CLOSE_CEILING("⌉", "\\rceil"),
    OPEN_FLOOR("⌊", "\\lfloor"),
    CLOSE_FLOOR("⌋", "\\rfloor");

    public static final int LONGEST_SYMBOL = 5;
    private static final Map<String, Sign> SPELT = new HashMap<>();

    static {
        for (Sign sign : values()) {
            sign.spellings.forEach(spelling -> SPELT.put(spelling, sign));
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Sign(String... spellings) {
        this.spellings = List.of(spellings);
    }

    public static @Nullable Sign spelt(String spelling) {
        return SPELT.get(spelling);
    }

    public boolean isComparison() {
        return switch (this) {
            case AT_MOST, LESS, AT_LEAST, GREATER, EQUAL, UNEQUAL -> true;
            default -> false;
        };
    }

    public boolean isRelation() {
        return isComparison() || this == CONGRUENT || this == INCONGRUENT || this == BAR || this == NOT_DIVIDES;
    }

    /** Whether it stands between two formulas. */
    public boolean isConnective() {
        return this == AND || this == OR || this == XOR || this == IMPLIES || this == IFF;
    }

    public boolean opens() {
        return this == OPEN || this == OPEN_CEILING || this == OPEN_FLOOR;
    }

    public boolean closes() {
        return this == CLOSE || this == CLOSE_CEILING || this == CLOSE_FLOOR;
    }

    public boolean endsOperand() {
        return closes() || this == NUMBER || this == NAME || this == EXPONENT || this == TRUE || this == FALSE;
    }

    /** The negated relation, as ≠ is for =, if there is one. */
    @Nullable
    public Sign negated() {
        return switch (this) {
            case EQUAL -> UNEQUAL;
            case CONGRUENT -> INCONGRUENT;
            case BAR -> NOT_DIVIDES;
            case AT_MOST -> GREATER;
            case AT_LEAST -> LESS;
            case LESS -> AT_LEAST;
            case GREATER -> AT_MOST;
            default -> null;
        };
    }
}
