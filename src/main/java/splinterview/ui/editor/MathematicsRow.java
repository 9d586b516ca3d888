package splinterview.ui.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import splinterview.logic.Assertion;
import splinterview.logic.Conditional;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.SourceText;
import splinterview.syntax.horn.HornClause;
import splinterview.syntax.print.Junctions;
import splinterview.syntax.source.Conjunct;

/**
 * A line of a script as mathematics: a heading or a conjunct. Its text is printed when it comes into sight.
 *
 * @param number of the conjunct in its reading; −1 for a heading, and for a part of a Horn clause
 * @param part the index in the query of a heading's part; else −1
 * @param offset where it is written
 */
record MathematicsRow(Supplier<MathText> text, boolean heading, int number, int part, int offset) {
    /** A longer formula is cut off. Up to this length, printing takes no time whatever the formula's size. */
    private static final Printer PRINTER = Printer.READABLE.capped(300);

    /** The wanted conjuncts under the names of their parts. */
    static List<MathematicsRow> of(SourceReading reading, Query query, BitSet wanted) {
        List<MathematicsRow> rows = new ArrayList<>();
        int last = Integer.MIN_VALUE;
        for (int i : wanted.stream().toArray()) {
            Conjunct place = reading.placed.get(i);
            int part = place.part();
            if (part != last) {
                String name = Conjunct.partName(query, part);
                rows.add(new MathematicsRow(() -> MathText.of(name), true, -1, part, place.start()));
                last = part;
            }
            rows.add(new MathematicsRow(() -> text(place.formula()), false, i, -1, place.start()));
        }
        return rows;
    }

    /** Each clause as its body's predicate, its conjuncts, and an arrow to its head. */
    static List<MathematicsRow> of(List<HornClause> clauses, String text) {
        SourceText source = new SourceText(text);
        List<MathematicsRow> rows = new ArrayList<>();
        int count = 0;
        for (HornClause clause : clauses) {
            int offset = source.lineStart(clause.line());
            String name = "Clause " + ++count
                    + (clause.head().isEmpty() ? ": bad" : clause.body().isEmpty() ? ": init" : ": step");
            rows.add(new MathematicsRow(() -> MathText.of(name), true, -1, -1, offset));
            List<Supplier<MathText>> lines = new ArrayList<>();
            clause.body().ifPresent(body -> lines.add(() -> text(body)));
            Conjunct.unplaced(Assertion.of(clause.constraint()))
                    .forEach(conjunct -> lines.add(() -> text(conjunct.formula())));
            lines.add(() -> MathText.of("→ ")
                    .plus(clause.head().map(MathematicsRow::text).orElse(PRINTER.text(Formula.FALSE))));
            lines.forEach(line -> rows.add(new MathematicsRow(line, false, -1, -1, offset)));
        }
        return rows;
    }

    /** Generated scripts write a → b as ¬(a ∧ ¬b). */
    private static MathText text(Formula conjunct) {
        if (!(conjunct instanceof Formula.Not not
                && not.body() instanceof Junction and
                && Junctions.choice(and) == null)) {
            return PRINTER.text(conjunct);
        }
        int last = and.parts().size() - 1;
        return operand(Formula.and(and.parts().subList(0, last)))
                .plus(" → ")
                .plus(operand(Formula.not(and.parts().get(last))));
    }

    /** Only an equivalence and a quantifier bind less tightly than an arrow. */
    private static MathText operand(Formula formula) {
        boolean loose = formula instanceof Formula.Exists
                || (formula instanceof Junction junction && Junctions.choice(junction) != null);
        return loose ? MathText.of("(").plus(PRINTER.text(formula)).plus(")") : PRINTER.text(formula);
    }

    private static MathText text(HornClause.Application application) {
        MathText.Builder text =
                new MathText.Builder().add(application.predicate().name());
        for (int i = 0; i < application.arguments().size(); i++) {
            Term argument = application.arguments().get(i);
            boolean truth = application.predicate().sorts().get(i) == Variable.Kind.BOOLEAN;
            text.add(i == 0 ? "(" : ", ").add(truth ? PRINTER.text(asFormula(argument)) : PRINTER.text(argument));
        }
        return text.add(application.arguments().isEmpty() ? "" : ")").build();
    }

    /** The formula f of ite(f, 1, 0). */
    private static Formula asFormula(Term argument) {
        return argument.isConstant()
                ? Formula.of(argument.constant().signum() != 0)
                : ((Conditional) argument.symbol(0)).condition();
    }
}
