package splinterview.engine;

import java.util.Optional;
import splinterview.interpolation.Annotation;

/**
 * A run, read by one system.
 *
 * @param annotation empty for the systems that do not traverse a proof, and for a problem with Boolean structure
 */
public record Solution(Settings settings, Run run, Optional<Annotation> annotation, Answer answer) {}
