package splinterview.explain.narration;

import java.util.List;
import splinterview.explain.Phrase;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;

/**
 * A step of an outline in one row. Making it costs little; only the partial interpolants can take long.
 *
 * @param note a few more words, or none
 * @param results the first few things that the step arrives at
 * @param omitted how many more there are
 */
public record Summary(MathText title, MathText note, List<Result> results, int omitted) {
    /** A fact, a clause, ⊥ or a model, and the rule that gives it. */
    public record Result(int rule, MathText text) {}

    public static Summary of(Outline outline, OutlineStep step) {
        return outline.isResolution() ? new ClauseSummaries(outline).of(step) : new SearchSummaries(outline).of(step);
    }

    /** The title, with a colon if a note follows it on the same line. */
    public MathText heading() {
        return note.length() == 0 ? title : title.plus(":");
    }

    /** The results in one line. */
    public MathText result() {
        return Phrase.list(results.stream().map(Result::text).toList(), ",  ", results.size())
                .plus(omitted > 0 ? ",  …" : "");
    }

    /** The partial interpolants of the results in one line, without brackets. Empty if the system gives none. */
    public MathText partial(Outline outline, Budget budget) {
        List<MathText> partials = results.stream()
                .flatMap(result -> Words.partial(outline, result.rule(), budget).stream())
                .toList();
        return Phrase.list(partials, ",  ", partials.size());
    }
}
