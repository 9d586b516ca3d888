package splinterview.syntax;

import java.math.BigInteger;
import java.util.function.Consumer;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Model;
import splinterview.logic.Relation;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.notation.Names;
import splinterview.syntax.print.MathWriter;

/**
 * Writes mathematics. A long part that is used twice gets a name, as in {@code t₁ ≤ x ∨ y ≤ t₁ where t₁ := …}. All of
 * it reads back, unless it was capped.
 */
public final class Printer {
    /** As the calculus writes facts: {@code x − 3y + 1 ≤ 0}. */
    public static final Printer WRITTEN = new Printer(false, Integer.MAX_VALUE);

    /** As people write answers: {@code x ≤ −1}, {@code 1 ≤ y ≤ 2}, {@code x ≤ y + 3}, {@code x mod 4 ≤ 1}. */
    public static final Printer READABLE = new Printer(true, Integer.MAX_VALUE);

    private final boolean readable;
    private final int cap;

    private Printer(boolean readable, int cap) {
        this.readable = readable;
        this.cap = cap;
    }

    /** The printer that stops, with an ellipsis, at so many characters. Labels are quick whatever the formula. */
    public Printer capped(int characters) {
        return new Printer(readable, characters);
    }

    /** A number, with a real minus sign. */
    public static String number(BigInteger value) {
        return value.signum() < 0 ? "−" + value.negate() : value.toString();
    }

    public static String number(long value) {
        return number(BigInteger.valueOf(value));
    }

    public static String name(Variable variable) {
        return Names.shown(variable);
    }

    public MathText text(Variable variable) {
        return text(Term.of(variable));
    }

    public MathText text(Term term) {
        return text(Fraction.of(term));
    }

    public MathText text(Fraction fraction) {
        return print(fraction.numerator(), Budget.unlimited(), writer -> writer.fraction(fraction));
    }

    /** A partial interpolant, such as {@code (x + 1)/2 ≤ 0}. */
    public MathText text(Fraction fraction, Relation relation) {
        return print(fraction.numerator(), Budget.unlimited(), writer -> writer.comparison(fraction, relation));
    }

    public MathText text(Formula formula) {
        return text(formula, Budget.unlimited());
    }

    public MathText text(Formula formula, Budget budget) {
        return print(formula, budget, writer -> writer.formula(formula));
    }

    /** {@code x = −1, y = 0, p = ⊤}. */
    public MathText text(Model model) {
        MathText.Builder text = new MathText.Builder();
        model.values().forEach((variable, value) -> {
            boolean truth = variable.kind() == Variable.Kind.BOOLEAN;
            text.add(text.length() == 0 ? "" : ", ")
                    .add(new MathText.Span(name(variable), variable))
                    .add(" = ")
                    .add(truth ? (value.signum() != 0 ? "⊤" : "⊥") : number(value));
        });
        return text.build().capped(cap);
    }

    public String string(Term term) {
        return text(term).toString();
    }

    public String string(Fraction fraction) {
        return text(fraction).toString();
    }

    public String string(Formula formula) {
        return text(formula).toString();
    }

    public String string(Model model) {
        return text(model).toString();
    }

    private MathText print(Object root, Budget budget, Consumer<MathWriter> body) {
        return MathWriter.print(root, readable, cap, budget, body);
    }
}
