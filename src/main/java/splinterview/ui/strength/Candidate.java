package splinterview.ui.strength;

import java.util.Optional;
import splinterview.engine.versions.FormulaReader;
import splinterview.engine.versions.Versions;
import splinterview.interpolation.audit.Craig;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.syntax.SyntaxError;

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

    /** A candidate for the pair at a cut. It may leave out the versions of its variables. */
    static Candidate of(String text, Problem pair, Versions versions, int cut, Budget budget) {
        if (text.isBlank()) {
            return new Blank();
        }
        try {
            Formula formula = FormulaReader.atCut(text, versions, cut, budget);
            return new Checked(formula, Craig.check(pair, formula, budget));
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
