package splinterview.explain.cuts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.engine.guide.Guide;
import splinterview.engine.versions.Drift;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.VerificationText;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/**
 * A guide that has been tried, and under which the interpolants no longer drift.
 *
 * @param closes whether they close the loop too
 * @param effect says so, with the invariant if that is short
 */
public record GuideSuggestion(Guide guide, boolean closes, MathText effect) {
    private static final long TICKS_PER_TRIAL = 20_000_000;
    private static final int MOST_TERMS = 6;

    /** Prefers a guide that closes the loop to one that only ends the drift. */
    public static Optional<GuideSuggestion> find(CutColumn answer, PartList parts, Budget budget) {
        Optional<GuideSuggestion> best = Optional.empty();
        for (Map.Entry<String, Guide> candidate : candidates(answer, parts).entrySet()) {
            Guide guide = candidate.getValue();
            Optional<GuideSuggestion> tried = budget.attempt(
                            TICKS_PER_TRIAL, part -> CutColumn.guided(guide, answer, part))
                    .flatMap(column -> judged(guide, "The guide “" + candidate.getKey() + "” ", column, budget));
            if (tried.filter(GuideSuggestion::closes).isPresent()) {
                return tried;
            }
            best = best.or(() -> tried);
        }
        return best;
    }

    /** By name: the automatic guide; each term of the last part, which is the property; and forbidding what drifts. */
    private static Map<String, Guide> candidates(CutColumn answer, PartList parts) {
        Guide present = answer.solved().orElseThrow().exploration().guide();
        Map<String, Guide> candidates = new LinkedHashMap<>();
        if (!present.auto()) {
            candidates.put("auto", present.withAuto(true));
        }
        GuideTerms.of(parts.formula(parts.query().cuts()), parts.versions()).stream()
                .filter(term -> answer.moving().stream().map(Drift::term).noneMatch(term::equals))
                .limit(MOST_TERMS)
                .map(Printer.READABLE::string)
                .forEach(term -> candidates.put("only " + term, present.withOnly(List.of(term))));
        for (Variable variable : Variables.of(answer.moving().get(0).term())) {
            String name = Printer.name(variable);
            List<String> forbidden =
                    Stream.concat(present.forbid().stream(), Stream.of(name)).toList();
            candidates.put("forbid " + name, present.withForbid(forbidden));
        }
        return candidates;
    }

    /** A loop must be proved safe: the rounds before a limit or a refusal may be too few to show a drift. */
    private static Optional<GuideSuggestion> judged(Guide guide, String subject, CutColumn column, Budget budget) {
        if (!column.trouble().isEmpty() || column.drifts()) {
            return Optional.empty();
        }
        SolvedExploration solved = column.solved().orElseThrow();
        if (solved.verification().isPresent()) {
            return VerificationText.invariant(solved.verification().get(), Phrase.LONGEST)
                    .map(invariant -> closing(guide, subject + "closes the loop", invariant));
        }
        if (column.closing().isEmpty()) {
            return Optional.of(new GuideSuggestion(guide, false, MathText.of(subject + "stops the drift.")))
                    .filter(any -> column.moving().isEmpty());
        }
        int cut = column.closing().get().cut();
        Formula invariant = Phrase.simplified(column.closing().get().invariant(), budget);
        boolean shared =
                PartList.versions(solved, guide.versions()).at(cut, invariant).isPresent();
        return Optional.of(closing(
                guide,
                subject + "closes the loop at cut " + (cut + 1),
                shared ? Phrase.readable(invariant) : MathText.EMPTY));
    }

    private static GuideSuggestion closing(Guide guide, String effect, MathText invariant) {
        boolean quoted = invariant.length() > 0 && invariant.length() <= ColumnWords.LONGEST_INVARIANT;
        MathText words = quoted ? Phrase.of("{}, with {}.", effect, invariant) : MathText.of(effect + ".");
        return new GuideSuggestion(guide, true, words);
    }
}
