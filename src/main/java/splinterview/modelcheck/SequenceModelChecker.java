package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import splinterview.engine.Answer;
import splinterview.engine.AutomaticGuide.GuidedInterpolant;
import splinterview.engine.QueryResult;
import splinterview.engine.QuerySolver;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.engine.versions.CutComparison;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.modelcheck.inference.FactFinder;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.modelcheck.inference.InvariantShortener;
import splinterview.modelcheck.inference.NeededFacts;
import splinterview.modelcheck.system.ContractedSystem;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.Subformulas;
import splinterview.search.Steering;
import splinterview.syntax.source.ParsedQuery;

/**
 * The rounds of model checking. Round k interpolates init, k steps and bad, and conjoins interpolant j to frame j. So
 * frame j holds the states reached in exactly j steps, has no bad state, and leads into frame j + 1. Once a frame is
 * covered by those before it, their union is an inductive invariant.
 */
final class SequenceModelChecker {
    private final ContractedSystem contraction;
    private final QuerySolver solver;

    private final Budget budget;
    private final Unrolling unrolling;
    private final UnrollingGuide restriction;
    private final FactFinder finder;
    private final boolean guided;
    private final NeededFacts needed;
    private final List<StateSet> frames = new ArrayList<>();

    /** The last round's interpolants without the guide's facts. */
    private List<StateSet> ownInterpolants = List.of();

    /** The frames that have changed since they were last found to have a new state. */
    private final BitSet changed = new BitSet();

    private Optional<QueryResult> unfinished = Optional.empty();

    /** The finder is used only if the guide is automatic and restricts nothing, as its facts would break a restriction. */
    SequenceModelChecker(
            ContractedSystem contraction, SolverSettings settings, Guide guide, FactFinder finder, Budget budget) {
        this.contraction = contraction;
        this.solver = new QuerySolver(settings.withSteering(Steering.NONE), Guide.NONE, AutoGuide::interpolants);
        this.guided = guide.auto() && guide.withAuto(false).isEmpty();
        this.budget = budget;
        this.unrolling = new Unrolling(contraction.system(), budget);
        this.finder = finder;
        this.restriction = new UnrollingGuide(
                guide, unrolling, contraction.system().locations().size(), budget);
        this.needed = new NeededFacts(contraction.commands(), finder::at, budget);
    }

    /** The trace with no state, if a transition leads straight from the entry to the error. */
    Optional<List<State>> immediateTrace() {
        return Optional.of(List.<State>of())
                .filter(empty -> contraction.system().isCounterexample(empty, budget));
    }

    /** Throws {@link LimitReached} if the unrolling gets neither interpolants nor a model. */
    Round nextRound() {
        int depth = frames.size();
        ParsedQuery query = ParsedQuery.of(unrolling.query(depth));
        if (guided) {
            finder.strengthen(depth, ownInterpolants, budget);
        }
        Optional<QueryResult> solved = finder.isSufficient() ? Optional.empty() : Optional.of(interpolate(query));
        if (solved.isPresent() && !solved.get().isComplete()) {
            return new Round(depth, solved.get(), List.of(), List.of(), facts(), OptionalInt.empty());
        }
        List<Formula> own = solved.map(QueryResult::interpolants).orElse(Collections.nCopies(depth + 1, Formula.TRUE));
        ownInterpolants = IntStream.rangeClosed(0, depth)
                .mapToObj(cut -> unrolling.decode(cut, own.get(cut)))
                .toList();
        findNeededFacts(depth);
        List<StateSet> interpolants =
                ownInterpolants.stream().map(this::withFacts).toList();
        for (int cut = 0; cut <= depth; cut++) {
            conjoin(cut, interpolants.get(cut));
        }
        QueryResult sequence = solved.filter(plain -> plain.query().equals(query.query()))
                .orElseGet(() -> solver.guided(query, encoded(interpolants)));
        return new Round(depth, sequence, interpolants, List.copyOf(frames), facts(), closingFrame());
    }

    /** Interpolants of the unrolling with the guide's facts assumed, or else a model of the unrolling itself. */
    private QueryResult interpolate(ParsedQuery query) {
        StateSet facts = finder.states();
        ParsedQuery assumed = ParsedQuery.of(AutoGuide.assuming(
                query.query(),
                cut -> Formula.and(unrolling.locations(cut).stream()
                        .map(location -> unrolling.encode(cut, location, facts.at(location)))
                        .toList())));
        QueryResult solved =
                solver.with(solver.settings(), restriction.on(assumed, budget)).solve(assumed, budget);
        boolean plain = assumed.query().equals(query.query());
        if (solved.last() instanceof Answer.Satisfiable found && !plain) {
            return solver.satisfiable(
                    query, found.model(), solved.cuts().get(0).method(budget).strategy(), budget);
        }
        if (solved.isComplete() || solved.last() instanceof Answer.Satisfiable) {
            return solved;
        }
        unfinished = Optional.of(solved).filter(any -> plain);
        throw new LimitReached(
                solved.last() instanceof Answer.Unsound unsound
                        ? "the paper's rules gave no interpolant: " + unsound.message()
                        : ((Answer.Unknown) solved.last()).reason());
    }

