package splinterview.ui.bars;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.figure.Ink;
import splinterview.explain.narration.MethodWords;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.print.PrintedAtom;
import splinterview.ui.model.Shown;

/** The answer at the cut on show. */
record CutWords(Shown shown) implements AnswerWords {
    private Answer answer() {
        return shown.solution().answer();
    }

    /** The round and the cut, in words; empty for a pair. */
    private String where() {
        SolvedExploration solved = shown.solved();
        int cuts = solved.query().cuts();
        String round = solved.verification().isPresent() ? " in round " + (solved.round() + 1) : "";
        return cuts == 1 && round.isEmpty() ? "" : " at cut " + (solved.cut() + 1) + " of " + cuts + round;
    }

    private boolean isRefused() {
        return shown.solved().result().refusal().isPresent();
    }

    @Override
    public String heading() {
        if (answer() instanceof Answer.Interpolant) {
            return "Interpolant" + where();
        }
        if (answer() instanceof Answer.Satisfiable) {
            return where().isEmpty() ? "A and B are consistent" : "The parts are consistent";
        }
        if (answer() instanceof Answer.Unsound) {
            return "Not an interpolant" + where();
        }
        return isRefused() ? "No interpolant" : "Unknown";
    }

    @Override
    public Ink ink() {
        if (answer() instanceof Answer.Interpolant) {
            return Ink.INTERPOLANT;
        }
        return answer() instanceof Answer.Unsound ? Ink.BAD : Ink.THIN;
    }

    @Override
    public Optional<Formula> raw() {
        return answer() instanceof Answer.Interpolant found && !found.raw().equals(found.formula())
                ? Optional.of(found.raw())
                : Optional.empty();
    }

    @Override
    public MathText text(int most, Budget budget) {
        if (answer() instanceof Answer.Satisfiable satisfiable) {
            return satisfiable.model().values().isEmpty()
                    ? MathText.of(where().isEmpty() ? "both are true, and have no variables" : "they have no variables")
                    : Printer.WRITTEN.capped(most).text(satisfiable.model());
        }
        if (answer() instanceof Answer.Unknown unknown) {
            return MathText.of(isRefused() ? "obeys the guide" : unknown.reason());
        }
        return (isAsInPaper() ? Printer.WRITTEN : Printer.READABLE)
                .capped(most)
                .text(shown.formula().orElseThrow(), budget);
    }

    @Override
    public String method() {
        return shown.isBlank() ? "" : MethodWords.line(shown.solution());
    }

    private boolean isAsInPaper() {
        return shown.solution().method().system() == InterpolationSystem.PAPER;
    }

    @Override
    public List<PrintedAtom> atoms(int most, Budget budget) {
        return answer() instanceof Answer.Interpolant found && !isAsInPaper()
                ? PrintedAtom.in(found.formula(), most, budget)
                : List.of();
    }

    @Override
    public Optional<Function<Budget, String>> smtLib() {
        return shown.formula().map(formula -> budget -> SmtPrinter.term(formula, budget));
    }

    @Override
    public Locality locality() {
        return shown.solved().truePair().locality();
    }

    @Override
    public boolean isUnknown() {
        return answer() instanceof Answer.Unknown;
    }

    @Override
    public Optional<String> warning() {
        return answer() instanceof Answer.Unsound unsound ? Optional.of(unsound.message()) : Optional.empty();
    }
}
