package splinterview.engine;

import java.util.Optional;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.resolution.ResolutionAnnotation;

/**
 * A run with the interpolant that one system gives for it. The two projections traverse no proof, and have neither annotation.
 *
 * @param annotation for a problem with no Boolean structure
 * @param resolution for a resolution proof; the system annotates its lemmas, and the labelling the rest
 */
public record Solution(
        Settings settings,
        Run run,
        Optional<Annotation> annotation,
        Optional<ResolutionAnnotation> resolution,
        Answer answer) {}
