package splinterview.ui.bars;

import java.util.Optional;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Solution;
import splinterview.explain.figure.Ink;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.ui.model.Shown;

/** An answer as the user reads it. Printing can be slow, so it takes a budget. */
record AnswerWords(Solution solution) {
    static AnswerWords of(Shown shown) {
        return new AnswerWords(shown.solution());
    }

    String heading() {
        Answer answer = solution.answer();
        if (answer instanceof Answer.Interpolant) {
            return "Interpolant";
        }
        if (answer instanceof Answer.Satisfiable) {
            return "A and B are consistent";
        }
        return answer instanceof Answer.Unsound ? "Not an interpolant" : "Unknown";
    }

    Ink ink() {
        Answer answer = solution.answer();
        if (answer instanceof Answer.Interpolant) {
            return Ink.INTERPOLANT;
        }
        return answer instanceof Answer.Unsound ? Ink.BAD : Ink.THIN;
    }

    /** The interpolant, or the candidate that failed. */
    Optional<Formula> formula() {
        if (solution.answer() instanceof Answer.Unsound unsound) {
            return Optional.of(unsound.candidate());
        }
        return solution.answer() instanceof Answer.Interpolant found ? Optional.of(found.formula()) : Optional.empty();
    }

    /** The interpolant as the rules gave it, if the simplifier changed it. */
    Optional<Formula> raw() {
        return solution.answer() instanceof Answer.Interpolant found
                        && !found.raw().equals(found.formula())
                ? Optional.of(found.raw())
                : Optional.empty();
    }

    /** The formula, the model, or the reason for "unknown"; at most so many characters of it. */
    MathText text(int most, Budget budget) {
        if (solution.answer() instanceof Answer.Satisfiable satisfiable) {
            return satisfiable.model().values().isEmpty()
                    ? MathText.of("both are true, and have no variables")
                    : Printer.WRITTEN.capped(most).text(satisfiable.model());
        }
        if (solution.answer() instanceof Answer.Unknown unknown) {
            return MathText.of(unknown.reason());
        }
        boolean asInPaper = solution.settings().system() == InterpolationSystem.PAPER;
        return (asInPaper ? Printer.WRITTEN : Printer.READABLE)
                .capped(most)
                .text(formula().orElseThrow(), budget);
    }

    String smtLib(Budget budget) {
        return SmtPrinter.term(formula().orElseThrow(), budget);
    }
}
