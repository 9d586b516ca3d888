package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuideError;
import splinterview.engine.versions.CutComparison;
import splinterview.engine.versions.Drift;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.Printer;

/**
 * A guide that has been tried, and under which the interpolants no longer drift.
 *
 * @param change what it adds to the guide in force, such as "auto" or "forbid i"
 * @param invariant the interpolant, without versions, that closes the loop under it, if one does
 */
public record GuideSuggestion(Guide guide, String change, Optional<Formula> invariant) {
    private static final long TICKS_PER_TRIAL = 20_000_000;
    private static final int MOST_TERMS = 6;

    /** Prefers a guide that closes the loop to one that only ends the drift. */
    public static Optional<GuideSuggestion> find(CutColumn answer, PartList parts, Budget budget) {
        Optional<GuideSuggestion> best = Optional.empty();
        for (GuideSuggestion candidate : candidates(answer, parts)) {
            Optional<GuideSuggestion> tried = budget.attempt(
                            TICKS_PER_TRIAL, part -> candidate.tried(answer, parts, part))
                    .flatMap(found -> found);
            if (tried.flatMap(GuideSuggestion::invariant).isPresent()) {
                return tried;
            }
            best = best.or(() -> tried);
        }
        return best;
    }

    /** The automatic guide; each term of the last part, which is the property; and doing without a drifting variable. */
    private static List<GuideSuggestion> candidates(CutColumn answer, PartList parts) {
        Guide present = answer.solved().orElseThrow().exploration().guide();
        List<GuideSuggestion> candidates = new ArrayList<>();
        if (!present.auto()) {
            candidates.add(new GuideSuggestion(present.withAuto(true), "auto", Optional.empty()));
        }
        Set<Term> terms = new LinkedHashSet<>();
        parts.conjuncts(parts.query().cuts())
                .forEach(conjunct -> terms.addAll(GuideTerms.of(conjunct.formula(), parts.versions())));
        answer.comparison().drifts().stream().map(Drift::term).forEach(terms::remove);
        terms.stream()
                .limit(MOST_TERMS)
                .map(Printer.READABLE::string)
                .forEach(term -> candidates.add(
                        new GuideSuggestion(present.withOnly(List.of(term)), "only " + term, Optional.empty())));
        for (Variable variable :
                Variables.of(answer.comparison().drifts().get(0).term())) {
            String name = Printer.name(variable);
            List<String> forbidden =
                    Stream.concat(present.forbid().stream(), Stream.of(name)).toList();
            candidates.add(new GuideSuggestion(present.withForbid(forbidden), "forbid " + name, Optional.empty()));
        }
        return candidates;
    }

    private Optional<GuideSuggestion> tried(CutColumn answer, PartList parts, Budget budget) {
        try {
            CutColumn column = CutColumn.guided(guide, answer, parts, budget);
            CutComparison comparison = column.comparison();
            Optional<Formula> closing = column.closingCut().stream()
                    .mapToObj(cut -> comparison.cuts().get(cut).stripped())
                    .findFirst();
            return column.trouble().isEmpty() && !column.drifts()
                    ? Optional.of(new GuideSuggestion(guide, change, closing))
                    : Optional.empty();
        } catch (GuideError notShared) {
            return Optional.empty();
        }
    }
}
