package splinterview.modelcheck.guide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.engine.Answer;
import splinterview.engine.Settings;
import splinterview.engine.SolvedQuery;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuidedQuery;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Query;
import splinterview.modelcheck.AutoGuide;
import splinterview.modelcheck.GuidedSequence;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.proof.InvalidProof;
import splinterview.solver.Satisfiability;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.source.GuideHeaders;

/**
 * Solves a query under a guide, and checks the answer against the query itself. A model is always tested. Interpolants
 * are audited if a guide changed the query, or on request; if the audit refutes one, the answer is unknown.
 *
 * @param names the assertions that each name in the guide's {@code ignore} stands for, besides the names of the parts
 * @param check whether to audit unguided interpolants too
 * @param inOrder whether to use {@link SolvedQuery#solveInOrder}
 */
public record QuerySolver(
        Settings settings, Guide guide, Map<String, List<Assertion>> names, boolean check, boolean inOrder) {
    /** With no guide and no audit. */
    public QuerySolver(Settings settings) {
        this(settings, Guide.NONE, Map.of(), false, false);
    }

    public QuerySolver withSettings(Settings settings) {
        return new QuerySolver(settings, guide, names, check, inOrder);
    }

    public QuerySolver withGuide(Guide guide) {
        return new QuerySolver(settings, guide, names, check, inOrder);
    }

    public QuerySolver withNames(Map<String, List<Assertion>> names) {
        return new QuerySolver(settings, guide, names, check, inOrder);
    }

    /** With the names of a script's query, and with its guide wherever this one is silent. */
    public QuerySolver withDefaults(Script.QueryCommand asked) {
        GuideHeaders headers = asked.guides();
        Guide merged = guide.withOnly(guide.only().isEmpty() ? Guide.split(headers.only()) : guide.only())
                .withForbid(guide.forbid().isEmpty() ? Guide.split(headers.forbid()) : guide.forbid())
                .withIgnore(guide.ignore().isEmpty() ? Guide.split(headers.ignore()) : guide.ignore())
                .withAuto(guide.auto() || headers.guide().equals("auto"));
        return withGuide(merged).withNames(asked.named());
    }

    public QuerySolver withCheck(boolean check) {
        return new QuerySolver(settings, guide, names, check, inOrder);
    }

    public QuerySolver withInOrder(boolean inOrder) {
        return new QuerySolver(settings, guide, names, check, inOrder);
    }

    /**
     * A limit in the search becomes {@link Answer.Unknown}.
     *
     * @throws splinterview.engine.guide.GuideError if the guide names what the query lacks
     * @throws LimitReached if the budget ends while the guide is applied
     */
    public QueryResult solve(Query query, Budget budget) {
        return DeepStack.call(() -> {
            QueryResult result = unchecked(query, GuidedQuery.of(query, guide, names, budget), budget);
            try {
                return finished(result, budget);
            } catch (LimitReached limit) {
                return result.withAnswers(List.of(new Answer.Unknown(limit.reason())));
            }
        });
    }

    /** The answers to the transformed query. */
    private QueryResult unchecked(Query query, GuidedQuery guided, Budget budget) {
        if (guide.auto() && !guided.hidesVariables()) {
            return automatic(query, guided, budget);
        }
        // The automatic guide finds no loop among the copies of hidden variables, so it gets the query without them.
        if (guide.auto()) {
            Guide ignoring = guide.withOnly(List.of()).withForbid(List.of());
            QueryResult free = automatic(query, GuidedQuery.of(query, ignoring, names, budget), budget.firstHalf());
            if (free.isComplete() && guided.admits(free.interpolants(), budget)) {
                return free;
            }
        }
        SolvedQuery solved = inOrder
                ? SolvedQuery.solveInOrder(guided.query(), settings, budget)
                : SolvedQuery.solve(guided.query(), settings, budget);
        return new QueryResult(query, guided, solved, solved.answers(), List.of(), Optional.empty(), false);
    }

    private QueryResult automatic(Query query, GuidedQuery guided, Budget budget) {
        Versions versions = Versions.guess(guided.query()).withOverrides(guide.versions());
        GuidedSequence sequence = AutoGuide.solve(guided.query(), versions, settings, budget);
        List<List<Formula>> facts = sequence.facts().stream()
                .map(ofCut -> ofCut.stream().map(InductiveFact::formula).toList())
                .toList();
        return new QueryResult(query, guided, sequence.solved(), sequence.answers(), facts, Optional.empty(), false);
    }

    private QueryResult finished(QueryResult result, Budget budget) {
        for (Answer answer : result.answers()) {
            if (answer instanceof Answer.Satisfiable found) {
                return satisfiable(result, found.model(), budget);
            }
        }
        boolean guided = result.guided().isTransformed();
        QueryResult restored = guided
                ? result.withAnswers(result.answers().stream()
                        .map(answer -> result.restored(answer, budget))
                        .toList())
                : result;
        boolean hasFacts = result.facts().stream().anyMatch(ofCut -> !ofCut.isEmpty());
        return check || guided || hasFacts ? restored.audited((interpolant, share) -> interpolant, budget) : restored;
    }

    private static QueryResult satisfiable(QueryResult result, Model found, Budget budget) {
        Query query = result.query();
        Optional<Model> model =
                result.guided().isTransformed() ? Satisfiability.model(query.formula(), budget) : Optional.of(found);
        if (model.isEmpty()) {
            return result.refused(result.guided().refusal(found, budget));
        }
        if (!model.get().satisfies(query.formula(), budget)) {
            throw new InvalidProof("the model does not satisfy the whole query: " + model.get());
        }
        return result.withAnswers(List.of(new Answer.Satisfiable(model.get().over(query.variables()))))
                .withChecked(true);
    }
}
