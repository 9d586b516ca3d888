package splinterview.explain.exploration;

/**
 * What the user wrote about a step.
 *
 * @param place where the step was then
 * @param meaning what the step did, by which it is found again when the run has changed
 */
public record Note(Place place, String meaning, String text) {}
