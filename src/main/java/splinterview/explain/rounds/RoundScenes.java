package splinterview.explain.rounds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.PointSet;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Slice;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.solver.Satisfiability;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/**
 * The pictures of the rounds at one location: its initial, reached and bad states, and the frames. All rounds have the
 * same axes and view, so that a frame can be seen to grow.
 */
public final class RoundScenes {
    private static final Printer DETAIL = Printer.READABLE.capped(44);
    private static final long TICKS_PER_QUESTION = 2_000_000;

    /** More outlines than this cannot be told apart, so the later frames are drawn as one. */
    private static final int MOST_FRAMES = 4;

    /** The view includes a state after each of so many steps, and a bad state, if they are {@link #NEAR} the first. */
    private static final int STEPS_IN_VIEW = 8;

    private static final BigInteger NEAR = BigInteger.valueOf(20);

    private final Verification verification;
    private final Location location;
    private final List<Formula> reached;
    private final PointSet initial;
    private final PointSet bad;
    private final Slice slice;
    private final List<Term> landmarks = new ArrayList<>();

    /** For a location of the contracted system. */
    public RoundScenes(Verification verification, Location location, Budget budget) {
        this.verification = verification;
        this.location = location;
        TransitionSystem system = verification.contracted();
        reached = reached(system, location, Math.max(verification.rounds().size() - 1, STEPS_IN_VIEW), budget);
        initial = states(system.initial(location, budget), budget);
        Formula unsafe = system.bad(location, budget);
        bad = states(unsafe, budget);
        List<Model> inView = new ArrayList<>(trace());
        if (inView.isEmpty()) {
            reached.stream()
                    .limit(Math.min(STEPS_IN_VIEW, verification.rounds().size() + 1) + 1L)
                    .forEach(states -> witness(states, budget).ifPresent(inView::add));
        }
        slice = Slice.on(axes(unsafe), inView.isEmpty() ? Model.EMPTY : inView.get(0));
        if (trace().isEmpty()) {
            witness(unsafe, budget).ifPresent(inView::add);
            inView.removeIf(point -> !isNear(point));
        }
        for (Variable axis : slice.axes()) {
            List<BigInteger> values =
                    inView.stream().map(point -> point.value(axis)).toList();
            if (!values.isEmpty()) {
                landmarks.add(Term.of(axis).plus(Collections.min(values).negate()));
                landmarks.add(Term.of(axis).plus(Collections.max(values).negate()));
            }
        }
    }

    /** The location to look at first: one that loops, with the most variables in its frames. */
    public static Optional<Location> firstLocation(Verification verification) {
        List<Location> looping = verification.contracted().transitions().stream()
                .filter(step -> step.from().equals(step.to()))
                .map(step -> step.from())
                .toList();
        return verification.contracted().locations().stream()
                .max(Comparator.<Location, Boolean>comparing(looping::contains)
                        .thenComparingLong(location ->
                                frameVariables(verification, location).count()));
    }

    /** The variables in the frames of the last round that has any. */
    private static Stream<Variable> frameVariables(Verification verification, Location location) {
        return verification.rounds().stream()
                .map(round -> frames(round, location))
                .reduce(List.of(), (earlier, later) -> later.isEmpty() ? earlier : later)
                .stream()
                .flatMap(frame -> Variables.of(frame).stream())
                .distinct();
    }

    private static List<Formula> frames(Round round, Location location) {
        return round.frames().stream().map(frame -> frame.at(location)).toList();
    }

    /** The exact states after 0, 1, … steps; for fewer steps if eliminating is too costly. */
    private static List<Formula> reached(TransitionSystem system, Location location, int steps, Budget budget) {
        for (int depth = steps; depth > 0; depth /= 2) {
            int wanted = depth;
            Optional<List<StateSet>> sets = budget.attempt(TICKS_PER_QUESTION, part -> system.reached(wanted, part));
            if (sets.isPresent()) {
                return sets.get().stream().map(set -> set.at(location)).toList();
            }
        }
        return List.of();
    }

    /** The variables of the frames come first, then those of the bad states. */
    private List<Variable> axes(Formula unsafe) {
        return Stream.of(
                        frameVariables(verification, location),
                        Variables.of(unsafe).stream(),
                        location.variables().stream())
                .flatMap(variables -> variables)
                .filter(location.variables()::contains)
                .toList();
    }

