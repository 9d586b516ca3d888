package splinterview.explain;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes JSON from maps, lists, strings, numbers and Booleans. A member whose value is null is left out. */
public final class Json {
    private Json() {}

    /** An object with these members, each name before its value. It keeps their order, and takes more. */
    public static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            object.put(String.valueOf(members[i]), members[i + 1]);
        }
        return object;
    }

    /** The text of a whole file. */
    public static String write(Map<String, ?> root) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(root) + "\n";
    }
}
