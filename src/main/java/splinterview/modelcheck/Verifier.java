package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.engine.versions.Drift;
import splinterview.interpolation.simplify.CeilingElimination;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.modelcheck.inference.FactFinder;
import splinterview.modelcheck.system.ContractedSystem;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.proof.InvalidProof;
import splinterview.syntax.Printer;

/**
 * Verifies a transition system by interpolation-sequence model checking. An instance is immutable.
 *
 * @param settings how each unrolling is proved and interpolated
 * @param guide over the program variables. With {@code auto}, inductive facts are found first, and assumed; {@code only},
 *     {@code forbid} and {@code ignore} take its place.
 * @param mostRounds after so many the result is undecided
 */
public record Verifier(SolverSettings settings, Guide guide, int mostRounds) {
    public static final int DEFAULT_ROUNDS = 200;

    /** How many values of a moving constant the message shows. */
    private static final int QUOTED_ATOMS = 3;

    /** With the automatic guide, or with none. */
    public Verifier(SolverSettings settings, boolean auto, int mostRounds) {
        this(settings, Guide.NONE.withAuto(auto), mostRounds);
    }

    /** With the automatic guide. */
    public Verifier(SolverSettings settings) {
        this(settings, true, DEFAULT_ROUNDS);
    }

    public Verification verify(TransitionSystem system, Budget budget) {
        return verify(system, budget, round -> {});
    }

    /**
     * Tells the listener of each round when it ends, perhaps on another thread, but before this returns. A limit never
     * escapes from here: it becomes {@link Verification.Undecided}.
     *
     * @throws splinterview.engine.guide.GuideError if the guide names what the system lacks
     */
    public Verification verify(TransitionSystem system, Budget budget, Consumer<Round> listener) {
        return DeepStack.call(() -> {
            List<Round> rounds = new ArrayList<>();
            TransitionSystem contracted = system;
            Optional<SequenceModelChecker> checker = Optional.empty();
            Verification.Conclusion conclusion;
            try {
                ContractedSystem contraction = new ContractedSystem(system, budget);
                contracted = contraction.system();
                checker = Optional.of(new SequenceModelChecker(
                        contraction, settings, guide, new FactFinder(contraction, budget), budget));
                conclusion = conclude(system, contraction, checker.get(), budget, listener.andThen(rounds::add))
                        .orElseGet(() -> undecided(rounds, "no answer within " + mostRounds + " rounds"));
            } catch (LimitReached limit) {
                conclusion = undecided(rounds, limit.reason());
            }
            return new Verification(
                    system, contracted, rounds, checker.flatMap(SequenceModelChecker::unfinished), conclusion);
        });
    }

    private Optional<Verification.Conclusion> conclude(
            TransitionSystem system,
            ContractedSystem contraction,
            SequenceModelChecker checker,
            Budget budget,
            Consumer<Round> listener) {
        Optional<List<State>> trace = checker.immediateTrace();
        for (int depth = 0; depth < mostRounds && trace.isEmpty(); depth++) {
            Round round = checker.nextRound();
            listener.accept(round);
            if (round.closedAt().isPresent()) {
                StateSet found = contraction.expand(checker.invariant(round), budget);
                StateSet invariant = settings.strides()
                        ? StateSet.of(system.locations(), location -> CeilingElimination.of(found.at(location), budget))
                        : found;
                if (!system.violations(invariant, budget).isEmpty()) {
                    throw new InvalidProof("the invariant is not inductive, or has a bad state");
                }
                return Optional.of(new Verification.Safe(invariant));
            }
            trace = checker.trace(round);
        }
        return trace.map(states -> {
            List<State> whole = contraction.expand(states, budget);
            if (!system.isCounterexample(whole, budget)) {
                throw new InvalidProof("the trace cannot be replayed");
            }
            return new Verification.Unsafe(whole);
        });
    }

    /** The atoms that drift in the frames of a location, and still do in the later half of them. */
    private static List<Drift> drifts(List<StateSet> frames, Location location) {
        List<Formula> formulas =
                frames.stream().map(frame -> frame.at(location)).toList();
        return Drift.find(formulas, QUOTED_ATOMS, Budget.unlimited()).stream()
                .filter(drift -> 2 * drift.cuts().get(drift.cuts().size() - 1) >= frames.size())
                .toList();
    }

    private static String after(List<Round> rounds) {
        return "after " + rounds.size() + (rounds.size() == 1 ? " round" : " rounds");
    }

    private static Verification.Undecided undecided(List<Round> rounds, String limit) {
        List<StateSet> frames =
                rounds.isEmpty() ? List.of() : rounds.get(rounds.size() - 1).frames();
        List<Drift> drifts = frames.stream()
                .flatMap(frame -> frame.formulas().keySet().stream())
                .distinct()
                .flatMap(location -> drifts(frames, location).stream())
                .sorted(Comparator.comparingInt(drift -> -drift.cuts().size()))
                .toList();
        if (drifts.isEmpty()) {
            return new Verification.Undecided(
                    rounds.isEmpty() ? limit : after(rounds) + " no frame has closed; " + limit, drifts);
        }
        Drift drift = drifts.get(0);
        String lastAtoms = drift.atoms().stream()
                .skip(drift.atoms().size() - (long) QUOTED_ATOMS)
                .map(Printer.READABLE::string)
                .collect(Collectors.joining(", "));
        String moving =
                after(rounds) + " the bound on " + Printer.READABLE.string(drift.term()) + " still moves: " + lastAtoms;
        return new Verification.Undecided(moving + "; " + limit, drifts);
    }
}