    /** The unrolling that got neither interpolants nor a model, if that is what ended the rounds. */
    Optional<QueryResult> unfinished() {
        return unfinished;
    }

    /** Each interpolant must lead into the next, and the last must exclude the bad states, with the needed facts alone. */
    private void findNeededFacts(int depth) {
        for (int cut = depth; cut >= 0; cut--) {
            for (GuardedCommand command : contraction.commands()) {
                if (unrolling.locations(cut).contains(command.from())
                        && command.to().equals(Location.ERROR) == (cut == depth)
                        && !finder.at(command.from()).isEmpty()) {
                    Formula next = cut == depth
                            ? Formula.FALSE
                            : ownInterpolants.get(cut + 1).at(command.to());
                    needed.refute(
                            command.from(),
                            Formula.and(ownInterpolants.get(cut).at(command.from()), command.leaves(next, budget)));
                }
            }
        }
    }

    private Map<Location, List<InductiveFact>> facts() {
        Map<Location, List<InductiveFact>> facts = new LinkedHashMap<>();
        contraction.system().locations().forEach(location -> facts.put(location, needed.at(location)));
        return Collections.unmodifiableMap(facts);
    }

    private StateSet withFacts(StateSet states) {
        return StateSet.of(
                states.formulas().keySet(),
                location -> Subformulas.flatAnd(InductiveFact.conjunction(needed.at(location)), states.at(location)));
    }

    private List<GuidedInterpolant> encoded(List<StateSet> interpolants) {
        List<GuidedInterpolant> found = new ArrayList<>();
        for (int cut = 0; cut < interpolants.size(); cut++) {
            List<Formula> facts = new ArrayList<>();
            for (Location location : unrolling.locations(cut)) {
                for (InductiveFact fact : needed.at(location)) {
                    facts.add(unrolling.encode(cut, location, fact.formula()));
                }
            }
            found.add(new GuidedInterpolant(unrolling.encode(cut, interpolants.get(cut)::at), facts));
        }
        return found;
    }

    private void conjoin(int cut, StateSet interpolant) {
        if (cut == frames.size()) {
            frames.add(StateSet.of(
                    interpolant.formulas().keySet(),
                    location -> needed.at(location).isEmpty()
                            ? interpolant.at(location)
                            : Simplifier.simplify(interpolant.at(location), budget)));
            changed.set(cut);
            return;
        }
        StateSet old = frames.get(cut);
        StateSet frame = StateSet.of(old.formulas().keySet(), location -> {
            Formula before = old.at(location);
            boolean known = Subformulas.conjuncts(before).containsAll(Subformulas.conjuncts(interpolant.at(location)));
            return known ? before : Simplifier.simplify(Subformulas.flatAnd(before, interpolant.at(location)), budget);
        });
        if (!frame.equals(old)) {
            frames.set(cut, frame);
            changed.set(cut);
        }
    }

    /** Frames only shrink, so one that had a new state and has not changed still has it. */
    private OptionalInt closingFrame() {
        OptionalInt closing = changed.stream().filter(this::isCovered).findFirst();
        changed.clear();
        return closing;
    }

    private boolean isCovered(int cut) {
        return frames.get(cut).formulas().entrySet().stream()
                .allMatch(states -> CutComparison.isCovered(states.getValue(), before(cut, states.getKey()), budget));
    }

    private List<Formula> before(int cut, Location location) {
        return frames.subList(0, cut).stream().map(frame -> frame.at(location)).toList();
    }

    /** The union of the frames before the one that closes, or just the needed facts if they suffice, shortened. */
    StateSet invariant(Round closed) {
        List<Location> locations = contraction.system().locations();
        if (finder.isSufficient()) {
            contraction.commands().stream()
                    .filter(command -> command.to().equals(Location.ERROR))
                    .forEach(bad -> needed.refute(bad.from(), bad.guard()));
        }
        StateSet invariant = StateSet.of(
                locations,
                location -> finder.isSufficient()
                        ? InductiveFact.conjunction(needed.at(location))
                        : Formula.or(before(closed.closedAt().orElseThrow(), location)));
        return InvariantShortener.shorten(invariant, contraction.commands(), budget);
    }

    /** The counterexample that the round found, if any. */
    Optional<List<State>> trace(Round round) {
        return round.sequence().last() instanceof Answer.Satisfiable found
                ? Optional.of(unrolling.trace(round.depth(), found.model()))
                : Optional.empty();
    }
}
