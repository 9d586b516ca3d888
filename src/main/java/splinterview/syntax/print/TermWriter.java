package splinterview.syntax.print;

import java.math.BigInteger;
import java.util.List;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Integers;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.notation.Names;
import splinterview.syntax.notation.Operators;

/** Writes the terms in the text of a {@link MathWriter}. */
final class TermWriter {
    private final MathWriter writer;
    private final MathText.Builder out;
    private final boolean readable;

    TermWriter(MathWriter writer, MathText.Builder out, boolean readable) {
        this.writer = writer;
        this.out = out;
        this.readable = readable;
    }

    PrintedSum arranged(Term term) {
        if (!readable) {
            return PrintedSum.of(term);
        }
        PrintedSum sum = PrintedSum.withRemainders(term, writer::isOpen);
        // A sum such as ⌈u⌉ + ⌈−u⌉ keeps its ceilings, since a mix of ceilings and floors is harder to read.
        boolean upward = sum.summands().stream()
                .anyMatch(summand -> summand.factor() instanceof PrintedSum.Plain plain
                        && plain.symbol() instanceof Ceiling ceiling
                        && ceiling.numerator().coefficient(0).signum() > 0);
        return upward ? sum : sum.withFloors(writer::isOpen);
    }

    void sum(PrintedSum sum) {
        List<PrintedSum.Summand> summands = sum.summands();
        for (int i = 0; i < summands.size() && writer.hasRoom(); i++) {
            BigInteger k = summands.get(i).coefficient();
            PrintedSum.Factor factor = summands.get(i).factor();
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
    private static boolean needsDot(PrintedSum.Factor factor) {
        if (factor instanceof PrintedSum.Plain plain && plain.symbol() instanceof Variable variable) {
            String name = Names.shown(variable);
            return name.length() > 1 && (name.charAt(0) == 'e' || name.charAt(0) == 'E' || name.charAt(0) == '"');
        }
        return factor instanceof PrintedSum.Plain plain && plain.symbol() instanceof Conditional;
    }

    private void factor(PrintedSum.Factor factor, boolean alone) {
        if (factor instanceof PrintedSum.Floor floor) {
            quotient("⌊", floor.numerator(), "/" + floor.divisor() + "⌋");
        } else if (factor instanceof PrintedSum.Remainder remainder) {
            quotient(alone ? "" : "(", remainder.numerator(), " mod " + remainder.divisor() + (alone ? "" : ")"));
        } else {
            Symbol symbol = ((PrintedSum.Plain) factor).symbol();
            if (writer.isOpen(symbol)) {
                symbol(symbol);
            } else {
                out.add(writer.name(symbol));
            }
        }
    }

    void quotient(String before, Term numerator, String after) {
        PrintedSum sum = readable ? arranged(numerator).withPositiveFirst() : arranged(numerator);
        boolean bracket = sum.summands().size() + Math.abs(sum.constant().signum()) > 1
                || sum.summands().stream().anyMatch(summand -> summand.factor() instanceof PrintedSum.Remainder);
        out.add(bracket ? before + "(" : before);
        sum(sum);
        out.add(bracket ? ")" + after : after);
    }

    void symbol(Symbol symbol) {
        if (symbol instanceof Variable variable) {
            String name = Names.shown(variable);
            while (variable.kind() == Variable.Kind.INDEX && writer.isTaken(name)) {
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
            writer.condition(conditional.condition());
            out.add(", ");
            sum(arranged(conditional.then()));
            out.add(", ");
        }
        sum(arranged(conditional.otherwise()));
        out.add(")");
    }
}