    private PointSet states(Formula withInputs, Budget budget) {
        List<Variable> inputs = Variables.of(withInputs).stream()
                .filter(variable -> !location.variables().contains(variable))
                .toList();
        return PointSet.shadow(withInputs, inputs, budget);
    }

    private Optional<Model> witness(Formula states, Budget budget) {
        return budget.attempt(TICKS_PER_QUESTION, part -> Satisfiability.model(states, part))
                .flatMap(found -> found)
                .map(model -> model.over(location.variables()));
    }

    private boolean isNear(Model point) {
        return slice.axes().stream()
                .map(axis -> point.value(axis).subtract(slice.point().value(axis)))
                .allMatch(offset -> offset.abs().compareTo(NEAR) <= 0);
    }

    private List<Model> trace() {
        return verification.conclusion() instanceof Verification.Unsafe unsafe ? atLocation(unsafe.trace()) : List.of();
    }

    private List<Model> atLocation(List<State> states) {
        return states.stream()
                .filter(state -> state.location().equals(location))
                .map(State::values)
                .toList();
    }

    /** One round; the last also has the trace, if there is one. */
    public Scene scene(int index) {
        List<Formula> frames = index < verification.rounds().size()
                ? frames(verification.rounds().get(index), location)
                : List.of();
        List<Layer> layers = new ArrayList<>();
        int single = frames.size() > MOST_FRAMES ? MOST_FRAMES - 1 : frames.size();
        Map<Formula, String> names = new LinkedHashMap<>();
        for (int cut = 0; cut < single; cut++) {
            names.merge(frames.get(cut), RoundWords.frameName(cut), (earlier, later) -> earlier + " = " + later);
        }
        names.remove(Formula.FALSE);
        names.forEach((frame, name) -> layers.add(region(frame, name, DETAIL.text(frame))));
        if (single < frames.size()) {
            String name = RoundWords.frameName(single) + " to " + RoundWords.frameName(frames.size() - 1);
            layers.add(region(Formula.or(frames.subList(single, frames.size())), name, MathText.EMPTY));
        }
        boolean traced = RoundWords.concludes(verification, index) && !trace().isEmpty();
        layers.addAll(ground(traced ? 0 : index));
        if (traced) {
            layers.add(new Layer.Path(trace(), Part.HOLE, "the trace"));
        }
        String title = verification.rounds().isEmpty()
                ? "The initial and the bad states"
                : "The frames after round " + (index + 1);
        return scene(traced ? "The run to a bad state" : title, layers);
    }

    /** The user's own invariant, with the first step that breaks it here. */
    public Scene scene(OwnInvariant.Tested own) {
        Formula states = own.states().at(location);
        List<Layer> layers = new ArrayList<>(List.of(region(states, "yours", DETAIL.text(states))));
        layers.addAll(ground(STEPS_IN_VIEW));
        Scene scene = scene("Your invariant", layers);
        List<Model> breaking = own.violations().stream()
                .map(violation -> atLocation(List.of(violation.before(), violation.after())))
                .filter(points -> !points.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (breaking.size() > 1) {
            scene = scene.with(new Layer.Path(breaking, Part.HOLE, "the step that leaves it"));
        }
        return breaking.isEmpty() ? scene : scene.marking(breaking.get(0), Part.HOLE, "breaks it");
    }

    private List<Layer> ground(int steps) {
        List<Layer> layers =
                new ArrayList<>(List.of(new Layer.Points(bad, Part.B, Layer.Marker.SQUARE, "bad", MathText.EMPTY)));
        int known = Math.min(steps, reached.size() - 1);
        if (known > 0) {
            layers.add(new Layer.Points(
                    PointSet.of(Formula.or(reached.subList(1, known + 1))),
                    Part.FEASIBLE,
                    Layer.Marker.DOT,
                    "reached in " + (known == 1 ? "1 step" : "up to " + known + " steps"),
                    MathText.EMPTY));
        }
        layers.add(new Layer.Points(initial, Part.A, Layer.Marker.RING, "initial", MathText.EMPTY));
        return layers;
    }

    private static Layer region(Formula states, String name, MathText detail) {
        return new Layer.Points(PointSet.of(states), Part.INTERPOLANT, Layer.Marker.CELL, name, detail);
    }

    private Scene scene(String title, List<Layer> layers) {
        String where = verification.contracted().locations().size() == 1 ? "" : ", at " + location.name();
        return new Scene("States", MathText.of(title + where), slice, layers, landmarks);
    }
}
