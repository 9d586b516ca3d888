package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.proof.Conjunction;
import splinterview.search.Procedure;
import splinterview.search.Verdict;

/**
 * Shortens integer lemmas. A refutation may use more literals than it needs, and each of those can double
 * the number of lemmas. So runs of literals are left out, the latest first, to see whether the rest are still refuted.
 * After a try that does not halve the lemma, the interval to the next one doubles.
 */
final class LemmaMinimiser {
    private static final int FIRST_TRY = 4;
    /** Minimising one lemma may cost as much as this many refutations. */
    private static final int EFFORT = 32;

    private static final int EFFORT_PER_TRY = 2;

    private final Trail trail;
    private final TheoryLemmas lemmas;
    private final Procedure procedure;
    private long count;
    private long nextTry = FIRST_TRY;

    LemmaMinimiser(Trail trail, TheoryLemmas lemmas, Procedure procedure) {
        this.trail = trail;
        this.lemmas = lemmas;
        this.procedure = procedure;
    }

    /** A false lemma with no more literals above level 0 than the given one.
     *
     * @param component the literals whose refutation gave the lemma
     * @param cost the ticks that this refutation took
     */
    SearchClause minimise(SearchClause lemma, List<Integer> component, long cost, Budget budget) {
        if (++count < nextTry) {
            return lemma;
        }
        List<Integer> fixed =
                component.stream().filter(literal -> trail.level(literal) == 0).toList();
        Budget effort = budget.part(EFFORT * (cost + component.size()));
        SearchClause best = lemma;
        try {
            for (int run = aboveLevelZero(best).size(); run > 0; run /= 2) {
                for (int end = aboveLevelZero(best).size();
                        end > 0;
                        end = Math.min(end - run, aboveLevelZero(best).size())) {
                    List<Integer> rest = new ArrayList<>(aboveLevelZero(best));
                    rest.subList(Math.max(0, end - run), end).clear();
                    rest.addAll(0, fixed);
                    Conjunction conjunction = lemmas.conjunction(rest);
                    effort.tick(rest.size());
                    // A try that takes far longer than the refutation did is likely to have a model.
                    long ticks =
                            (rest.size() == fixed.size() ? EFFORT / 2 : EFFORT_PER_TRY) * (cost + component.size());
                    if (effort.attempt(ticks, part -> procedure.decide(conjunction, part))
                                    .orElse(null)
                            instanceof Verdict.Refuted refuted) {
                        best = lemmas.of(refuted.proof());
                    }
                }
            }
        } catch (LimitReached spent) {
            budget.check();
        }
        nextTry = 2 * aboveLevelZero(best).size() <= aboveLevelZero(lemma).size() ? count + 1 : 2 * count;
        return best;
    }

    /** The opposites of the lemma's literals above level 0, the earliest first. */
    private List<Integer> aboveLevelZero(SearchClause lemma) {
        return Arrays.stream(lemma.literals)
                .filter(literal -> trail.level(literal) > 0)
                .mapToObj(literal -> literal ^ 1)
                .sorted(Comparator.comparingInt(trail::position))
                .toList();
    }
}
