package splinterview.cli.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import splinterview.cli.console.Failure;
import splinterview.engine.guide.Guide;

/** The flags that guide the interpolants. Each overrides what the file says, and a repeated one adds to its list. */
public final class GuideOptions {
    public enum Mode {
        NONE,
        AUTO
    }

    @Option(names = "--only", paramLabel = "TERMS", description = "Depend only on these terms, such as 'j - 2i, n'.")
    private @Nullable List<String> only;

    @Option(names = "--forbid", paramLabel = "X,Y", description = "Do not mention these variables.")
    private @Nullable List<String> forbid;

    @Option(
            names = "--ignore",
            paramLabel = "ITEMS",
            description = "Do not use these: names of assertions or parts, 'line 7', or conjuncts such as 'i < 100'.")
    private @Nullable List<String> ignore;

    @Option(
            names = "--guide",
            paramLabel = "NAME",
            description =
                    "auto prefers facts that hold at every turn of a loop; none is the default, except for verify.")
    private @Nullable Mode mode;

    @Option(
            names = "--versions",
            paramLabel = "X=Y,...",
            description = "Correct the grouping of versions: 'old=i' makes the variable old a version of i.")
    private List<String> versions = List.of();

    Guide over(Guide file) {
        return file.withOnly(only == null ? file.only() : items(only))
                .withForbid(forbid == null ? file.forbid() : items(forbid))
                .withIgnore(ignore == null ? file.ignore() : items(ignore))
                .withAuto(mode == null ? file.auto() : mode == Mode.AUTO)
                .withVersions(corrected(file.versions()));
    }

    private static List<String> items(List<String> lists) {
        return lists.stream().flatMap(list -> Guide.split(list).stream()).toList();
    }

    private Map<String, String> corrected(Map<String, String> file) {
        Map<String, String> all = new HashMap<>(file);
        for (String item : items(versions)) {
            String[] sides = item.replace("|", "").split("\\s*=\\s*", -1);
            if (sides.length != 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
                throw Failure.badInput("--versions `" + item + "`: write a variable and its group, such as old=i");
            }
            all.put(sides[0], sides[1]);
        }
        return all;
    }
}
