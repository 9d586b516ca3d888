package splinterview.engine;

import java.util.List;
import java.util.Optional;
import splinterview.engine.AutomaticGuide.GuidedInterpolant;
import splinterview.engine.InterpolationMethod.Source;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuidedQuery;
import splinterview.engine.guide.Refusal;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.proof.InvalidProof;
import splinterview.search.Steering;
import splinterview.solver.Satisfiability;
import splinterview.syntax.source.GuideHeaders;
import splinterview.syntax.source.ParsedQuery;

/**
 * The one route from a query to its result. It applies the guide, solves the cuts, writes the answers in the user's
 * variables, and checks them against the query itself: a model always, and interpolants if a guide had a part in them.
 *
 * @param inOrder whether each cut is proved afresh from the interpolants before it, as in the first version of saved
 *     explorations
 */
public record QuerySolver(SolverSettings settings, Guide guide, AutomaticGuide automatic, boolean inOrder) {
    public QuerySolver(SolverSettings settings, Guide guide, AutomaticGuide automatic) {
        this(settings, guide, automatic, false);
    }

    public QuerySolver with(SolverSettings other, Guide otherGuide) {
        return new QuerySolver(other, otherGuide, automatic, inOrder);
    }

    /** With a script's own guide wherever this one is silent. */
    public QuerySolver withDefaults(GuideHeaders headers) {
        return with(
                settings,
                guide.withOnly(guide.only().isEmpty() ? Guide.split(headers.only()) : guide.only())
                        .withForbid(guide.forbid().isEmpty() ? Guide.split(headers.forbid()) : guide.forbid())
                        .withIgnore(guide.ignore().isEmpty() ? Guide.split(headers.ignore()) : guide.ignore())
                        .withAuto(guide.auto() || headers.guide().equals("auto")));
    }

    /** Decides assertions that have no partition, with no interpolant. */
    public static Outcome decide(List<Assertion> assertions, SolverSettings settings, Budget budget) {
        return Prover.search(new Problem(assertions, List.of()), settings, Optional.empty(), budget)
                .run()
                .outcome();
    }

    public QueryResult solve(ParsedQuery query, Budget budget) {
        return solve(query, Optional.empty(), budget);
    }

    /**
     * A limit never escapes from here: it becomes {@link Answer.Unknown}. The settings' moves count only in a pair.
     *
     * @param earlier a proof whose search a pair reuses if it would repeat it
     * @throws splinterview.engine.guide.GuideError if the guide names what the query lacks
     */
    public QueryResult solve(ParsedQuery query, Optional<CutProof> earlier, Budget budget) {
        try {
            return DeepStack.call(() -> {
                GuidedQuery guided = GuidedQuery.of(query, guide, budget);
                // An elimination has only one result, which leaves the automatic guide nothing to prefer.
                if (!guide.auto() || settings.eliminates()) {
                    return checked(solved(guided, earlier, budget), budget);
                }
                return checked(automatic(guided, earlier, budget), budget);
            });
        } catch (LimitReached limit) {
            return stopped(query, limit.reason());
        }
    }

    private QueryResult solved(GuidedQuery guided, Optional<CutProof> earlier, Budget budget) {
        // In a sequence, the work of one search decides the method, so none is skipped.
        return result(
                guided,
                guided.query().cuts() == 1
                        ? TreeInterpolator.solve(guided, settings, inOrder, earlier, budget)
                        : TreeInterpolator.solve(
                                guided, settings.withSteering(Steering.NONE), inOrder, Optional.empty(), budget));
    }

    /** The automatic guide finds no loop among the copies of hidden variables, so it gets the query without them. */
    private QueryResult automatic(GuidedQuery guided, Optional<CutProof> earlier, Budget budget) {
        if (!guided.hidesVariables()) {
            Versions versions = Versions.guess(guided.query()).withOverrides(guide.versions());
            return automatic
                    .find(guided.query(), versions, settings.withSteering(Steering.NONE), budget)
                    .map(found -> result(guided, StepwiseInterpolator.confirming(guided, found, settings, false)))
                    .orElseGet(() -> solved(guided, earlier, budget));
        }
        GuidedQuery unhidden =
                GuidedQuery.of(guided.original(), guide.withOnly(List.of()).withForbid(List.of()), budget);
        QueryResult free = automatic(unhidden, earlier, budget.firstHalf());
        return free.isComplete() && guided.admits(free.interpolants(), budget) ? free : solved(guided, earlier, budget);
    }

    private QueryResult checked(QueryResult result, Budget budget) {
        GuidedQuery guided = result.guided();
        if (result.last() instanceof Answer.Satisfiable found) {
            return guided.isTransformed()
                    ? refusedOrSatisfiable(result, found.model(), budget)
                    : tested(result, budget);
        }
        if (guided.isTransformed()) {
            result = result(
                    guided,
                    result.cuts().stream()
                            .map(cut -> cut.restored(guided, budget))
                            .toList());
        } else if (result.cuts().get(0).source() != Source.GUIDE) {
            return result;
        }
        return result.audited((interpolant, share) -> interpolant, budget);
    }

    private QueryResult refusedOrSatisfiable(QueryResult result, Model found, Budget budget) {
        GuidedQuery guided = result.guided();
        Optional<Model> model = Satisfiability.model(result.query().formula(), budget);
        if (model.isPresent()) {
            return satisfiable(guided.original(), model.get(), SearchStrategy.FAST, budget);
        }
        Refusal refusal = guided.refusal(found, budget);
        CutResult cut = result.cuts().get(0).refused(new Answer.Unknown(refusal.message()));
        return new QueryResult(this, guided, List.of(cut), Optional.of(refusal), false);
    }

    private QueryResult tested(QueryResult result, Budget budget) {
        Model model = ((Answer.Satisfiable) result.last()).model();
        if (!model.satisfies(result.query().formula(), budget)) {
            throw new InvalidProof("the model does not satisfy the whole query: " + model);
        }
        return result.withChecked(true);
    }

    /** The result of a query for which a search of a related one has found a model. */
    public QueryResult satisfiable(ParsedQuery query, Model model, SearchStrategy strategy, Budget budget) {
        return tested(
                restated(query, new Outcome.Consistent(model.over(query.query().variables())), strategy), budget);
    }

    /** The result of a query that no search has answered. */
    public QueryResult stopped(ParsedQuery query, String reason) {
        return restated(query, new Outcome.Stopped(reason), SearchStrategy.FAST);
    }

    private QueryResult restated(ParsedQuery query, Outcome outcome, SearchStrategy strategy) {
        GuidedQuery unguided = GuidedQuery.unguided(query);
        CutPair pair = new CutPair(unguided, 0, query.query().pair(0), List.of());
        CutProof proof = DeepStack.call(() -> CutResult.read(
                () -> pair,
                Source.PROOF,
                settings,
                Prover.restated(pair.problem(), outcome, strategy),
                Budget.unlimited()));
        return result(unguided, List.of(CutResult.keeping(proof)));
    }

    /** The result of a query for which model checking has found inductive interpolants with the automatic guide. */
    public QueryResult guided(ParsedQuery query, List<GuidedInterpolant> found) {
        GuidedQuery unguided = GuidedQuery.unguided(query);
        return result(unguided, StepwiseInterpolator.confirming(unguided, found, settings, false));
    }

    private QueryResult result(GuidedQuery guided, List<CutResult> cuts) {
        return new QueryResult(this, guided, cuts, Optional.empty(), false);
    }
}
