package splinterview.ui.desktop;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.ProblemFile;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.Opening;
import splinterview.explain.exploration.saved.Saved;

/** What each kind of file can hold of an exploration. */
final class FileKind {
    private FileKind() {}

    static Opening.Kind named(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".itp") || name.endsWith(".txt")) {
            return Opening.Kind.PROBLEM;
        }
        return Opening.isScriptName(name) ? Opening.Kind.SCRIPT : Opening.Kind.EXPLORATION;
    }

    /** The file's text; empty if this kind cannot hold even the formulas as they were typed. */
    static Optional<String> text(Opening.Kind kind, Saved saved) {
        return switch (kind) {
            case EXPLORATION -> Optional.of(ExplorationFile.write(saved));
            case PROBLEM -> ProblemFile.write(saved.exploration());
            case SCRIPT ->
                saved.exploration().source() instanceof Source.Script script
                        ? Optional.of(script.text())
                        : Optional.empty();
        };
    }

    /** Whether the kind keeps the text, the moves and the notes. */
    static boolean keepsWork(Opening.Kind kind, Exploration exploration) {
        boolean bare = exploration.notes().isEmpty()
                && exploration.settings().steering().moves().isEmpty();
        return switch (kind) {
            case EXPLORATION -> true;
            case PROBLEM -> bare && exploration.source() instanceof Source.Pair;
            case SCRIPT -> bare && exploration.source() instanceof Source.Script;
        };
    }

    /**
     * Whether there is nothing to ask the user about. Outside a saved exploration, trying another system, order or cut
     * is only a way of looking.
     */
    static boolean isSameWork(Opening.Kind kind, Exploration one, Exploration other) {
        if (kind == Opening.Kind.EXPLORATION) {
            return one.isSameWork(other);
        }
        boolean sameText =
                (one.source() instanceof Source.Script first && other.source() instanceof Source.Script second)
                        ? first.text().equals(second.text())
                        : one.source().equals(other.source());
        return sameText
                && one.title().equals(other.title())
                && one.note().equals(other.note())
                && one.notes().equals(other.notes())
                && one.settings().steering().equals(other.settings().steering());
    }
}
