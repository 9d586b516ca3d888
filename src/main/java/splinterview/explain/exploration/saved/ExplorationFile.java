package splinterview.explain.exploration.saved;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import splinterview.explain.Json;

/** The file of a saved exploration: JSON with a version number. Every release reads every earlier version. */
public final class ExplorationFile {
    public static final String EXTENSION = ".splinterview";

    static final String FORMAT = "splinterview-exploration";
    static final int VERSION = 3;

    private static final Pattern OPENING = Pattern.compile("\\s*\\{\\s*(\"|$)");
    private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

    private ExplorationFile() {}

    /** Whether a text begins as a saved exploration does, and no problem file can. */
    public static boolean recognises(String text) {
        return OPENING.matcher(text).lookingAt();
    }

    public static String write(SavedExploration saved) {
        return Json.write(new ExplorationWriter(saved).write());
    }

    /**
     * Reads a file's text. Members that this release does not know are passed over.
     *
     * @throws DamagedFile if it is no saved exploration, is damaged, or has a later version
     */
    public static SavedExploration read(String text) {
        JsonField root = new JsonField(parse(text), "");
        if (!root.optional("format").map(JsonField::string).orElse("").equals(FORMAT)) {
            throw new DamagedFile("this JSON file is not a saved exploration: its format is not “" + FORMAT + "”");
        }
        int version = root.required("version").atLeast(1);
        if (version > VERSION) {
            throw new DamagedFile(
                    "this exploration was saved in version " + version + " of the format, and this release"
                            + " reads up to version " + VERSION + "; open it with a newer Splinterview");
        }
        return new ExplorationReader().read(root);
    }

    private static JsonElement parse(String text) {
        try {
            // Not a constant, as recognises must not load Gson: every run of the command line calls it.
            Gson gson = new GsonBuilder().setStrictness(Strictness.STRICT).create();
            JsonElement root = gson.fromJson(text, JsonElement.class);
            if (root == null) {
                throw new DamagedFile("the saved exploration is empty");
            }
            return root;
        } catch (JsonParseException malformed) {
            String message = String.valueOf(malformed.getMessage());
            Matcher position = POSITION.matcher(message);
            String place = position.find() ? " at line " + position.group(1) + ", column " + position.group(2) : "";
            String cause = message.contains("End of input") ? "it ends too early" : "this is not JSON";
            throw new DamagedFile("the saved exploration is damaged" + place + ": " + cause);
        }
    }
}
