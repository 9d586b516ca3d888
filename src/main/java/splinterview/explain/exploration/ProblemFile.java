package splinterview.explain.exploration;

import java.util.Locale;
import java.util.Optional;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.syntax.itp.ItpFile;

/** An exploration as a problem file, which holds the pair, the title, the note, the order and the system. */
public final class ProblemFile {
    private ProblemFile() {}

    /** Comments from outside the two sides go to the top of A, so that they are not lost. */
    public static Exploration read(String text) {
        ItpFile file = ItpFile.read(text);
        Settings settings = Settings.DEFAULT.withOrder(file.order());
        if (!file.system().isEmpty()) {
            settings = settings.withSystem(
                    InterpolationSystem.valueOf(file.system().toUpperCase(Locale.ROOT)));
        }
        String a = file.comments().isEmpty() ? file.a() : file.comments().stripTrailing() + "\n" + file.a();
        return Exploration.of(new Source.Pair(a, file.b()))
                .withTitle(file.title())
                .withNote(file.note())
                .withSettings(settings);
    }

    /** Empty for an SMT-LIB script. */
    public static Optional<String> write(Exploration exploration) {
        if (!(exploration.source() instanceof Source.Pair pair)) {
            return Optional.empty();
        }
        Settings settings = exploration.settings();
        String system = settings.system() == Settings.DEFAULT.system()
                ? ""
                : settings.system().name().toLowerCase(Locale.ROOT);
        return Optional.of(
                new ItpFile(exploration.title(), exploration.note(), settings.order(), system, pair.a(), pair.b(), "")
                        .write());
    }

    /** Whether a problem file would keep all of the work: no moves, notes on steps or further settings. */
    public static boolean holds(Exploration exploration) {
        Settings settings = exploration.settings();
        return exploration.source() instanceof Source.Pair
                && exploration.notes().isEmpty()
                && settings.equals(Settings.DEFAULT.withOrder(settings.order()).withSystem(settings.system()));
    }
}
