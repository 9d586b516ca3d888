package splinterview.syntax.print;

import java.util.List;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;

/**
 * An atom or a negated atom, and the range of its characters in a printed formula. {@code 1 ≤ y ≤ 2} has two, which
 * are {@code 1 ≤} and {@code y ≤ 2}. The condition of an {@code ite} term is part of the atom around it.
 */
public record PrintedAtom(int start, int end, Formula atom) {
    /** In order, for the text that {@code Printer.READABLE.capped(cap)} gives the formula. */
    public static List<PrintedAtom> in(Formula formula, int cap, Budget budget) {
        return DeepStack.call(() -> {
            MathWriter writer = MathWriter.of(formula, true, cap, budget);
            int length = writer.write(out -> out.formula(formula)).length();
            return writer.atoms().stream()
                    .filter(atom -> atom.start() < length)
                    .map(atom -> new PrintedAtom(atom.start(), Math.min(atom.end(), length), atom.atom()))
                    .toList();
        });
    }
}
