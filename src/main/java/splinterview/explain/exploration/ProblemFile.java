package splinterview.explain.exploration;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import splinterview.engine.SolverSettings;
import splinterview.engine.VerdictFields;
import splinterview.engine.guide.Guide;
import splinterview.syntax.itp.ItpFile;
import splinterview.syntax.source.GuideHeaders;

/** An exploration as a problem file, which holds the text, the title, the note, the settings and the guide. */
public final class ProblemFile {
    private static final String AUTO = "auto";

    private ProblemFile() {}

    /** Comments from outside the sections go to the top of the text, so that they are not lost. */
    public static Exploration read(String text) {
        ItpFile file = ItpFile.read(text);
        Map<String, String> given = file.settings();
        SolverSettings usual = SolverSettings.DEFAULT;
        SolverSettings settings = usual.withOrder(file.order())
                .withSystem(choice(given, "system", usual.system()))
                .withStrategy(choice(given, "strategy", usual.strategy()))
                .withLabelling(choice(given, "labelling", usual.labelling()))
                .withSlack(new BigInteger(given.getOrDefault("slack", "0")))
                .withStrides("yes".equals(given.get("strides")));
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
                .withMostRounds(rounds(file).orElse(LoopWork.NONE.mostRounds()))
                .withVersions(file.versions())
                .withGuide(guide(file.guides(), source));
    }

    public static Optional<Integer> rounds(ItpFile file) {
        return Optional.ofNullable(file.settings().get("rounds")).map(Integer::valueOf);
    }

    private static <E extends Enum<E>> E choice(Map<String, String> given, String header, E usual) {
        return Enum.valueOf(
                usual.getDeclaringClass(),
                given.getOrDefault(header, usual.name()).toUpperCase(Locale.ROOT));
    }

    private static Map<String, String> settings(Exploration exploration) {
        SolverSettings settings = exploration.settings();
        return new HashMap<>(Map.of(
                "system", VerdictFields.word(settings.system()),
                "strategy", VerdictFields.word(settings.strategy()),
                "labelling", VerdictFields.word(settings.labelling()),
                "slack", settings.slack().toString(),
                "strides", settings.strides() ? "yes" : "no",
                "rounds", String.valueOf(exploration.mostRounds())));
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
        Map<String, String> changed = settings(exploration);
        changed.entrySet().removeAll(settings(Exploration.BLANK).entrySet());
        Source.Pair sides = source instanceof Source.Pair pair ? pair : new Source.Pair("", "");
        String body = source instanceof Source.SingleText sections ? sections.text() : "";
        return Optional.of(new ItpFile(
                        exploration.title(),
                        exploration.note(),
                        exploration.settings().order(),
                        changed,
                        headers(exploration.guide(), source),
                        exploration.versions(),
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

    /** Whether a problem file would keep all of the work. */
    public static boolean holds(Exploration exploration) {
        return !exploration.source().isSmtLib() && !exploration.hasAdditions();
    }
}
