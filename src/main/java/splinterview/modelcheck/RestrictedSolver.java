package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import splinterview.engine.Answer;
import splinterview.engine.Settings;
import splinterview.engine.SolvedQuery;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuideError;
import splinterview.engine.guide.GuidedQuery;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Query;

/** Interpolates unrollings under the {@code only}, {@code forbid} and {@code ignore} of a guide. */
final class RestrictedSolver {
    private final Settings settings;
    private final Guide guide;
    private final Unrolling unrolling;

    /** Throws a {@link GuideError} if the guide names what the system lacks. */
    RestrictedSolver(Settings settings, Guide guide, Unrolling unrolling, int locations, Budget budget) {
        this.settings = settings;
        this.guide = guide.withAuto(false);
        this.unrolling = unrolling;
        if (!this.guide.isEmpty()) {
            Query longest = unrolling.query(locations + 1);
            GuidedQuery.of(longest, guide.withVersions(unrolling.programVariables()), Map.of(), budget);
        }
    }

    /** Interpolants or a model. Throws {@link LimitReached} if there is neither, also if the guide is why. */
    SolvedQuery solve(Query query, Budget budget) {
        if (guide.isEmpty()) {
            return answered(query, budget);
        }
        GuidedQuery restricted = GuidedQuery.of(query, applicable(query, budget), Map.of(), budget);
        SolvedQuery solved = answered(restricted.query(), budget);
        if (!restricted.isTransformed()) {
            return solved;
        }
        if (solved.answers().get(solved.answers().size() - 1) instanceof Answer.Satisfiable found) {
            SolvedQuery plain = answered(query, budget);
            if (plain.isComplete()) {
                throw new LimitReached(restricted.refusal(found.model(), budget).message());
            }
            return plain;
        }
        return SolvedQuery.of(
                query,
                settings,
                solved.interpolants().stream()
                        .map(interpolant -> Simplifier.simplify(restricted.restore(interpolant, budget), budget))
                        .toList());
    }

    private SolvedQuery answered(Query query, Budget budget) {
        SolvedQuery solved = SolvedQuery.solve(query, settings, budget);
        Answer last = solved.answers().get(solved.answers().size() - 1);
        if (last instanceof Answer.Unknown unknown) {
            throw new LimitReached(unknown.reason());
        }
        if (last instanceof Answer.Unsound unsound) {
            throw new LimitReached("the paper's rules gave no interpolant: " + unsound.message());
        }
        return solved;
    }

    /** The items that mean something in an unrolling, which may be too short for some. The location is always allowed. */
    private Guide applicable(Query query, Budget budget) {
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
            List<String> items, Function<List<String>, Guide> as, Query query, Budget budget) {
        List<String> readable = new ArrayList<>();
        for (String item : items) {
            try {
                GuidedQuery.of(query, as.apply(List.of(item)), Map.of(), budget);
                readable.add(item);
            } catch (GuideError absent) {
                // A longer unrolling has it, as the constructor has seen.
            }
        }
        return readable;
    }
}
