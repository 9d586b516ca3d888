package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import splinterview.engine.AutomaticGuide;
import splinterview.engine.AutomaticGuide.GuidedInterpolant;
import splinterview.engine.QueryResult;
import splinterview.engine.QuerySolver;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.engine.versions.Versions;
import splinterview.interpolation.simplify.CeilingElimination;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.modelcheck.inference.FactFinder;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.modelcheck.inference.NeededFacts;
import splinterview.modelcheck.system.ContractedSystem;
import splinterview.modelcheck.system.ControlSplit;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.Subformulas;
import splinterview.syntax.source.ParsedQuery;

/**
 * Interpolates a sequence so as to prefer what holds at every turn of its loop. The sequence is folded into a transition
 * system, which gets a few rounds of model checking. If they find an invariant, it is the interpolant at every cut.
 * Otherwise the inductive facts that they found are assumed, and each interpolant keeps those that it needs.
 */
public final class AutoGuide {
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_VARIABLES = 400;
    private static final long ROUND_TICKS = 3_000_000;
    private static final long TICKS = 12_000_000;

    /** Facts that are inductive along the sequence, for each cut, and whether they refute its last part. */
    private record Found(List<List<InductiveFact>> facts, boolean sufficient) {}

    private final Query query;
    private final SolverSettings settings;
    private final FoldedSequence folded;

    private AutoGuide(Query query, SolverSettings settings, FoldedSequence folded) {
        this.query = query;
        this.settings = settings;
        this.folded = folded;
    }

    /**
     * The {@link AutomaticGuide}. A pair, a tree, and a sequence without versions have no loop, and get no guide. Nor
     * does a sequence on which the guide uses up its ticks, or half of the time.
     */
    public static Optional<List<GuidedInterpolant>> interpolants(
            Query query, Versions versions, SolverSettings settings, Budget budget) {
        boolean sequence = query.cuts() > 1 && !ParsedQuery.of(query).hasFork();
        try {
            return sequence && versions.hasVersions()
                    ? DeepStack.call(() ->
                            new AutoGuide(query, settings, new FoldedSequence(query, versions, budget)).solve(budget))
                    : Optional.empty();
        } catch (LimitReached limit) {
            // The engine goes on without a guide, or else reports the limit.
            return Optional.empty();
        }
    }

    /** The sequence with the facts of each cut asserted in the part after it. */
    static Query assuming(Query sequence, IntFunction<Formula> facts) {
        List<Query.Part> parts = new ArrayList<>(sequence.parts());
        for (int cut = 0; cut < sequence.cuts(); cut++) {
            Query.Part part = parts.get(cut + 1);
            Stream<Assertion> assumed =
                    Subformulas.conjuncts(facts.apply(cut)).stream().map(Assertion::of);
            parts.set(
                    cut + 1,
                    new Query.Part(
                            part.name(),
                            Stream.concat(assumed, part.assertions().stream()).toList(),
                            part.children()));
        }
        return new Query(parts, sequence.background());
    }

    private Optional<List<GuidedInterpolant>> solve(Budget budget) {
        if (folded.variables() > MOST_VARIABLES) {
            return Optional.empty();
        }
        Budget search = budget.firstHalf().part(TICKS);
        Found found = find(folded.asOneLoop(), search);
        if (!found.sufficient()) {
            found = folded.bySteps().map(locations -> find(locations, search)).orElse(found);
        }
        if (found.sufficient()) {
            return Optional.of(answer(found.facts(), Collections.nCopies(query.cuts(), Formula.TRUE), budget));
        }
        return found.facts().stream().allMatch(List::isEmpty) ? Optional.empty() : interpolate(found.facts(), budget);
    }

    private Found find(List<Location> locations, Budget budget) {
        ControlSplit split = new ControlSplit(folded.system(locations), budget);
        ContractedSystem contracted = new ContractedSystem(split.system(), budget);
        FactFinder finder = new FactFinder(contracted, budget);
        Optional<StateSet> invariant = budget.attempt(ROUND_TICKS, part -> invariant(contracted, finder, part))
                .flatMap(Function.identity());
        Map<Location, Formula> inductive =
                new HashMap<>(invariant.orElseGet(finder::states).formulas());
        inductive.put(Location.ERROR, Formula.of(invariant.isEmpty()));
        StateSet states = split.joined(contracted.expand(new StateSet(inductive), budget));

        Map<Formula, InductiveFact.Origin> origins = new HashMap<>();
        for (Location location : contracted.system().locations()) {
            finder.at(location).forEach(fact -> {
                origins.putIfAbsent(fact.formula(), fact.origin());
                origins.putIfAbsent(Simplifier.simplify(fact.formula(), budget), fact.origin());
            });
        }
        List<List<InductiveFact>> facts = new ArrayList<>();
        for (Location location : locations) {
            List<InductiveFact> general = Subformulas.conjuncts(states.at(location)).stream()
                    .map(conjunct ->
                            new InductiveFact(conjunct, origins.getOrDefault(conjunct, InductiveFact.Origin.KEPT)))
                    .toList();
            facts.add(folded.unfold(facts.size(), general, budget));
        }
        return new Found(facts, invariant.isPresent());
    }

    private Optional<StateSet> invariant(ContractedSystem system, FactFinder finder, Budget budget) {
        SequenceModelChecker checker =
                new SequenceModelChecker(system, SolverSettings.DEFAULT, Guide.NONE.withAuto(true), finder, budget);
        if (checker.immediateTrace().isPresent()) {
            return Optional.empty();
        }
        for (int depth = 0; depth < MOST_ROUNDS; depth++) {
            Round round = checker.nextRound();
            if (finder.isSufficient() || round.closedAt().isPresent()) {
                return Optional.of(checker.invariant(round));
            }
            if (checker.trace(round).isPresent()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Interpolates with the facts assumed, and then, from the last cut back, keeps those that the next cut needs. */
    private Optional<List<GuidedInterpolant>> interpolate(List<List<InductiveFact>> facts, Budget budget) {
        Query assumed = assuming(query, cut -> InductiveFact.conjunction(facts.get(cut)));
        QueryResult solved =
                new QuerySolver(settings, Guide.NONE, AutoGuide::interpolants).solve(ParsedQuery.of(assumed), budget);
        if (!solved.isComplete()) {
            return Optional.empty();
        }
        List<Formula> interpolants = solved.interpolants();
        List<List<InductiveFact>> needed = new ArrayList<>(facts);
        Formula next = Formula.FALSE;
        for (int cut = query.cuts() - 1; cut >= 0; cut--) {
            Formula escape = Formula.and(interpolants.get(cut), folded.formula(cut + 1), Formula.not(next));
            needed.set(cut, NeededFacts.minimal(escape, facts.get(cut), budget));
            next = Formula.and(InductiveFact.conjunction(needed.get(cut)), interpolants.get(cut));
        }
        return Optional.of(answer(needed, interpolants, budget));
    }

    private List<GuidedInterpolant> answer(List<List<InductiveFact>> facts, List<Formula> rest, Budget budget) {
        List<GuidedInterpolant> found = new ArrayList<>();
        for (List<InductiveFact> ofCut : facts) {
            List<Formula> written = ofCut.stream()
                    .map(fact -> settings.strides() ? CeilingElimination.of(fact.formula(), budget) : fact.formula())
                    .toList();
            found.add(
                    new GuidedInterpolant(Subformulas.flatAnd(Formula.and(written), rest.get(found.size())), written));
        }
        return found;
    }
}
