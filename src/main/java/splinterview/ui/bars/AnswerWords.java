package splinterview.ui.bars;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import splinterview.explain.figure.Ink;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.syntax.print.PrintedAtom;
import splinterview.ui.model.Shown;

/** An answer as the user reads it. Printing can be slow, so it takes a budget. */
sealed interface AnswerWords permits CutWords, LoopWords {
    /** A loop's verdict, or else the answer at the current cut. */
    static AnswerWords of(Shown shown) {
        return shown.solved().verification().<AnswerWords>map(LoopWords::new).orElseGet(() -> new CutWords(shown));
    }

    String heading();

    Ink ink();

    /** For the colours of the variables. */
    Locality locality();

    boolean isUnknown();

    /** At most so many characters of the answer, or of the reason why there is none. */
    MathText text(int most, Budget budget);

    /** Prints it for a solver, if it is a formula. */
    Optional<Function<Budget, String>> smtLib();

    /** How the answer was found, in a line. */
    default String method() {
        return "";
    }

    /** The atoms of an interpolant in {@link #text}. */
    default List<PrintedAtom> atoms(int most, Budget budget) {
        return List.of();
    }

    /** The interpolant as the rules gave it, if the simplifier changed it. */
    default Optional<Formula> raw() {
        return Optional.empty();
    }

    /** Why the formula is no interpolant. */
    default Optional<String> warning() {
        return Optional.empty();
    }
}
