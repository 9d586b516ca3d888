package splinterview.explain.exploration.saved;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.ProblemFile;
import splinterview.explain.exploration.Source;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.horn.HornReader;
import splinterview.syntax.smtlib.Script;

/**
 * A file's text as an exploration. Its kind is told by its content, whatever its name is.
 *
 * @param saved with no meanings, unless the file is a saved exploration
 */
public record OpenedFile(Kind kind, SavedExploration saved) {
    private static final Pattern LABEL = Pattern.compile("(?im)^\\h*[AB]\\h*:");

    /** Labels that show a text to be a whole problem file, and not some lines for an editor. */
    private static final List<List<String>> WHOLE =
            List.of(List.of("A", "B"), List.of("init", "step", "bad"), List.of("part\\h[^:\\n]+"));

    /** The kinds of file that can be opened. */
    public enum Kind {
        PROBLEM,
        SCRIPT,
        EXPLORATION
    }

    /**
     * Reads the layout of the file. Faults in its formulas appear only when it is solved.
     *
     * @throws SyntaxError for a bad header or label of a problem file
     * @throws DamagedFile for a saved exploration that cannot be read
     */
    public static OpenedFile of(String text) {
        if (ExplorationFile.recognises(text)) {
            return new OpenedFile(Kind.EXPLORATION, ExplorationFile.read(text));
        }
        return Script.recognises(text) || HornReader.isHorn(text)
                ? script(text)
                : new OpenedFile(Kind.PROBLEM, SavedExploration.of(ProblemFile.read(text)));
    }

    /** As {@link #of(String)}. Only if the content is of no kind does a script's name make it a script with an error. */
    public static OpenedFile of(String name, String text) {
        try {
            return of(text);
        } catch (SyntaxError noProblemFile) {
            if (isScriptName(name) && !LABEL.matcher(text).find()) {
                return script(text);
            }
            throw noProblemFile;
        }
    }

    /** Whether pasted text is a whole script or problem file. */
    public static boolean isWholeFile(String text) {
        return Script.recognises(text)
                || WHOLE.stream()
                        .anyMatch(labels -> labels.stream()
                                .allMatch(label -> Pattern.compile("(?im)^\\h*" + label + "\\h*:")
                                        .matcher(text)
                                        .find()));
    }

    public static boolean isScriptName(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.smt2?");
    }

    private static OpenedFile script(String text) {
        return new OpenedFile(Kind.SCRIPT, SavedExploration.of(Exploration.of(Source.ofSmtLib(text))));
    }

    public Exploration exploration() {
        return saved.exploration();
    }
}
