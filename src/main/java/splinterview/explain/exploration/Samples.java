package splinterview.explain.exploration;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The samples, as samples/catalogue.txt lists them: each chapter's name in brackets, and then its files. */
public final class Samples {
    private static final String FOLDER = "/samples/";
    private static final String WELCOME = "first-splinters";

    private static final List<Sample> ALL = read();

    private Samples() {}

    /** In teaching order. */
    public static List<Sample> all() {
        return ALL;
    }

    private static List<Sample> read() {
        List<Sample> samples = new ArrayList<>();
        String chapter = "";
        for (String line : resource("catalogue.txt").lines().toList()) {
            if (line.startsWith("[")) {
                chapter = line.substring(1, line.length() - 1);
            } else if (!line.isBlank()) {
                samples.add(new Sample(line, chapter, named(line)));
            }
        }
        return List.copyOf(samples);
    }

    /** What the window opens on. */
    public static Exploration welcome() {
        return named(WELCOME);
    }

    /** What a new sequence starts as. */
    public static Exploration newSequence() {
        return Exploration.of(Source.Sequence.of("""
part start:
  x0 = 0
part step:
  x1 = x0 + 2
part error:
  x1 = 1"""));
    }

    /** What a new loop starts as. */
    public static Exploration newLoop() {
        return Exploration.of(Source.Loop.of("""
init:
  x = 0
step:
  x' = x + 2
bad:
  x < 0"""));
    }

    /** The sample in NAME.itp or, failing that, in NAME.smt2, whose first comments give its title and note. */
    public static Exploration named(String name) {
        if (Samples.class.getResource(FOLDER + name + ".itp") != null) {
            return ProblemFile.read(resource(name + ".itp"));
        }
        String script = resource(name + ".smt2");
        return Exploration.of(Source.ofSmtLib(script))
                .withTitle(comment(script, "; title: "))
                .withNote(comment(script, "; note: "));
    }

    private static String comment(String script, String label) {
        return script.lines()
                .filter(line -> line.startsWith(label))
                .map(line -> line.substring(label.length()))
                .collect(Collectors.joining(" "));
    }

    private static String resource(String file) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(FOLDER + file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
