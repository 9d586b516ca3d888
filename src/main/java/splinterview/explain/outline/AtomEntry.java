package splinterview.explain.outline;

import java.util.Comparator;
import java.util.List;
import splinterview.engine.Answer;
import splinterview.engine.blame.AtomSource;
import splinterview.engine.blame.ProofSources;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.limits.Budget;
import splinterview.logic.Formula;

/**
 * The first place where an atom of the interpolant enters the proof.
 *
 * @param atom as the simplified interpolant has it, with its sign
 * @param rule a main step; for an atom that arises inside a lemma, that lemma
 * @param source the atom as the rules wrote it there, from which the simplifier may have made another
 */
public record AtomEntry(Formula atom, int rule, Formula source) {
    /** Of a larger interpolant, only the first so many atoms are traced. */
    private static final int MOST_ATOMS = 200;

    /** In the order of the interpolant. Empty if that was not read off the proof. */
    static List<AtomEntry> all(SolutionSteps steps, Budget budget) {
        if (!(steps.solution().answer() instanceof Answer.Interpolant answer)) {
            return List.of();
        }
        ProofSources sources = ProofSources.of(steps.solution(), budget);
        return ProofSources.atoms(answer.formula()).stream()
                .limit(MOST_ATOMS)
                .flatMap(atom -> sources.sources(atom, budget).stream()
                        .map(source -> new AtomEntry(atom, mainStep(source, steps), source.raw()))
                        .min(Comparator.comparingInt(AtomEntry::rule))
                        .stream())
                .toList();
    }

    private static int mainStep(AtomSource source, SolutionSteps steps) {
        return source.clause()
                .map(steps::indexOf)
                .orElseGet(() -> steps.place(source).step());
    }
}
