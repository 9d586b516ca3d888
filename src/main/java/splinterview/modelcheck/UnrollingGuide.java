package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuideError;
import splinterview.engine.guide.GuidedQuery;
import splinterview.limits.Budget;
import splinterview.syntax.source.ParsedQuery;

/** The {@code only}, {@code forbid} and {@code ignore} of a guide over program variables, for each unrolling. */
final class UnrollingGuide {
    private final Guide guide;
    private final Unrolling unrolling;

    /** Throws a {@link GuideError} if the guide names what an unrolling through all locations lacks. */
    UnrollingGuide(Guide guide, Unrolling unrolling, int locations, Budget budget) {
        this.guide = guide.withAuto(false);
        this.unrolling = unrolling;
        if (!this.guide.isEmpty()) {
            ParsedQuery longest = ParsedQuery.of(unrolling.query(locations + 1));
            GuidedQuery.of(longest, guide.withVersions(unrolling.programVariables()), budget);
        }
    }

    /** The items that mean something in an unrolling, which may be too short for some. The location is always allowed. */
    Guide on(ParsedQuery query, Budget budget) {
        if (guide.isEmpty()) {
            return Guide.NONE;
        }
        Guide none = Guide.NONE.withVersions(unrolling.programVariables());
        List<String> only = new ArrayList<>(guide.only());
        if (!only.isEmpty()) {
            only.add(unrolling.counter().name());
        }
        return none.withOnly(readable(only, none::withOnly, query, budget))
                .withForbid(readable(guide.forbid(), none::withForbid, query, budget))
                .withIgnore(readable(guide.ignore(), none::withIgnore, query, budget));
    }

    private static List<String> readable(
            List<String> items, Function<List<String>, Guide> as, ParsedQuery query, Budget budget) {
        List<String> readable = new ArrayList<>();
        for (String item : items) {
            try {
                GuidedQuery.of(query, as.apply(List.of(item)), budget);
                readable.add(item);
            } catch (GuideError absent) {
                // The item names a variable or conjunct of a location that this unrolling does not reach.
            }
        }
        return readable;
    }
}
