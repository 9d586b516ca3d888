package splinterview.engine.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What the interpolants may talk about. A guide is immutable text, which is read against each query that it is used on.
 *
 * <p>Terms and formulas are written as in a problem file, or in SMT-LIB. A name without its version, such as {@code i}
 * for {@code i0}, {@code i_1} or {@code i@2}, stands at each cut for the versions that are shared there.
 */
public final class Guide {
    /** Leaves the interpolants free. */
    public static final Guide NONE = new Guide(List.of(), List.of(), List.of(), false, Map.of());

    private final List<String> only;
    private final List<String> forbid;
    private final List<String> ignore;
    private final boolean auto;
    private final Map<String, String> versions;

    private Guide(
            List<String> only, List<String> forbid, List<String> ignore, boolean auto, Map<String, String> versions) {
        this.only = cleaned(only);
        this.forbid = cleaned(forbid);
        this.ignore = cleaned(ignore);
        this.auto = auto;
        this.versions = Collections.unmodifiableMap(new TreeMap<>(versions));
    }

    private static List<String> cleaned(List<String> items) {
        if (items.isEmpty()) {
            return List.of();
        }
        return items.stream()
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
    }

    /** The items of a list such as {@code j - 2i, max(m, n)}: it is cut at commas and line ends outside brackets and quotes. */
    public static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            if (quoted && c == '\\') {
                i++;
            } else if (quoted || c == '"') {
                quoted ^= c == '"';
            } else if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0) {
                depth--;
            } else if ((c == ',' || c == '\n') && depth <= 0) {
                items.add(list.substring(start, i));
                start = i + 1;
            }
        }
        items.add(list.substring(start));
        return cleaned(items);
    }

    /** The terms, such as {@code j - 2i} or {@code x mod 4}, that the interpolants may depend on; empty for any. */
    public List<String> only() {
        return only;
    }

    /** The variables that the interpolants must not mention. */
    public List<String> forbid() {
        return forbid;
    }

    /**
     * What the proof must not use. Each item is the name of an assertion or a part, {@code line 7}, a conjunct such as
     * {@code i < 100}, or a conjunct of one part, such as {@code step2: i1 < 100}.
     */
    public List<String> ignore() {
        return ignore;
    }

    /** Whether facts that hold at every turn of a repeated step are preferred. */
    public boolean auto() {
        return auto;
    }

    /** Corrections to the guessed grouping: for the name of a variable, the name that it is a version of. */
    public Map<String, String> versions() {
        return versions;
    }

    /** Whether it leaves the interpolants free. */
    public boolean isEmpty() {
        return only.isEmpty() && forbid.isEmpty() && ignore.isEmpty() && !auto;
    }

    /** A copy with these corrections to the {@linkplain #versions grouping}. */
    public Guide withVersions(Map<String, String> versions) {
        return new Guide(only, forbid, ignore, auto, versions);
    }

    /** A copy with these terms for {@link #only}. */
    public Guide withOnly(List<String> terms) {
        return new Guide(terms, forbid, ignore, auto, versions);
    }

    /** A copy with these variables for {@link #forbid}. */
    public Guide withForbid(List<String> variables) {
        return new Guide(only, variables, ignore, auto, versions);
    }

    /** A copy with these items for {@link #ignore}. */
    public Guide withIgnore(List<String> items) {
        return new Guide(only, forbid, items, auto, versions);
    }

    /** A copy with the {@linkplain #auto automatic guide} on or off. */
    public Guide withAuto(boolean auto) {
        return new Guide(only, forbid, ignore, auto, versions);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Guide that
                && only.equals(that.only)
                && forbid.equals(that.forbid)
                && ignore.equals(that.ignore)
                && auto == that.auto
                && versions.equals(that.versions);
    }

    @Override
    public int hashCode() {
        return Objects.hash(only, forbid, ignore, auto, versions);
    }

    /** Such as "only j - 2i; forbid n", or "none". */
    @Override
    public String toString() {
        List<String> clauses = new ArrayList<>();
        describe("only", only, clauses);
        describe("forbid", forbid, clauses);
        describe("ignore", ignore, clauses);
        if (auto) {
            clauses.add("auto");
        }
        return clauses.isEmpty() ? "none" : String.join("; ", clauses);
    }

    private static void describe(String word, List<String> items, List<String> clauses) {
        if (!items.isEmpty()) {
            clauses.add(word + " " + String.join(", ", items));
        }
    }
}
