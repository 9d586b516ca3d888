package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import splinterview.engine.versions.Renaming;
import splinterview.engine.versions.Versions;
import splinterview.interpolation.projection.Projection;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.modelcheck.system.Assignment;
import splinterview.modelcheck.system.FreshNames;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.Subformulas;
import splinterview.modelcheck.system.Transition;
import splinterview.modelcheck.system.TransitionSystem;

/**
 * A sequence folded into a transition system, by removing the versions of its variables and merging cuts into
 * locations. The sequence is one path of that system, so an inductive fact of a location holds at each of its cuts.
 */
final class FoldedSequence {
    /**
     * The variables of the query that are the state at a cut, by their names in the system.
     *
     * @param shared those that an interpolant may have
     * @param past those that only the parts before the cut have
     * @param future those that only the parts after it have
     */
    private record Cut(Map<Variable, Variable> shared, Map<Variable, Variable> past, Map<Variable, Variable> future) {
        Map<Variable, Variable> namesByVersion() {
            Map<Variable, Variable> names = new LinkedHashMap<>();
            Stream.of(shared, past, future)
                    .forEach(versions -> versions.forEach((name, version) -> names.put(version, name)));
            return names;
        }
    }

    private final Query query;
    private final List<Variable> variables;
    private final List<Cut> cuts = new ArrayList<>();

    /** Each part as a relation over the variables and their primed forms. A repeated step is the same formula. */
    private final List<Formula> steps = new ArrayList<>();

    FoldedSequence(Query query, Versions versions, Budget budget) {
        this.query = query;
        Map<Variable, Integer> ages = new HashMap<>();
        versions.groups().values().forEach(group -> group.forEach(version -> ages.put(version, ages.size())));
        Comparator<Variable> oldestFirst = Comparator.comparingInt(version -> ages.getOrDefault(version, 0));
        SortedSet<Variable> names = new TreeSet<>();
        for (int cut = 0; cut < query.cuts(); cut++) {
            Map<Variable, Variable> shared = new TreeMap<>();
            versions.names(cut).forEach((version, name) -> shared.put(unprimed(name), version));
            names.addAll(shared.keySet());
            cuts.add(new Cut(shared, new TreeMap<>(), new TreeMap<>()));
        }
        this.variables = List.copyOf(names);
        // A variable that init leaves open, or that the last part ignores, is still part of the state there.
        for (int k = 0; k < query.cuts(); k++) {
            Cut cut = cuts.get(k);
            for (int part = k; part <= k + 1; part++) {
                Map<Variable, Variable> side = part == k ? cut.past() : cut.future();
                for (Variable version : variablesOf(part)
                        .sorted(part == k ? oldestFirst.reversed() : oldestFirst)
                        .toList()) {
                    budget.tick();
                    Variable name = unprimed(versions.programVariable(version));
                    if (names.contains(name)
                            && !versions.shared(k).contains(version)
                            && !cut.shared().containsKey(name)
                            && !cut.past().containsKey(name)) {
                        side.putIfAbsent(name, version);
                    }
                }
            }
        }
        for (int part = 0; part <= query.cuts(); part++) {
            steps.add(step(part, budget));
        }
    }

    /** A prime in a name would be taken for the next state. No SMT-LIB symbol has a bar, so the new name is free. */
    private static Variable unprimed(Variable variable) {
        return variable.name().endsWith("'") ? new Variable(variable.name() + "|", variable.kind()) : variable;
    }

    private Stream<Variable> variablesOf(int part) {
        return query.parts().get(part).assertions().stream().flatMap(assertion -> assertion.variables().stream());
    }

    /** A part with the background. */
    Formula formula(int part) {
        return Formula.and(Stream.concat(query.background().stream(), query.parts().get(part).assertions().stream())
                .map(Assertion::formula)
                .toList());
    }

    private Formula step(int part, Budget budget) {
        Map<Variable, Variable> names =
                part == 0 ? new HashMap<>() : cuts.get(part - 1).namesByVersion();
        List<Formula> unchanged = new ArrayList<>();
        if (part < query.cuts()) {
            new TreeMap<>(cuts.get(part).namesByVersion()).forEach((version, name) -> {
                Variable before = names.putIfAbsent(version, Location.primed(name));
                if (before != null) {
                    unchanged.add(Assignment.equation(Location.primed(name), Assignment.valueOf(before)));
                }
            });
        }
        FreshNames inputs = new FreshNames(new Location("", variables));
        Renaming renaming =
                new Renaming(version -> names.computeIfAbsent(version, input -> inputs.named("input", input)), budget);
        return Formula.and(renaming.apply(formula(part)), Formula.and(unchanged));
    }

    int variables() {
        return variables.size();
    }

    /** One location for all cuts: the sequence as turns of one loop, perhaps by different branches. */
    List<Location> asOneLoop() {
        return Collections.nCopies(query.cuts(), new Location("loop", variables));
    }

    /**
     * A location for each different step, which the cuts after that step share. That suits a trace through several
     * loops, or with a turn in several parts. Empty unless some steps repeat and some differ.
     */
    Optional<List<Location>> bySteps() {
        Map<Formula, Location> after = new HashMap<>();
        List<Location> locations = steps.subList(0, query.cuts()).stream()
                .map(step -> after.computeIfAbsent(step, key -> new Location("after " + after.size(), variables)))
                .toList();
        return Optional.of(locations).filter(all -> after.size() > 2 && after.size() < all.size());
    }

    /** The system in which each cut is at the given location. */
    TransitionSystem system(List<Location> locations) {
        Set<Transition> transitions = new LinkedHashSet<>();
        for (int part = 0; part <= query.cuts(); part++) {
            Location from = part == 0 ? Location.ENTRY : locations.get(part - 1);
            Location to = part == query.cuts() ? Location.ERROR : locations.get(part);
            transitions.add(new Transition(from, to, steps.get(part), 0));
        }
        return new TransitionSystem(locations.stream().distinct().toList(), List.copyOf(transitions));
    }

    /**
     * The facts of a cut's location, over the variables that the cut shares. They hold for some value of a past variable,
     * and for all values of any other that is not shared.
     */
    List<InductiveFact> unfold(int index, List<InductiveFact> facts, Budget budget) {
        Cut cut = cuts.get(index);
        Renaming versions = new Renaming(cut.shared(), budget);
        List<InductiveFact> unfolded = new ArrayList<>();
        List<Formula> aboutPast = new ArrayList<>();
        for (InductiveFact fact : facts) {
            Set<Variable> open = Variables.of(fact.formula());
            open.removeAll(cut.shared().keySet());
            if (open.isEmpty()) {
                unfolded.add(new InductiveFact(versions.apply(fact.formula()), fact.origin()));
            } else {
                open.removeAll(cut.past().keySet());
                aboutPast.add(Formula.not(Projection.exists(open, Formula.not(fact.formula()), budget)));
            }
        }
        Formula rest = Projection.exists(cut.past().keySet(), Formula.and(aboutPast), budget);
        for (Formula conjunct : Subformulas.conjuncts(aboutPast.isEmpty() ? rest : Simplifier.simplify(rest, budget))) {
            unfolded.add(new InductiveFact(versions.apply(conjunct), InductiveFact.Origin.KEPT));
        }
        return unfolded;
    }
}
