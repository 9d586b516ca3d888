package splinterview.interpolation.audit;

import splinterview.logic.Formula;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/**
 * One condition, checked.
 *
 * @param subject the formula that the condition speaks of
 */
public record Finding(Condition condition, Formula subject, Evidence evidence) {
    private static final int LONGEST_FORMULA = 60;
    private static final int LONGEST_MODEL = 400;

    public Status status() {
        return evidence.status();
    }

    /** What was checked, such as "B ⊨ −x + 2 ≤ 0". An interpolant is called I. */
    public MathText claim() {
        MathText formula = Printer.WRITTEN.capped(LONGEST_FORMULA).text(subject);
        return switch (condition) {
            case COVERS_A -> MathText.of("A ⊨ I");
            case CONTRADICTS_B -> MathText.of("B ∧ I ⊨ ⊥");
            case SHARED_VARIABLES -> MathText.of("I has only shared variables");
            case FOLLOWS_FROM_A -> MathText.of("A ⊨ ").plus(formula);
            case GIVES_THE_FACT -> MathText.of("B and A’s equalities ⊨ ").plus(formula);
            case FOLLOWS_FROM_B -> MathText.of("B ⊨ ").plus(formula);
            case OWN_VARIABLES -> MathText.of("Each side’s part has only that side’s variables");
        };
    }

    /** Why it fails or is undecided, as a clause; empty if it holds. */
    public MathText explanation() {
        if (evidence instanceof Evidence.CounterModel found) {
            MathText point = found.model().values().isEmpty()
                    ? MathText.of("any point")
                    : Printer.WRITTEN.text(found.model()).capped(LONGEST_MODEL);
            return point.plus(
                    switch (condition) {
                        case COVERS_A -> " satisfies A but not I";
                        case FOLLOWS_FROM_A -> " satisfies A but not this";
                        case CONTRADICTS_B -> " satisfies both B and I";
                        default -> " satisfies B but not this";
                    });
        }
        if (evidence instanceof Evidence.Strays strays) {
            MathText names = MathText.EMPTY;
            for (Variable variable : strays.variables()) {
                names = names.plus(names.length() == 0 ? "" : ", ").plus(Printer.WRITTEN.text(variable));
            }
            return names.plus(strays.variables().size() == 1 ? " is not shared" : " are not shared");
        }
        return evidence instanceof Evidence.Undecided undecided ? MathText.of(undecided.reason()) : MathText.EMPTY;
    }
}
