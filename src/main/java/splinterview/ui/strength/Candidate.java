package splinterview.ui.strength;

import java.util.Optional;
import splinterview.interpolation.audit.Craig;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;

/** What became of the text in the field for one's own interpolant. */
sealed interface Candidate {
    /** Its name in the diagram. */
    String NAME = "yours";

    /** Nothing is typed. */
    record Blank() implements Candidate {}

    /** The text is no formula. */
    record Unreadable(String message) implements Candidate {}

    /** The formula, tested against the three conditions. */
    record Checked(Formula formula, Report report) implements Candidate {
        boolean hasOnlySharedVariables() {
            return report.findings().stream().noneMatch(finding -> finding.evidence() instanceof Evidence.Strays);
        }
    }

    static Candidate of(String text, Problem problem, Budget budget) {
        if (text.isBlank()) {
            return new Blank();
        }
        try {
            Formula formula = Script.isTerm(text) ? Script.formula(text, problem, budget) : Itp.formula(text, problem);
            return new Checked(formula, Craig.check(problem, formula, budget));
        } catch (SyntaxError error) {
            return new Unreadable("Column " + error.column() + ": " + error.problem() + "; " + error.mend() + ".");
        }
    }

    /** Present if it has been shown to be one. */
    default Optional<Formula> interpolant() {
        return this instanceof Checked checked && checked.report().status() == Status.HOLDS
                ? Optional.of(checked.formula())
                : Optional.empty();
    }

    /** Present if it is a formula, but not known to be an interpolant. */
    default Optional<Checked> rejected() {
        return this instanceof Checked checked && interpolant().isEmpty() ? Optional.of(checked) : Optional.empty();
    }
}
