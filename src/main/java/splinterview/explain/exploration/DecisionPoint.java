package splinterview.explain.exploration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import splinterview.engine.SolverSettings;
import splinterview.proof.Fact;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.search.Steering;
import splinterview.search.Step;
import splinterview.solver.omega.Omega;

/**
 * A point at which the user can take over the search.
 *
 * @param step its index in the timeline
 * @param system the facts that the moves work on
 */
public record DecisionPoint(int step, Step.Choose choice, List<Fact> system) {
    /** Every decision of a run, in order. Only the Omega test has any. */
    public static List<DecisionPoint> all(Timeline timeline) {
        return IntStream.range(0, timeline.size())
                .boxed()
                .flatMap(step -> at(timeline, step).stream())
                .toList();
    }

    /** The decision that a step is or carries out. Before the first decision, and at a hole, it is the next one. */
    public static Optional<DecisionPoint> governing(Timeline timeline, int step) {
        OptionalInt cause = timeline.cause(step);
        if (timeline.action(step) instanceof Step.Satisfy) {
            return before(timeline, step);
        }
        return cause.isEmpty() || timeline.action(step) instanceof Step.Retreat
                ? after(timeline, step)
                : at(timeline, cause.getAsInt());
    }

    /** The first decision after the step. */
    public static Optional<DecisionPoint> after(Timeline timeline, int step) {
        return first(timeline, IntStream.range(step + 1, timeline.size()));
    }

    /** The last decision before the step. */
    public static Optional<DecisionPoint> before(Timeline timeline, int step) {
        return first(timeline, IntStream.range(0, step).map(back -> step - 1 - back));
    }

    private static Optional<DecisionPoint> first(Timeline timeline, IntStream steps) {
        return steps.boxed().flatMap(step -> at(timeline, step).stream()).findFirst();
    }

    private static Optional<DecisionPoint> at(Timeline timeline, int step) {
        return timeline.action(step) instanceof Step.Choose choose
                ? Optional.of(
                        new DecisionPoint(step, choose, timeline.step(step).system()))
                : Optional.empty();
    }

    /** The moves open here: first the one that was made. */
    public List<Option> options() {
        Map<Move, Option> options = new LinkedHashMap<>();
        options.put(choice.option().move(), choice.option());
        // A split may be listed twice, for a variable and for a band. The search takes the first.
        Omega.options(system).forEach(option -> options.putIfAbsent(option.move(), option));
        return List.copyOf(options.values());
    }

    public boolean wasMade(Option option) {
        return option.move().equals(choice.option().move());
    }

    /** The exploration that makes this move here, and leaves what follows to the search. */
    public Exploration take(Move move, Exploration exploration) {
        SolverSettings settings = exploration.settings();
        return exploration
                .withSettings(settings.withSteering(settings.steering().with(choice.decision(), move)))
                .withPlace(Place.at(step));
    }

    /** The exploration that leaves this decision and all later ones to the search. */
    public Exploration release(Exploration exploration) {
        SolverSettings settings = exploration.settings();
        Map<Integer, Move> earlier = new TreeMap<>(settings.steering().moves()).headMap(choice.decision());
        return exploration.withSettings(settings.withSteering(new Steering(earlier)));
    }
}
