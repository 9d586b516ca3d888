package splinterview.ui.bars;

import java.util.Optional;
import java.util.function.Function;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.exploration.VerificationText;
import splinterview.explain.figure.Ink;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.VerificationFields;
import splinterview.syntax.MathText;

/** The verdict on a loop, with its invariant or its trace. */
record LoopWords(Verification verification) implements AnswerWords {
    @Override
    public String heading() {
        if (verification.conclusion() instanceof Verification.Unsafe) {
            return "Unsafe after " + VerificationText.steps(verification);
        }
        return isUnknown() ? "Unknown" : "Safe, by the invariant";
    }

    @Override
    public Ink ink() {
        if (verification.conclusion() instanceof Verification.Unsafe) {
            return Ink.BAD;
        }
        return isUnknown() ? Ink.THIN : Ink.GOOD;
    }

    @Override
    public Locality locality() {
        return ColumnWords.ALL_SHARED;
    }

    @Override
    public boolean isUnknown() {
        return verification.conclusion() instanceof Verification.Undecided;
    }

    @Override
    public MathText text(int most, Budget budget) {
        return VerificationText.of(verification, most, budget);
    }

    @Override
    public Optional<Function<Budget, String>> smtLib() {
        return verification.conclusion() instanceof Verification.Safe safe
                ? Optional.of(budget ->
                        String.join("\n", VerificationFields.definitions(safe.invariant(), verification.system())))
                : Optional.empty();
    }
}
