package splinterview.engine;

import java.util.Optional;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.resolution.ResolutionAnnotation;

/**
 * The library's view of the proof at one cut. The annotations are absent if they do not lead to the answer, as for the
 * two projections.
 *
 * @param settings those that the proof ran with. A proof that confirms a formula found in another way may have another
 *     system than was asked for.
 * @param annotation for a problem with no Boolean structure
 * @param resolution for a resolution proof; the system annotates its lemmas, and the labelling the rest
 */
public record Solution(
        Settings settings,
        Run run,
        Optional<Annotation> annotation,
        Optional<ResolutionAnnotation> resolution,
        Answer answer) {}
