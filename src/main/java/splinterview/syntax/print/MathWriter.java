package splinterview.syntax.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Junction;
import splinterview.logic.Relation;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Writes one text for a {@link Printer}. */
public final class MathWriter {
    /** Up to this length, a text neither nests deeply nor is worth a search for shared parts. */
    private static final int LABEL = 500;

    private final boolean readable;
    private final int cap;
    private final @Nullable CommonSubterms sharing;
    private final Budget budget;
    private final MathText.Builder out = new MathText.Builder();
    private final Map<Object, String> names = new HashMap<>();
    private final List<Object> definitions = new ArrayList<>();
    private final List<PrintedAtom> atoms = new ArrayList<>();
    private final TermWriter terms;
    private int lastName;
    private boolean inTerm;

    private MathWriter(boolean readable, int cap, @Nullable CommonSubterms sharing, Budget budget) {
        this.readable = readable;
        this.cap = cap;
        this.sharing = sharing;
        this.budget = budget;
        this.terms = new TermWriter(this, out, readable);
    }

    /** The text that the body writes for a formula or a term, the root. */
    public static MathText print(Object root, boolean readable, int cap, Budget budget, Consumer<MathWriter> body) {
        return isSimple(root, cap)
                ? of(root, readable, cap, budget).write(body)
                : DeepStack.call(() -> of(root, readable, cap, budget).write(body));
    }

    static MathWriter of(Object root, boolean readable, int cap, Budget budget) {
        return new MathWriter(readable, cap, isSimple(root, cap) ? null : new CommonSubterms(root, budget), budget);
    }

    /** Whether the text is short, or a sum of variables. */
    private static boolean isSimple(Object root, int cap) {
        Object inner = root instanceof Constraint constraint ? constraint.term() : root;
        return cap <= LABEL || (inner instanceof Term term && Terms.isLinear(term));
    }

    List<PrintedAtom> atoms() {
        return atoms;
    }

    /** Records an atom whose text ends here. */
    private void printed(Formula atom, int start) {
        if (!inTerm) {
            atoms.add(new PrintedAtom(start, out.length(), atom));
        }
    }

    MathText write(Consumer<MathWriter> body) {
        body.accept(this);
        for (int i = 0; i < definitions.size() && hasRoom(); i++) {
            Object part = definitions.get(i);
            out.add(i == 0 ? " where " : ", ").add(name(part)).add(" := ");
            if (part instanceof Formula formula) {
                formula(formula);
            } else {
                terms.symbol((Symbol) part);
            }
        }
        return out.build().capped(cap);
    }

    boolean hasRoom() {
        budget.tick();
        return out.length() <= cap;
    }

    boolean isOpen(Object part) {
        return sharing == null || !sharing.isNamed(part);
    }

    boolean isTaken(String spelling) {
        return sharing != null && sharing.isTaken(spelling);
    }

    String name(Object part) {
        String name = names.get(part);
        if (name == null) {
            do {
                name = Variable.numbered(part instanceof Formula ? "φ" : "t", ++lastName, Variable.Kind.INDEX)
                        .name();
            } while (isTaken(name));
            names.put(part, name);
            definitions.add(part);
        }
        return name;
    }

    public void formula(Formula formula) {
        if (!hasRoom()) {
            return;
        }
        int start = out.length();
        if (formula instanceof Constraint constraint) {
            constraint(constraint.term(), constraint.relation().sign());
        } else if (formula instanceof Formula.Stride stride) {
            stride(stride, " ∣ ");
        } else if (formula instanceof Formula.Truth truth) {
            out.add(truth.value() ? "⊤" : "⊥");
        } else if (formula instanceof Formula.Proposition proposition) {
            terms.symbol(proposition.variable());
        } else if (formula instanceof Formula.Not not) {
            negation(not.body());
        } else if (formula instanceof Junction junction) {
            junction(junction);
        } else {
            Formula.Exists exists = (Formula.Exists) formula;
            out.add("∃ ");
            terms.symbol(exists.index());
            out.add(" ∈ {" + Printer.number(exists.from()) + ".." + Printer.number(exists.to()) + "}. ");
            operand(exists.body(), false);
        }
        Formula body = formula instanceof Formula.Not not ? not.body() : formula;
        if (body instanceof Constraint || body instanceof Formula.Stride || body instanceof Formula.Proposition) {
            printed(formula, start);
        }
    }

