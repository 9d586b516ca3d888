package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import splinterview.engine.guide.MinimalCores;
import splinterview.explain.Phrase;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.syntax.MathText;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;

/**
 * The blame for an atom of another solver's interpolant. There is no proof to read, so it is a minimal set of conjuncts
 * below the cut that imply the atom: an unsat core of those parts and the atom's negation.
 */
public record ForeignBlame(List<Conjunct> conjuncts, MathText sentence) {
    public static ForeignBlame of(Query query, int cut, Formula atom, Budget budget) {
        BitSet below = query.subtree(cut);
        List<Query.Part> parts = new ArrayList<>();
        for (Query.Part part : query.parts()) {
            List<Assertion> kept = parts.size() == query.cuts()
                    ? List.of(Assertion.of(Formula.not(atom)))
                    : below.get(parts.size()) ? part.assertions() : List.of();
            parts.add(new Query.Part(part.name(), kept, part.children()));
        }
        MinimalCores found = MinimalCores.of(ParsedQuery.of(new Query(parts, query.background())), 1, budget);
        if (found.cores().isEmpty()) {
            String words = found.complete()
                    ? "The parts up to this cut do not imply {}."
                    : "What implies {} was not found within the limit.";
            return new ForeignBlame(List.of(), Phrase.of(words, Phrase.readable(atom)));
        }
        List<Conjunct> core = found.cores().get(0).stream()
                .filter(conjunct -> conjunct.part() != query.cuts())
                .toList();
        return new ForeignBlame(
                core,
                Phrase.of(
                        "{} follows from {}, lit above. The solver’s own proof may have used others.",
                        Phrase.readable(atom),
                        Phrase.count(core.size(), "conjunct")));
    }
}
