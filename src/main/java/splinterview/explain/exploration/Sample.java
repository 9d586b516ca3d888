package splinterview.explain.exploration;

/**
 * A problem that comes with the program. Its exploration has a title, and a note on what to watch.
 *
 * @param name its file's name, without the extension
 * @param chapter the part of the steps that it belongs to
 */
public record Sample(String name, String chapter, Exploration exploration) {}
