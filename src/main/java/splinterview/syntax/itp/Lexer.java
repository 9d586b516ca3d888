package splinterview.syntax.itp;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import splinterview.limits.Budget;
import splinterview.syntax.SourceText;
import splinterview.syntax.notation.Names;
import splinterview.syntax.notation.Sign;

/** Cuts formulas into lexemes. It never fails: what it cannot read becomes a {@link Sign#FAULT}. */
final class Lexer {
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final List<String> GREEK = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma "
                            + "tau upsilon phi chi psi omega")
                    .split(" "));
    private static final Set<String> FONTS = Set.of(
            "text", "textrm", "textit", "mathit", "mathrm", "mathsf", "mathtt", "mathbf", "mathbb", "operatorname");
    private static final Set<String> DISCARDED = Set.of("begin", "end", "label", "tag");
    private static final Pattern BRACED = Pattern.compile("\\*?\\s*\\{([^{}\\r\\n]*)}");
    private static final Pattern SUBSCRIPT = Pattern.compile("_\\{ *([\\p{L}0-9]+) *}");
    private static final Pattern PRIME = Pattern.compile("\\^\\{\\\\prime}|\\^\\\\prime");
    private static final Pattern NOT_WHOLE = Pattern.compile("\\.[0-9]+|[eE]\\+?[0-9]+(?![\\p{L}_'])");

    private static final Pattern THOUSANDS = Pattern.compile(",(0[0-9]{2}|[0-9]{3}\\p{L})");

    private final String text;
    private final int end;
    private final List<Lexeme> lexemes = new ArrayList<>();
    /** Equal lexemes share their text, which would be most of the memory that reading a long problem takes. */
    private final String[] recent = new String[251];

    private int at;

    private Lexer(String text, int start, int end) {
        this.text = text;
        this.at = start;
        this.end = end;
    }

    /** All of a range, with its comments and line breaks. */
    static List<Lexeme> lex(String text, int start, int end, Budget budget) {
        Lexer lexer = new Lexer(text, start, end);
        while (lexer.at < end) {
            budget.tick();
            lexer.next();
        }
        return lexer.lexemes;
    }

    /** The ordinary form of a character: x for an italic x, + for a full-width one, ' for a prime. */
    private static int plain(int c) {
        if (c < 128 || isLowered(c) || RAISED_DIGITS.indexOf(c) >= 0) {
            return c;
        }
        if (c == '′' || c == '’' || c == 'ʹ' || c == '´') {
            return '\'';
        }
        String normal = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        return normal.codePointCount(0, normal.length()) == 1 ? normal.codePointAt(0) : c;
    }

    private static boolean isLowered(int c) {
        return c >= '₀' && c <= '₉';
    }

    private int charAt(int index) {
        return index < end ? plain(text.codePointAt(index)) : -1;
    }

    private void advance() {
        at += Character.charCount(text.codePointAt(at));
    }

    private void add(Sign sign, String value, int start) {
        int slot = Math.floorMod(value.hashCode(), recent.length);
        if (!value.equals(recent[slot])) {
            recent[slot] = value;
        }
        lexemes.add(new Lexeme(sign, recent[slot], start, at));
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(text).region(at, end);
    }

    private void next() {
        int start = at;
        int c = charAt(at);
        if (SourceText.isBlank(c)) {
            advance();
        } else if (SourceText.isBreak(c)) {
            at++;
            add(Sign.BREAK, "", start);
        } else if (c == '#') {
            while (at < end && !SourceText.isBreak(text.charAt(at))) {
                at++;
            }
            add(Sign.COMMENT, "", start);
        } else if (Names.isDigit(c)) {
            number();
        } else if (RAISED_DIGITS.indexOf(c) >= 0) {
            StringBuilder digits = new StringBuilder();
            while (at < end && RAISED_DIGITS.indexOf(text.charAt(at)) >= 0) {
                digits.append(RAISED_DIGITS.indexOf(text.charAt(at++)));
            }
            add(Sign.EXPONENT, digits.toString(), start);
        } else if (Names.isStart(c)) {
            name(start, "");
        } else if (c == '"') {
            quoted();
        } else if (c == '\\' && Character.isLetter(charAt(at + 1))) {
            command();
        } else {
            symbol();
        }
    }

    private void number() {
        int start = at;
        StringBuilder digits = new StringBuilder();
        for (; Names.isDigit(charAt(at)); advance()) {
            digits.append((char) charAt(at));
        }
        int after = charAt(at);
        Matcher rest = after == '.' || after == 'e' || after == 'E' ? here(NOT_WHOLE) : null;
        if (rest != null && rest.lookingAt()) {
            at = rest.end();
            add(
                    Sign.FAULT,
                    after == '.'
                            ? "numbers are integers: multiply through, or write a fraction such as 3/2"
                            : "write 2*10^6 for a power of ten, or 2*e6 for a product",
                    start);
        } else if (after == ',' && here(THOUSANDS).lookingAt()) {
            at += ",000".length();
            add(Sign.FAULT, "remove the comma from a number, or put a space after it", start);
        } else if (after == '=' && "6".contentEquals(digits) && followsOperand()) {
            // What TeX's ≠ becomes when it is copied from a PDF.
            at++;
            add(Sign.UNEQUAL, "", start);
        } else {
            add(Sign.NUMBER, digits.toString(), start);
        }
    }

    private boolean followsOperand() {
        return !lexemes.isEmpty() && lexemes.get(lexemes.size() - 1).sign().endsOperand();
    }

    private void name(int start, String stem) {
        StringBuilder name = new StringBuilder(stem);
        while (at < end) {
            int c = charAt(at);
            Matcher latex = c == '_' ? here(SUBSCRIPT) : c == '^' ? here(PRIME) : null;
            if (latex != null && latex.lookingAt()) {
                name.append(c == '_' ? "_" + latex.group(1) : "'");
                at = latex.end();
                continue;
            }
            if (isLowered(c)) {
                name.append(isLowered(text.charAt(at - 1)) ? "" : "_").append(c - '₀');
            } else if (c == '″') {
                name.append("''");
            } else if (Names.isPart(c) || isAccent(c) || (c == '.' && Names.isPart(charAt(at + 1)))) {
                name.appendCodePoint(c);
            } else if (c != '\\' || charAt(at + 1) != '_') {
                break;
            }
            advance();
        }
        String word = Normalizer.normalize(name, Normalizer.Form.NFKC);
        Sign keyword = Sign.spelt(word.toLowerCase(Locale.ROOT));
        add(keyword != null ? keyword : Sign.NAME, Names.subscriptBeforePrimes(word), start);
    }

    private static boolean isAccent(int c) {
        return c != 0x338 && Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private void quoted() {
        int start = at;
        advance();
        StringBuilder name = new StringBuilder();
        while (at < end && text.charAt(at) != '"' && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            char c = text.charAt(at++);
            if (c == '\\' && at < end) {
                c = text.charAt(at++);
                c = c == 'n' ? '\n' : c == 'r' ? '\r' : c;
            }
            name.append(c);
        }
        if (at < end && text.charAt(at) == '"') {
            at++;
            boolean barred = name.indexOf("|") >= 0;
            add(barred ? Sign.FAULT : Sign.NAME, barred ? "a name cannot hold |" : name.toString(), start);
        } else {
            add(Sign.FAULT, "close the quoted name with \"", start);
        }
    }

    private void command() {
        int start = at;
        advance();
        int first = at;
        while (at < end && text.charAt(at) < 128 && Character.isLetter(text.charAt(at))) {
            at++;
        }
        String word = text.substring(first, at);
        Sign sign = Sign.spelt("\\" + word);
        int greek = GREEK.indexOf(word.toLowerCase(Locale.ROOT).replaceFirst("^var", ""));
        Matcher argument = here(BRACED);
        if (sign != null) {
            add(sign, word, start);
        } else if (word.equals("min") || word.equals("max")) {
            add(Sign.NAME, word, start);
        } else if (greek >= 0) {
            name(start, Character.toString((Character.isUpperCase(word.charAt(0)) ? 'Α' : 'α') + greek));
        } else if (FONTS.contains(word) && argument.lookingAt()) {
            inFont(start, argument);
        } else if (DISCARDED.contains(word) && argument.lookingAt()) {
            at = argument.end();
            Matcher columns = here(BRACED);
            at = word.equals("begin") && argument.group(1).equals("array") && columns.lookingAt() ? columns.end() : at;
        } else {
            add(Sign.FAULT, "this LaTeX command has no meaning here: remove it", start);
        }
    }

    /** A word in another font, as in {@code \mathit{len}_1} or {@code \text{ and }}. */
    private void inFont(int start, Matcher argument) {
        List<Lexeme> inside = lex(text, argument.start(1), argument.end(1), Budget.unlimited());
        at = argument.end();
        if (inside.size() == 1
                && inside.get(0).is(Sign.NAME)
                && !argument.group(1).contains("\"")) {
            name(start, inside.get(0).text());
        } else {
            lexemes.addAll(inside);
        }
    }

    /** The longest sign that starts here. */
    private void symbol() {
        int start = at;
        StringBuilder spelling = new StringBuilder();
        Sign found = null;
        int foundEnd = at + Character.charCount(text.codePointAt(at));
        while (at < end && spelling.length() < Sign.LONGEST_SYMBOL && !Names.isPart(charAt(at))) {
            spelling.appendCodePoint(charAt(at));
            advance();
            Sign sign = Sign.spelt(spelling.toString());
            if (sign != null) {
                found = sign;
                foundEnd = at;
            }
        }
        at = foundEnd;
        if (text.charAt(start) == '?' || text.charAt(start) == '\uFFFD') {
            add(Sign.FAULT, "a symbol may have been lost when this was saved: type it again, and save as UTF-8", start);
        } else if (found == null && text.charAt(start) >= 0x80 && text.charAt(start) <= 0xFF) {
            add(Sign.FAULT, "remove it; if it was typed as another sign, save the file as UTF-8", start);
        } else if (found == null) {
            add(Sign.FAULT, "remove it, or put the name that holds it in double quotes", start);
        } else if (text.startsWith("//", start) && at < end) {
            at++;
            add(Sign.FAULT, "a comment starts with #, and integer division is div", start);
        } else {
            add(found, text.substring(start, at), start);
        }
    }
}
