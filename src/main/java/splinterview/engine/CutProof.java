package splinterview.engine;

import java.util.Optional;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;

/**
 * The result at a cut, with the search of its pair. Both annotations are absent unless they lead to the answer.
 *
 * @param annotation for a pair with no Boolean structure
 * @param resolution for a resolution proof; the system annotates its lemmas, and the labelling the rest
 */
public record CutProof(
        CutResult result, Run run, Optional<Annotation> annotation, Optional<ResolutionAnnotation> resolution) {
    public Answer answer() {
        return result.answer();
    }

    public InterpolationMethod method() {
        return result.ran().orElseThrow();
    }

    /** What the search and the system were given. */
    public SolverSettings settings() {
        return result.settings();
    }

    /** The same search, read by another system. */
    public CutProof under(SolverSettings other, Budget budget) {
        return result.reread(new Prover.Search(run, method().strategy()), other, budget);
    }

    public boolean isAnnotated() {
        return annotation.isPresent() || resolution.isPresent();
    }
}
