package splinterview.syntax.smtlib;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import splinterview.syntax.SourceText;
import splinterview.syntax.source.GuideHeaders;

/** The options of a script: {@code set-option} and {@code get-option}. */
final class ScriptOptions {
    /** The values at the start, of the options that have an effect or that the standard gives a number. */
    private static final Map<String, String> DEFAULTS = Map.of(
            ":regular-output-channel", "\"stdout\"",
            ":diagnostic-output-channel", "\"stderr\"",
            ":random-seed", "0",
            ":reproducible-resource-limit", "0",
            ":verbosity", "0",
            ":only", "\"\"",
            ":forbid", "\"\"",
            ":ignore", "\"\"",
            ":guide", "none");

    /** The standard's switches. Models, cores and interpolants are given whether they were asked for or not. */
    private static final Pattern SWITCH =
            Pattern.compile(":(print-success|global-declarations|interactive-mode|incremental|produce-.*)");

    /** Clients set these for other solvers, and stop unless the reply is {@code success}. None changes a verdict. */
    private static final Pattern TUNING = Pattern.compile(
            ":(.*[.].*|.*(interpol|proof|model|core|seed|simplif|verbos|timeout|limit).*|global-decls|smtlib2[-_]compliant"
                    + "|auto[-_]config|expand-definitions|print-.*|relevancy|inline-.*|well[-_]sorted[-_]check|type[-_]check)");

    private final Map<String, String> written = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();
    private final @Nullable Unlisted forced;
    private Unlisted unlisted = Unlisted.BACKGROUND;

    /** With the rule that the command line gave, which the script cannot change; or null. */
    ScriptOptions(@Nullable Unlisted forced) {
        this.forced = forced;
    }

    /** False if the option, or this value of it, is not supported. */
    boolean set(SourceText source, Sexp keyword, Sexp value) {
        String option = keyword.text();
        String text = text(source, value);
        if (option.equals(":unlisted")) {
            unlisted =
                    Unlisted.valueOf(choice(source, value, "background", "last").toUpperCase(Locale.ROOT));
            return true;
        }
        if (option.equals(":guide")) {
            choice(source, value, "none", "auto");
        }
        boolean file = option.equals(":regular-output-channel") && !text.equals("stdout") && !text.equals("stderr");
        if (file
                || !(DEFAULTS.containsKey(option)
                        || SWITCH.matcher(option).matches()
                        || TUNING.matcher(option).matches())) {
            return false;
        }
        written.put(option, source.text(value));
        values.put(option.equals(":global-decls") ? ":global-declarations" : option, text);
        return true;
    }

    private static String choice(SourceText source, Sexp value, String... choices) {
        if (!List.of(choices).contains(value.text())) {
            throw source.about(value, "is no value of this option", "write " + String.join(" or ", choices));
        }
        return value.text();
    }

    /** A string or a symbol without its quotes, or the items of a list, one on each line. */
    private static String text(SourceText source, Sexp value) {
        return !value.isList()
                ? value.text().replace("\"\"", "\"")
                : value.items().stream()
                        .map(item -> item.isList() ? source.text(item) : item.text())
                        .collect(Collectors.joining("\n"));
    }

    /** The response to {@code get-option}. */
    String get(String option) {
        if (option.equals(":unlisted")) {
            return unlisted().name().toLowerCase(Locale.ROOT);
        }
        String unset = SWITCH.matcher(option).matches() ? "false" : DEFAULTS.getOrDefault(option, "unsupported");
        return written.getOrDefault(option, unset);
    }

    /** Forgets all but {@code :unlisted}, which says whose dialect the script is in. */
    void reset() {
        written.clear();
        values.clear();
    }

    boolean printsSuccess() {
        return value(":print-success").equals("true");
    }

    boolean keepsDeclarations() {
        return value(":global-declarations").equals("true");
    }

    boolean printsToStandardError() {
        return value(":regular-output-channel").equals("stderr");
    }

    Unlisted unlisted() {
        return forced == null ? unlisted : forced;
    }

    GuideHeaders guides() {
        return new GuideHeaders(value(":only"), value(":forbid"), value(":ignore"), value(":guide"));
    }

    private String value(String option) {
        return values.getOrDefault(option, "");
    }
}
