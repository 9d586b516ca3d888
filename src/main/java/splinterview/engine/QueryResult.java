package splinterview.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuidedQuery;
import splinterview.engine.guide.Refusal;
import splinterview.interpolation.audit.SequenceAudit;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Query;

/**
 * The results at the cuts of a pair, a sequence or a tree. The interpolants are inductive. Cuts count from 0, and any
 * number of threads may use an instance.
 *
 * @param solver what gave it
 * @param cuts up to the first whose answer is not an interpolant
 * @param refusal why no interpolant obeys the guide; the only answer is then {@link Answer.Unknown}, with its message
 * @param checked whether the interpolants, or the model, were confirmed on the user's query
 */
public record QueryResult(
        QuerySolver solver, GuidedQuery guided, List<CutResult> cuts, Optional<Refusal> refusal, boolean checked) {
    /** As the user gave it. */
    public Query query() {
        return guided.original().query();
    }

    public List<Answer> answers() {
        return cuts.stream().map(CutResult::answer).toList();
    }

    /** The answer that says how the query ended. */
    public Answer last() {
        return cuts.get(cuts.size() - 1).answer();
    }

    /** Whether every cut has an interpolant. */
    public boolean isComplete() {
        return last() instanceof Answer.Interpolant;
    }

    /** One for each cut if the result is complete; else none. */
    public List<Formula> interpolants() {
        return isComplete() ? cuts.stream().map(CutResult::interpolant).toList() : List.of();
    }

    /** The same query under other settings and another guide. The search of a pair is reused if it would be repeated. */
    public QueryResult under(SolverSettings settings, Guide guide, Budget budget) {
        return solver.with(settings, guide).solve(guided.original(), cuts.get(0).kept(), budget);
    }

    /** The same under another system. */
    public QueryResult under(InterpolationSystem system, Budget budget) {
        return under(solver.settings().withSystem(system), solver.guide(), budget);
    }

    /**
     * The same answers with the proofs that the second version of saved explorations has for a guide's interpolants.
     * There the last cut's proof refutes the root, and does not confirm its answer.
     */
    public QueryResult asSavedInVersion2(boolean unrestricted) {
        GuidedQuery proved = unrestricted ? GuidedQuery.unguided(guided.original()) : guided;
        List<AutomaticGuide.GuidedInterpolant> found = cuts.stream()
                .map(cut -> new AutomaticGuide.GuidedInterpolant(cut.interpolant(), cut.guideFacts()))
                .toList();
        return new QueryResult(
                solver,
                proved,
                StepwiseInterpolator.confirming(proved, found, solver.settings(), true),
                refusal,
                checked);
    }

    /**
     * The result after an audit of its interpolants on the user's query. If one fails, the answer is unknown. The audit
     * leaves an eighth of the time for printing.
     *
     * @param readBack gives the formula to judge in place of an interpolant, such as what its printed form means
     */
    public QueryResult audited(BiFunction<Formula, Budget, Formula> readBack, Budget budget) {
        if (!isComplete()) {
            return this;
        }
        Budget share = budget.allButReserve();
        List<Formula> judged;
        try {
            judged = interpolants().stream()
                    .map(formula -> readBack.apply(formula, share))
                    .toList();
        } catch (LimitReached limit) {
            return withChecked(false);
        }
        if (checked && judged.equals(interpolants())) {
            return this;
        }
        SequenceAudit audit = SequenceAudit.of(query(), judged, share);
        if (audit.status() == Status.FAILS) {
            return solver.stopped(
                    guided.original(),
                    "internal error: the interpolant failed its check: "
                            + audit.trouble().orElseThrow());
        }
        return withChecked(audit.status() == Status.HOLDS);
    }

    QueryResult withChecked(boolean confirmed) {
        return new QueryResult(solver, guided, cuts, refusal, confirmed);
    }
}
