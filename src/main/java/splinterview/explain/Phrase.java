package splinterview.explain;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import splinterview.interpolation.Partial;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Model;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Puts mathematics into sentences. */
public final class Phrase {
    /** The most characters of a formula on a line of its own. */
    public static final int LONGEST = 400;

    /** The most characters of a formula inside a sentence. */
    private static final int LONGEST_IN_A_SENTENCE = 100;

    /** The work spent on simplifying one formula. */
    private static final long SIMPLIFYING = 2_000_000;

    private static final Printer PRINTER = Printer.WRITTEN.capped(LONGEST);
    private static final String SLOT = "{}";

    private Phrase() {}

    /** Fills each <code>{}</code> with the next value: a fact, formula, term, variable, model, number or text. */
    public static MathText of(String template, Object... values) {
        MathText.Builder text = new MathText.Builder();
        int from = 0;
        for (Object value : values) {
            int slot = template.indexOf(SLOT, from);
            text.add(template.substring(from, slot)).add(print(value));
            from = slot + SLOT.length();
        }
        return text.add(template.substring(from)).build();
    }

    /** The same, with long formulas cut shorter still. */
    public static MathText sentence(String template, Object... values) {
        return of(
                template,
                Stream.of(values)
                        .map(value -> value instanceof MathText || value instanceof String
                                ? value
                                : print(value).capped(LONGEST_IN_A_SENTENCE))
                        .toArray());
    }

    /** "no facts", "1 fact", "2 facts". */
    public static String count(Number number, String noun) {
        String digits = number.toString();
        String plural = noun + (noun.endsWith("ch") ? "es" : "s");
        return digits.equals("1") ? "1 " + noun : (digits.equals("0") ? "no" : digits) + " " + plural;
    }

    /** A side with where a formula of it comes from, as in "A (line 3)". The origin may be empty. */
    public static String place(Side side, String origin) {
        return origin.isEmpty() ? side.name() : side + " (" + origin + ")";
    }

    /** Simplified, unless that takes long. */
    public static Formula simplified(Formula raw, Budget budget) {
        return budget.attempt(SIMPLIFYING, part -> Simplifier.simplify(raw, part))
                .orElse(raw);
    }

    /** In the readable notation of answers, with terms on both sides of a relation. */
    public static MathText readable(Formula formula) {
        return Printer.READABLE.capped(LONGEST).text(formula);
    }

    /** A constraint with its variables on the left, the first of them positive, and its constant on the right. */
    public static MathText solved(Constraint constraint) {
        Term term = constraint.term();
        boolean flip = !term.isConstant() && term.coefficient(0).signum() < 0;
        Term left = flip ? term.negate() : term;
        return of(
                "{} {} {}",
                left.linear(),
                constraint.isEquality() ? "=" : flip ? "≥" : "≤",
                left.constant().negate());
    }

    /** The first few values with a separator between them, and an ellipsis for the others. */
    public static MathText list(List<?> values, String separator, int most) {
        MathText.Builder text = new MathText.Builder();
        for (int i = 0; i < Math.min(values.size(), most); i++) {
            text.add(i == 0 ? "" : separator).add(print(values.get(i)));
        }
        return text.add(values.size() > most ? separator + "…" : "").build();
    }

    /** k₁·(t₁) + k₂·(t₂), with nothing multiplied out. */
    public static MathText combination(BigInteger k1, Object first, BigInteger k2, Object second) {
        return of(
                "{}{} {} {}",
                k1.signum() < 0 ? "−" : "",
                multiple(k1.abs(), print(first)),
                k2.signum() < 0 ? "−" : "+",
                multiple(k2.abs(), print(second)));
    }

    private static MathText multiple(BigInteger k, MathText term) {
        boolean bare = term.toString().chars().noneMatch(c -> c == ' ' || c == '−');
        return of(bare ? "{}{}" : "{}({})", k.equals(BigInteger.ONE) ? "" : k + "·", term);
    }

    private static MathText print(Object value) {
        if (value instanceof MathText text) {
            return text;
        } else if (value instanceof Fact fact) {
            return PRINTER.text(fact.shown());
        } else if (value instanceof Formula formula) {
            return PRINTER.text(formula);
        } else if (value instanceof Partial partial) {
            return PRINTER.text(partial.term(), partial.relation());
        } else if (value instanceof Fraction fraction) {
            return PRINTER.text(fraction);
        } else if (value instanceof Term term) {
            return PRINTER.text(term);
        } else if (value instanceof Variable variable) {
            return PRINTER.text(variable);
        } else if (value instanceof Model model) {
            return PRINTER.text(model);
        } else if (value instanceof Number number) {
            return MathText.of(Printer.number(new BigInteger(number.toString())));
        }
        return MathText.of(value.toString());
    }
}
