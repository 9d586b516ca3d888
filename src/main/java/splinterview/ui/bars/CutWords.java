package splinterview.ui.bars;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.figure.Ink;
import splinterview.explain.narration.MethodWords;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.print.PrintedAtom;
import splinterview.ui.model.Shown;

/** The answer at one cut.
 *
 * @param where the round and the cut, in words; empty for a pair
 */
record CutWords(CutProof solution, Problem truePair, String where, boolean refused, boolean blank)
        implements AnswerWords {
    static CutWords of(Shown shown) {
        SolvedExploration solved = shown.solved();
        int cuts = solved.query().cuts();
        String round = solved.verification().isPresent() ? " in round " + (solved.round() + 1) : "";
        String where = cuts == 1 && round.isEmpty() ? "" : " at cut " + (solved.cut() + 1) + " of " + cuts + round;
        return new CutWords(
                shown.solution(),
                solved.truePair(),
                where,
                solved.result().refusal().isPresent(),
                shown.isBlank());
    }

    @Override
    public String heading() {
        Answer answer = solution.answer();
        if (answer instanceof Answer.Interpolant) {
            return "Interpolant" + where;
        }
        if (answer instanceof Answer.Satisfiable) {
            return where.isEmpty() ? "A and B are consistent" : "The parts are consistent";
        }
        if (answer instanceof Answer.Unsound) {
            return "Not an interpolant" + where;
        }
        return refused ? "No interpolant" : "Unknown";
    }

    @Override
    public Ink ink() {
        Answer answer = solution.answer();
        if (answer instanceof Answer.Interpolant) {
            return Ink.INTERPOLANT;
        }
        return answer instanceof Answer.Unsound ? Ink.BAD : Ink.THIN;
    }

    /** The interpolant, or the candidate that failed. */
    private Optional<Formula> formula() {
        if (solution.answer() instanceof Answer.Unsound unsound) {
            return Optional.of(unsound.candidate());
        }
        return solution.answer() instanceof Answer.Interpolant found ? Optional.of(found.formula()) : Optional.empty();
    }

    @Override
    public Optional<Formula> raw() {
        return solution.answer() instanceof Answer.Interpolant found
                        && !found.raw().equals(found.formula())
                ? Optional.of(found.raw())
                : Optional.empty();
    }

    @Override
    public MathText text(int most, Budget budget) {
        if (solution.answer() instanceof Answer.Satisfiable satisfiable) {
            return satisfiable.model().values().isEmpty()
                    ? MathText.of(where.isEmpty() ? "both are true, and have no variables" : "they have no variables")
                    : Printer.WRITTEN.capped(most).text(satisfiable.model());
        }
        if (solution.answer() instanceof Answer.Unknown unknown) {
            return MathText.of(refused ? "obeys the guide" : unknown.reason());
        }
        return (isAsInPaper() ? Printer.WRITTEN : Printer.READABLE)
                .capped(most)
                .text(formula().orElseThrow(), budget);
    }

    @Override
    public String method() {
        return blank ? "" : MethodWords.line(solution);
    }

    private boolean isAsInPaper() {
        return solution.method().system() == InterpolationSystem.PAPER;
    }

    @Override
    public List<PrintedAtom> atoms(int most, Budget budget) {
        return solution.answer() instanceof Answer.Interpolant found && !isAsInPaper()
                ? PrintedAtom.in(found.formula(), most, budget)
                : List.of();
    }

    @Override
    public Optional<Function<Budget, String>> smtLib() {
        return formula().map(formula -> budget -> SmtPrinter.term(formula, budget));
    }

    @Override
    public Locality locality() {
        return truePair.locality();
    }

    @Override
    public boolean isUnknown() {
        return solution.answer() instanceof Answer.Unknown;
    }

    @Override
    public Optional<String> warning() {
        return solution.answer() instanceof Answer.Unsound unsound ? Optional.of(unsound.message()) : Optional.empty();
    }
}
