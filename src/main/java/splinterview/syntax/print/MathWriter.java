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
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Integers;
import splinterview.logic.Junction;
import splinterview.logic.Relation;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.notation.Names;
import splinterview.syntax.notation.Operators;

/** Writes one text for a {@link Printer}. */
public final class MathWriter {
    /** Up to this length, a text neither nests deeply nor is worth a search for shared parts. */
    private static final int LABEL = 500;

    private final boolean readable;
    private final int cap;
    private final @Nullable Sharing sharing;
    private final Budget budget;
    private final MathText.Builder out = new MathText.Builder();
    private final Map<Object, String> names = new HashMap<>();
    private final List<Object> definitions = new ArrayList<>();
    private final List<PrintedAtom> atoms = new ArrayList<>();
    private int lastName;
    private boolean inTerm;

    private MathWriter(boolean readable, int cap, @Nullable Sharing sharing, Budget budget) {
        this.readable = readable;
        this.cap = cap;
        this.sharing = sharing;
        this.budget = budget;
    }

    /** The text that the body writes for a formula or a term, the root. */
    public static MathText print(Object root, boolean readable, int cap, Budget budget, Consumer<MathWriter> body) {
        return isSimple(root, cap)
                ? of(root, readable, cap, budget).write(body)
                : DeepStack.call(() -> of(root, readable, cap, budget).write(body));
    }

    static MathWriter of(Object root, boolean readable, int cap, Budget budget) {
        return new MathWriter(readable, cap, isSimple(root, cap) ? null : new Sharing(root, budget), budget);
    }

