package splinterview.ui.desktop;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.OpenedFile;
import splinterview.explain.exploration.saved.SavedExploration;
import splinterview.syntax.MathText;

/**
 * Unsaved work, as it is kept for after a crash: a saved exploration with one more member, which names its file.
 *
 * @param origin empty for work that has never been in a file
 */
record Draft(Exploration exploration, Optional<OpenFile> origin) {
    private static final String ORIGIN = "draftOf";
    private static final int LONGEST_NAME = 40;

    /** @throws DamagedFile if it is no saved exploration */
    static Draft read(String text) {
        return new Draft(
                ExplorationFile.read(text).exploration(),
                origin(JsonParser.parseString(text).getAsJsonObject()));
    }

    private static Optional<OpenFile> origin(JsonObject root) {
        try {
            return Optional.ofNullable(root.getAsJsonArray(ORIGIN))
                    .map(parts -> new OpenFile(
                            Path.of(parts.get(0).getAsString()),
                            OpenedFile.Kind.valueOf(parts.get(1).getAsString()),
                            parts.get(2).getAsString()));
        } catch (RuntimeException damaged) {
            return Optional.empty();
        }
    }

    String write() {
        JsonObject root = JsonParser.parseString(ExplorationFile.write(SavedExploration.of(exploration)))
                .getAsJsonObject();
        origin.ifPresent(file -> {
            JsonArray parts = new JsonArray();
            List.of(file.path().toString(), file.kind().name(), file.digest()).forEach(parts::add);
            root.add(ORIGIN, parts);
        });
        return root.toString();
    }

    boolean isSameWork(Draft other) {
        return origin.equals(other.origin) && exploration.isSameWork(other.exploration);
    }

    /** The name of its file, or else its title, or else how its text begins. */
    String name() {
        Source source = exploration.source();
        String text =
                source instanceof Source.Pair pair ? pair.a() + "\n" + pair.b() : ((Source.SingleText) source).text();
        String words = exploration.title().isBlank() ? text.strip().replaceAll("\\s+", " ") : exploration.title();
        return origin.map(OpenFile::name).orElse("“" + MathText.of(words).capped(LONGEST_NAME) + "”");
    }
}