    /** A part of a formula: its name, or its text, in brackets if asked and it has a connective on top. */
    private void operand(Formula part, boolean bracket) {
        if (!isOpen(part)) {
            out.add(name(part));
            return;
        }
        boolean compound = bracket && (part instanceof Junction || part instanceof Formula.Exists) && !isRange(part);
        out.add(compound ? "(" : "");
        formula(part);
        out.add(compound ? ")" : "");
    }

    private void negation(Formula body) {
        if (body instanceof Formula.Proposition proposition) {
            out.add("¬");
            terms.symbol(proposition.variable());
        } else if (!isOpen(body)) {
            out.add("¬" + name(body));
        } else if (body instanceof Constraint constraint && constraint.isEquality()) {
            constraint(constraint.term(), "≠");
        } else if (body instanceof Formula.Stride stride) {
            stride(stride, " ∤ ");
        } else {
            out.add("¬(");
            formula(body);
            out.add(")");
        }
    }

    private void junction(Junction junction) {
        Junctions.Choice choice = equivalence(junction);
        if (choice != null) {
            operand(choice.condition(), true);
            out.add(" ↔ ");
            operand(choice.then(), true);
            return;
        }
        List<Junctions.Part> parts = Junctions.paired(
                Junctions.parts(junction, inner -> isOpen(inner) && equivalence((Junction) inner) == null, cap),
                part -> readable && junction.isAnd() && isOpen(part));
        for (int i = 0; i < parts.size() && hasRoom(); i++) {
            out.add(i == 0 ? "" : junction.isAnd() ? " ∧ " : " ∨ ");
            Term opposite = parts.get(i).opposite();
            if (opposite != null) {
                range(((Constraint) parts.get(i).formula()).term(), opposite);
            } else {
                operand(parts.get(i).formula(), true);
            }
        }
    }

    private Junctions.@Nullable Choice equivalence(Junction junction) {
        Junctions.Choice choice = readable ? Junctions.choice(junction) : null;
        return choice != null && choice.isEquivalence() ? choice : null;
    }

    private boolean isRange(Formula formula) {
        return readable
                && formula instanceof Junction and
                && and.isAnd()
                && and.parts().size() == 2
                && Junctions.paired(and.parts(), this::isOpen).size() == 1;
    }

    /** s ≤ 0 ∧ t ≤ 0, where s + t is a constant. */
    private void range(Term s, Term t) {
        boolean swapped = terms.arranged(s).leadsNegative();
        PrintedSum upper = terms.arranged(swapped ? t : s);
        int start = out.length();
        out.add(Printer.number(s.constant().add(t.constant()).subtract(upper.constant())) + " ≤");
        printed(Constraint.atMostZero(swapped ? s : t), start);
        start = out.add(" ").length();
        terms.sum(upper.withConstant(BigInteger.ZERO));
        out.add(" ≤ " + Printer.number(upper.constant().negate()));
        printed(Constraint.atMostZero(swapped ? t : s), start);
    }

    private void constraint(Term term, String sign) {
        PrintedSum sum = terms.arranged(term);
        if (!readable || term.isConstant()) {
            terms.sum(sum);
            out.add(" " + sign + " 0");
            return;
        }
        boolean mirrored = sign.equals("≤") ? sum.leadsNegative() : sum.readsBetterNegated();
        sum = mirrored ? sum.negate() : sum;
        terms.sum(sum.withSign(1));
        out.add(" " + (mirrored && sign.equals("≤") ? "≥" : sign) + " ");
        terms.sum(sum.withSign(-1).withConstant(sum.constant()).negate());
    }

    private void stride(Formula.Stride stride, String sign) {
        PrintedSum sum = terms.arranged(stride.term());
        out.add(stride.period() + sign);
        terms.sum(readable && sum.leadsNegative() ? sum.negate() : sum);
    }

    public void comparison(Fraction fraction, Relation relation) {
        if (readable) {
            constraint(fraction.numerator(), relation.sign());
        } else {
            fraction(fraction);
            out.add(" " + relation.sign() + " 0");
        }
    }

    public void fraction(Fraction fraction) {
        if (fraction.denominator().equals(BigInteger.ONE)) {
            terms.sum(terms.arranged(fraction.numerator()));
        } else {
            terms.quotient("", fraction.numerator(), "/" + fraction.denominator());
        }
    }

    /** The condition of an {@code ite} term, whose atoms count as part of the atom around it. */
    void condition(Formula condition) {
        boolean outer = inTerm;
        inTerm = true;
        operand(condition, false);
        inTerm = outer;
    }
}
