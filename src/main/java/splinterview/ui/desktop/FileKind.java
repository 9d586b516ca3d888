package splinterview.ui.desktop;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.ProblemFile;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.OpenedFile;
import splinterview.explain.exploration.saved.SavedExploration;

/** What each kind of file can hold of an exploration. */
final class FileKind {
    private FileKind() {}

    static OpenedFile.Kind named(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".itp") || name.endsWith(".txt")) {
            return OpenedFile.Kind.PROBLEM;
        }
        return OpenedFile.isScriptName(name) ? OpenedFile.Kind.SCRIPT : OpenedFile.Kind.EXPLORATION;
    }

    /** The file's text; empty if this kind cannot hold even the formulas as they were typed. */
    static Optional<String> text(OpenedFile.Kind kind, SavedExploration saved) {
        return switch (kind) {
            case EXPLORATION -> Optional.of(ExplorationFile.write(saved));
            case PROBLEM -> ProblemFile.write(saved.exploration());
            case SCRIPT ->
                saved.exploration().source() instanceof Source.SingleText script && script.isSmtLib()
                        ? Optional.of(script.text())
                        : Optional.empty();
        };
    }

    /** Whether the kind keeps the text and all that the user has added. */
    static boolean keepsWork(OpenedFile.Kind kind, Exploration exploration) {
        boolean bare = !exploration.hasAdditions();
        boolean smtLib = exploration.source().isSmtLib();
        return switch (kind) {
            case EXPLORATION -> true;
            case PROBLEM -> bare && !smtLib;
            case SCRIPT -> bare && smtLib && typedGuide(exploration).equals(Guide.NONE);
        };
    }

    /** The guide without "auto", which, like the choice of system, does not count as unsaved work. */
    private static Guide typedGuide(Exploration exploration) {
        return exploration.guide().withAuto(false);
    }

    /**
     * Whether the two differ in nothing that the user would want to save. Outside a saved exploration, the system, the
     * order and the current cut do not count.
     */
    static boolean isSameWork(OpenedFile.Kind kind, Exploration one, Exploration other) {
        if (kind == OpenedFile.Kind.EXPLORATION) {
            return one.isSameWork(other);
        }
        boolean sameText =
                (one.source() instanceof Source.Script first && other.source() instanceof Source.Script second)
                        ? first.text().equals(second.text())
                        : one.source().isSameText(other.source());
        return sameText
                && one.title().equals(other.title())
                && one.note().equals(other.note())
                && typedGuide(one).equals(typedGuide(other))
                && one.hasSameAdditions(other);
    }

    /** The present exploration with a file's new contents. What the file does not hold, or has not changed, stays. */
    static Exploration reloaded(OpenedFile opening, Exploration asLastRead, Exploration present) {
        Exploration read = opening.exploration();
        if (opening.kind() == OpenedFile.Kind.EXPLORATION
                || !read.source().getClass().equals(present.source().getClass())) {
            return read;
        }
        Source source =
                (present.source() instanceof Source.SingleText old && read.source() instanceof Source.SingleText fresh)
                        ? old.withText(fresh.text())
                        : read.source();
        Exploration next = present.withSource(source)
                .withTitle(read.title())
                .withNote(read.note())
                .atEnd();
        next = read.settings().equals(asLastRead.settings()) ? next : next.withSettings(read.settings());
        next = read.mostRounds() == asLastRead.mostRounds() ? next : next.withMostRounds(read.mostRounds());
        return read.guide().equals(asLastRead.guide())
                ? next
                : next.withVersions(read.versions()).withGuide(read.guide());
    }
}
