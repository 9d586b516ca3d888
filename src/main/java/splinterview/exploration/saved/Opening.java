package splinterview.exploration.saved;

import splinterview.exploration.Exploration;
import splinterview.exploration.ProblemFile;
import splinterview.exploration.Source;
import splinterview.syntax.Script;

/**
 * A file's text as an exploration. Its kind is told by its content, whatever its name is.
 *
 * @param saved with no landmarks, unless the file is a saved exploration
 */
public record Opening(Kind kind, Saved saved) {
    /** The kinds of file that can be opened. */
    public enum Kind {
        PROBLEM,
        SCRIPT,
        EXPLORATION
    }

    /**
     * Reads the layout of the file. Faults in its formulas appear only when it is solved.
     *
     * @throws splinterview.syntax.SyntaxError for a bad header or label of a problem file
     * @throws DamagedFile for a saved exploration that cannot be read
     */
    public static Opening of(String text) {
        if (ExplorationFile.recognises(text)) {
            return new Opening(Kind.EXPLORATION, ExplorationFile.read(text));
        }
        return Script.recognises(text)
                ? new Opening(Kind.SCRIPT, Saved.of(Exploration.of(Source.Script.of(text))))
                : new Opening(Kind.PROBLEM, Saved.of(ProblemFile.read(text)));
    }

    public Exploration exploration() {
        return saved.exploration();
    }
}
