package splinterview.ui.guide;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import splinterview.engine.guide.Guide;
import splinterview.syntax.MathText;
import splinterview.ui.model.Workspace;

/** One entry of a guide, which can be put in force or taken out. */
public record GuideItem(Kind kind, String text) {
    private static final int LONGEST_COMMAND = 50;

    /** The lists of a {@link Guide}. */
    public enum Kind {
        ONLY(Guide::only, Guide::withOnly),
        FORBID(Guide::forbid, Guide::withForbid),
        IGNORE(Guide::ignore, Guide::withIgnore);

        @SuppressWarnings("ImmutableEnumChecker") // Method references have no state.
        final Function<Guide, List<String>> read;

        @SuppressWarnings("ImmutableEnumChecker")
        final BiFunction<Guide, List<String>, Guide> write;

        Kind(Function<Guide, List<String>> read, BiFunction<Guide, List<String>, Guide> write) {
            this.read = read;
            this.write = write;
        }

        /** As the flag and the header spell it. */
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static List<GuideItem> of(Guide guide) {
        return Stream.of(Kind.values())
                .flatMap(kind -> kind.read.apply(guide).stream().map(text -> new GuideItem(kind, text)))
                .toList();
    }

    public void putInForce(Workspace workspace) {
        Guide guide = workspace.exploration().guide();
        workspace.guide(kind.write.apply(
                guide,
                Stream.concat(kind.read.apply(guide).stream(), Stream.of(text)).toList()));
    }

    /** As a button or a menu offers it. */
    public String command() {
        return kind.name().charAt(0) + kind.word().substring(1) + " "
                + MathText.of(text).capped(LONGEST_COMMAND);
    }

    public Guide removedFrom(Guide guide) {
        return kind.write.apply(
                guide,
                kind.read.apply(guide).stream()
                        .filter(other -> !other.equals(text))
                        .toList());
    }

    @Override
    public String toString() {
        return kind.word() + " " + text;
    }
}