    /** Whether the text is short, or a sum of variables, which sort before the other symbols. */
    private static boolean isSimple(Object root, int cap) {
        Object inner = root instanceof Constraint constraint ? constraint.term() : root;
        return cap <= LABEL
                || (inner instanceof Term term
                        && (term.isConstant() || term.symbol(term.size() - 1) instanceof Variable));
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
                symbol((Symbol) part);
            }
        }
        return out.build().capped(cap);
    }

    private boolean hasRoom() {
        budget.tick();
        return out.length() <= cap;
    }

    private boolean isOpen(Object part) {
        return sharing == null || !sharing.isNamed(part);
    }

    private boolean isTaken(String spelling) {
        return sharing != null && sharing.isTaken(spelling);
    }

    private String name(Object part) {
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
            symbol(proposition.variable());
        } else if (formula instanceof Formula.Not not) {
            negation(not.body());
        } else if (formula instanceof Junction junction) {
            junction(junction);
        } else {
            Formula.Exists exists = (Formula.Exists) formula;
            out.add("∃ ");
            symbol(exists.index());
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
            symbol(proposition.variable());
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
        boolean swapped = arranged(s).leadsNegative();
        Sum upper = arranged(swapped ? t : s);
        int start = out.length();
        out.add(Printer.number(s.constant().add(t.constant()).subtract(upper.constant())) + " ≤");
        printed(Constraint.atMostZero(swapped ? s : t), start);
        start = out.add(" ").length();
        sum(upper.withConstant(BigInteger.ZERO));
        out.add(" ≤ " + Printer.number(upper.constant().negate()));
        printed(Constraint.atMostZero(swapped ? t : s), start);
    }

    private void constraint(Term term, String sign) {
        Sum sum = arranged(term);
        if (!readable || term.isConstant()) {
            sum(sum);
            out.add(" " + sign + " 0");
            return;
        }
        boolean mirrored = sign.equals("≤") ? sum.leadsNegative() : sum.readsBetterNegated();
        sum = mirrored ? sum.negate() : sum;
        sum(sum.withSign(1));
        out.add(" " + (mirrored && sign.equals("≤") ? "≥" : sign) + " ");
        sum(sum.withSign(-1).withConstant(sum.constant()).negate());
    }

    private void stride(Formula.Stride stride, String sign) {
        Sum sum = arranged(stride.term());
        out.add(stride.period() + sign);
        sum(readable && sum.leadsNegative() ? sum.negate() : sum);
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
            sum(arranged(fraction.numerator()));
        } else {
            quotient("", fraction.numerator(), "/" + fraction.denominator());
        }
    }

    private Sum arranged(Term term) {
        if (!readable) {
            return Sum.of(term);
        }
        Sum sum = Sum.withRemainders(term, this::isOpen);
        // Where ceilings of both directions meet, as in ⌈u⌉ + ⌈−u⌉, they read best as they are.
        boolean upward = sum.summands().stream()
                .anyMatch(summand -> summand.factor() instanceof Sum.Plain plain
                        && plain.symbol() instanceof Ceiling ceiling
                        && ceiling.numerator().coefficient(0).signum() > 0);
        return upward ? sum : sum.withFloors(this::isOpen);
    }

    private void sum(Sum sum) {
        List<Sum.Summand> summands = sum.summands();
        for (int i = 0; i < summands.size() && hasRoom(); i++) {
            BigInteger k = summands.get(i).coefficient();
            Sum.Factor factor = summands.get(i).factor();
            out.add(k.signum() < 0 ? (i == 0 ? "−" : " − ") : i == 0 ? "" : " + ");
            out.add(Integers.isUnit(k) ? "" : k.abs() + (needsDot(factor) ? "·" : ""));
            factor(
                    factor,
                    summands.size() == 1
                            && k.equals(BigInteger.ONE)
                            && sum.constant().signum() == 0);
        }
        if (summands.isEmpty()) {
            out.add(Printer.number(sum.constant()));
        } else if (sum.constant().signum() != 0) {
            out.add((sum.constant().signum() < 0 ? " − " : " + ")
                    + sum.constant().abs());
        }
    }

    /** Whether a coefficient would run into the factor, as in 2e5. */
    private static boolean needsDot(Sum.Factor factor) {
        if (factor instanceof Sum.Plain plain && plain.symbol() instanceof Variable variable) {
            String name = Names.shown(variable);
            return name.length() > 1 && (name.charAt(0) == 'e' || name.charAt(0) == 'E' || name.charAt(0) == '"');
        }
        return factor instanceof Sum.Plain plain && plain.symbol() instanceof Conditional;
    }

    private void factor(Sum.Factor factor, boolean alone) {
        if (factor instanceof Sum.Floor floor) {
            quotient("⌊", floor.numerator(), "/" + floor.divisor() + "⌋");
        } else if (factor instanceof Sum.Remainder remainder) {
            quotient(alone ? "" : "(", remainder.numerator(), " mod " + remainder.divisor() + (alone ? "" : ")"));
        } else {
            Symbol symbol = ((Sum.Plain) factor).symbol();
            if (isOpen(symbol)) {
                symbol(symbol);
            } else {
                out.add(name(symbol));
            }
        }
    }

    private void quotient(String before, Term numerator, String after) {
        Sum sum = readable ? arranged(numerator).withPositiveFirst() : arranged(numerator);
        boolean bracket = sum.summands().size() + Math.abs(sum.constant().signum()) > 1
                || sum.summands().stream().anyMatch(summand -> summand.factor() instanceof Sum.Remainder);
        out.add(bracket ? before + "(" : before);
        sum(sum);
        out.add(bracket ? ")" + after : after);
    }

    private void symbol(Symbol symbol) {
        if (symbol instanceof Variable variable) {
            String name = Names.shown(variable);
            while (variable.kind() == Variable.Kind.INDEX && isTaken(name)) {
                name += "'";
            }
            out.add(new MathText.Span(name, variable));
        } else if (symbol instanceof Ceiling ceiling) {
            quotient("⌈", ceiling.numerator(), "/" + ceiling.divisor() + "⌉");
        } else {
            conditional((Conditional) symbol);
        }
    }

    private void conditional(Conditional conditional) {
        if (Operators.isAbs(conditional)) {
            out.add("abs(");
        } else if (readable && (Operators.isMin(conditional) || Operators.isMax(conditional))) {
            boolean min = Operators.isMin(conditional);
            out.add(min ? "min(" : "max(");
            sum(arranged(min ? conditional.then() : conditional.otherwise()));
            out.add(", ");
            sum(arranged(min ? conditional.otherwise() : conditional.then()));
            out.add(")");
            return;
        } else {
            out.add("ite(");
            boolean outer = inTerm;
            inTerm = true;
            operand(conditional.condition(), false);
            inTerm = outer;
            out.add(", ");
            sum(arranged(conditional.then()));
            out.add(", ");
        }
        sum(arranged(conditional.otherwise()));
        out.add(")");
    }
}
