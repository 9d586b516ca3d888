package splinterview.explain.exploration;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.engine.guide.Guide;
import splinterview.syntax.itp.ItpFile;
import splinterview.syntax.source.GuideHeaders;

/** An exploration as a problem file, which holds the text, the title, the note, the order, the system and the guide. */
public final class ProblemFile {
    private static final String AUTO = "auto";

    private ProblemFile() {}

    /** Comments from outside the sections go to the top of the text, so that they are not lost. */
    public static Exploration read(String text) {
        ItpFile file = ItpFile.read(text);
        Settings settings = Settings.DEFAULT.withOrder(file.order());
        if (!file.system().isEmpty()) {
            settings = settings.withSystem(
                    InterpolationSystem.valueOf(file.system().toUpperCase(Locale.ROOT)));
        }
        String comments = file.comments().isEmpty() ? "" : file.comments().stripTrailing() + "\n";
        Source source = switch (file.kind()) {
            case PAIR -> new Source.Pair(comments + file.a(), file.b());
            case SEQUENCE -> Source.Sequence.of(comments + file.body());
            case LOOP -> Source.Loop.of(comments + file.body());
        };
        return Exploration.of(source)
                .withTitle(file.title())
                .withNote(file.note())
                .withSettings(settings)
                .withGuide(guide(file.guides(), source));
    }

    private static Guide guide(GuideHeaders headers, Source source) {
        return Guide.NONE
                .withOnly(items(headers.only()))
                .withForbid(items(headers.forbid()))
                .withIgnore(items(headers.ignore()))
                .withAuto(
                        headers.guide().isEmpty()
                                ? source.defaultGuide().auto()
                                : headers.guide().equals(AUTO));
    }

    private static List<String> items(String header) {
        return header.lines().flatMap(line -> Guide.split(line).stream()).toList();
    }

    private static GuideHeaders headers(Guide guide, Source source) {
        String auto = guide.auto() ? AUTO : "none";
        return new GuideHeaders(
                String.join(", ", guide.only()),
                String.join(", ", guide.forbid()),
                String.join("\n", guide.ignore()),
                guide.auto() == source.defaultGuide().auto() ? "" : auto);
    }

    /** Empty for SMT-LIB. */
    public static Optional<String> write(Exploration exploration) {
        Source source = exploration.source();
        if (source.isSmtLib()) {
            return Optional.empty();
        }
        Settings settings = exploration.settings();
        String system = settings.system() == Settings.DEFAULT.system()
                ? ""
                : settings.system().name().toLowerCase(Locale.ROOT);
        Source.Pair sides = source instanceof Source.Pair pair ? pair : new Source.Pair("", "");
        String body = source instanceof Source.SingleText sections ? sections.text() : "";
        return Optional.of(new ItpFile(
                        exploration.title(),
                        exploration.note(),
                        settings.order(),
                        system,
                        headers(exploration.guide(), source),
                        kind(source),
                        sides.a(),
                        sides.b(),
                        body,
                        "")
                .write());
    }

    private static ItpFile.Kind kind(Source source) {
        if (source instanceof Source.Pair) {
            return ItpFile.Kind.PAIR;
        }
        return source instanceof Source.Loop ? ItpFile.Kind.LOOP : ItpFile.Kind.SEQUENCE;
    }

    /** Whether a problem file would keep all of the work: there are no additions and no further settings. */
    public static boolean holds(Exploration exploration) {
        Settings settings = exploration.settings();
        return !exploration.source().isSmtLib()
                && !exploration.hasAdditions()
                && settings.equals(Settings.DEFAULT.withOrder(settings.order()).withSystem(settings.system()));
    }
}
