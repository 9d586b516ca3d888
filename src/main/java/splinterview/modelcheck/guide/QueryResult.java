package splinterview.modelcheck.guide;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.SolvedQuery;
import splinterview.engine.guide.GuidedQuery;
import splinterview.engine.guide.Refusal;
import splinterview.interpolation.audit.SequenceAudit;
import splinterview.interpolation.audit.Status;
import splinterview.interpolation.simplify.CeilingElimination;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.search.Steering;

/**
 * The answers to a query, in the query's own variables. Cuts count from 0.
 *
 * @param guided how the guide transformed the query
 * @param solved the proofs, which are those of the transformed query
 * @param answers one for each cut, up to the first that is not an interpolant
 * @param facts for each cut, the conjuncts of its interpolant that the automatic guide found; empty without that guide
 * @param refusal why no interpolant obeys the guide; the only answer is then {@link Answer.Unknown}, with its message
 * @param checked whether the interpolants, or the model, were confirmed on the original query
 */
public record QueryResult(
        Query query,
        GuidedQuery guided,
        SolvedQuery solved,
        List<Answer> answers,
        List<List<Formula>> facts,
        Optional<Refusal> refusal,
        boolean checked) {
    /** Whether every cut has an interpolant. */
    public boolean isComplete() {
        return answers.stream().allMatch(Answer.Interpolant.class::isInstance);
    }

    /** One for each cut if the result is complete; else none. */
    public List<Formula> interpolants() {
        return isComplete()
                ? answers.stream()
                        .map(answer -> ((Answer.Interpolant) answer).formula())
                        .toList()
                : List.of();
    }

    /** The conjuncts of a cut's interpolant that the automatic guide found. */
    public List<Formula> guideFacts(int cut) {
        return cut < facts.size() ? facts.get(cut) : List.of();
    }

    /** A cut's proof, built on demand, with that cut's answer. Under a guide, its problem is the transformed one. */
    public Solution solution(int cut, Budget budget) {
        Solution proved = solved.solution(cut, budget);
        return proved.answer() instanceof Answer.Unknown ? proved : withAnswer(proved, answers.get(cut));
    }

    /** A solution for each answer. Each is built when it is first read, with no time limit. */
    public List<Solution> solutions() {
        return SolvedQuery.solutions(answers, cut -> solution(cut, Budget.unlimited()));
    }

    /** The pair of a cut's proof, solved again with the user's moves. The other cuts keep their answers. */
    public Solution steered(int cut, Steering steering, Budget budget) {
        Problem pair = solved.solution(cut, budget).run().problem();
        Solution proved = Engine.solve(pair, solved.settings().withSteering(steering), budget);
        return withAnswer(proved, DeepStack.call(() -> restored(proved.answer(), budget)));
    }

    /**
     * The result after an audit of its interpolants on the original query. If one fails, the answer is unknown. The audit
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
        SequenceAudit audit = SequenceAudit.of(query, judged, share);
        if (audit.status() == Status.FAILS) {
            String why = "internal error: the interpolant failed its check: "
                    + audit.trouble().orElseThrow();
            return withAnswers(List.of(new Answer.Unknown(why))).withChecked(false);
        }
        return withChecked(audit.status() == Status.HOLDS);
    }

    private static Solution withAnswer(Solution proved, Answer answer) {
        return new Solution(proved.settings(), proved.run(), proved.annotation(), proved.resolution(), answer);
    }

    /** An answer to the transformed query, in the variables of the original. */
    Answer restored(Answer answer, Budget budget) {
        if (answer instanceof Answer.Interpolant found) {
            Formula formula = guided.restore(found.formula(), budget);
            return new Answer.Interpolant(
                    formula.equals(found.formula()) ? formula : simplified(formula, budget),
                    guided.restore(found.raw(), budget));
        }
        return answer instanceof Answer.Unsound unsound
                ? new Answer.Unsound(guided.restore(unsound.candidate(), budget), unsound.message())
                : answer;
    }

    private Formula simplified(Formula formula, Budget budget) {
        Settings settings = solved.settings();
        Formula simple =
                settings.system() == InterpolationSystem.PAPER ? formula : Simplifier.simplify(formula, budget);
        return settings.strides() ? CeilingElimination.of(simple, budget) : simple;
    }

    QueryResult withAnswers(List<Answer> others) {
        return new QueryResult(query, guided, solved, List.copyOf(others), facts, refusal, checked);
    }

    QueryResult refused(Refusal why) {
        List<Answer> unknown = List.of(new Answer.Unknown(why.message()));
        return new QueryResult(query, guided, solved, unknown, List.of(), Optional.of(why), false);
    }

    QueryResult withChecked(boolean confirmed) {
        return new QueryResult(query, guided, solved, answers, facts, refusal, confirmed);
    }
}
