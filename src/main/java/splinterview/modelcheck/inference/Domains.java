package splinterview.modelcheck.inference;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import splinterview.engine.versions.Drift;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.Subformulas;

/** Builds the domains of all locations, from the text of the commands and from earlier interpolants. */
final class Domains {
    private static final int MOST_CANDIDATES = 60;

    /** Which terms get bounds. Each has those of the one before. */
    enum Bounds {
        NONE,
        /** Variables, and the terms that guards test. */
        INTERVALS,
        /** Sums and differences of two variables, and terms that a turn leaves unchanged. */
        OCTAGONS,
        /** The terms of interpolants, and the drift eliminated from octagons too. */
        ALL
    }

    /** Which conditions tell phases apart. */
    enum Splits {
        NONE,
        /** Those that choose between ways to go on. */
        BRANCHES,
        /** Every guard, and whether a loop is entered at all. */
        GUARDS,
        /** The atoms that most interpolants have. */
        INTERPOLANTS
    }

    private final List<Location> locations;
    private final List<GuardedCommand> commands;
    private final Conditions conditions;
    private final Budget budget;
    private final Map<Location, Set<Variable>> relevant;

    Domains(List<Location> locations, List<GuardedCommand> commands, Budget budget) {
        this.locations = locations;
        this.commands = commands;
        this.budget = budget;
        this.conditions = new Conditions(commands, budget);
        this.relevant = conditions.relevantVariables();
    }

    /** The domains for the given choices and the interpolants of the last round. */
    Map<Location, Domain> of(Bounds bounds, Splits splits, int mostSplits, List<StateSet> interpolants) {
        Map<Location, Set<Formula>> tested =
                bounds == Bounds.NONE ? Map.of() : conditions.carried(locations, this::testedOrEstablished, true);
        Map<Location, Set<Formula>> safety =
                bounds == Bounds.NONE ? Map.of() : conditions.carried(locations, this::safety, false);
        Map<Location, Set<Formula>> phases =
                conditions.carried(locations, location -> splits(location, splits, interpolants), true);
        Map<Location, Domain> domains = new LinkedHashMap<>();
        for (Location location : locations) {
            List<Variable> used = location.variables().stream()
                    .filter(relevant.getOrDefault(location, Set.of())::contains)
                    .toList();
            List<Variable> numbers = used.stream()
                    .filter(variable -> variable.kind() != Variable.Kind.BOOLEAN)
                    .toList();
            List<Formula> earlier =
                    interpolants.stream().map(set -> set.at(location)).toList();
            Set<Formula> guards = tested.getOrDefault(location, Set.of());

            Set<Formula> candidates = new LinkedHashSet<>(safety.getOrDefault(location, Set.of()));
            Stream.concat(
                            guards.stream(),
                            used.stream()
                                    .filter(variable -> !numbers.contains(variable))
                                    .map(Formula.Proposition::new))
                    .filter(atom -> !(atom instanceof Constraint constraint)
                            || constraint.isEquality()
                            || !Terms.isLinear(constraint.term()))
                    .forEach(atom -> candidates.addAll(List.of(atom, Formula.not(atom))));
            if (bounds == Bounds.ALL) {
                earlier.forEach(interpolant -> candidates.addAll(Subformulas.conjuncts(interpolant)));
            }
            domains.put(
                    location,
                    new Domain(
                            numbers,
                            templates(location, numbers, bounds, guards, earlier),
                            candidates.stream().limit(MOST_CANDIDATES).toList(),
                            distinctSplits(phases.getOrDefault(location, Set.of()), used, mostSplits).stream()
                                    .flatMap(split -> splits == Splits.GUARDS ? trichotomy(split) : Stream.of(split))
                                    .distinct()
                                    .toList()));
        }
        return domains;
    }

    private Map<Term, InductiveFact.Origin> templates(
            Location location,
            List<Variable> variables,
            Bounds bounds,
            Set<Formula> guards,
            List<Formula> interpolants) {
        Templates templates = new Templates(variables);
        List<GuardedCommand> loops = commands.stream()
                .filter(command -> command.isLoop() && command.from().equals(location))
                .toList();
        if (bounds != Bounds.NONE) {
            templates.addIntervals();
            templates.addTermsOf(guards);
        }
        if (bounds == Bounds.ALL) {
            interpolants.forEach(interpolant -> templates.addTermsOf(Subformulas.atoms(interpolant, budget)));
        }
        if (bounds.compareTo(Bounds.OCTAGONS) >= 0) {
            templates.addDriftFree(loops, budget);
            templates.addDriftFree(Drift.find(interpolants, 2, budget));
            templates.addOctagons();
        }
        if (bounds == Bounds.ALL) {
            templates.addDriftFree(loops, budget);
        }
        return templates.terms();
    }

    private Set<Formula> testedOrEstablished(Location location) {
        Set<Formula> atoms = conditions.tested(location, command -> true);
        atoms.addAll(conditions.established(location));
        return atoms;
    }

    /** The conjuncts of "not bad". */
    private Set<Formula> safety(Location location) {
        Set<Formula> conjuncts = new LinkedHashSet<>();
        for (GuardedCommand command : commands) {
            if (command.from().equals(location)
                    && command.to().equals(Location.ERROR)
                    && command.inputs().isEmpty()) {
                conjuncts.addAll(Subformulas.conjuncts(Formula.not(command.guard())));
            }
        }
        return conjuncts;
    }

    private Set<Formula> splits(Location location, Splits splits, List<StateSet> interpolants) {
        Set<Formula> atoms = new LinkedHashSet<>();
        if (splits == Splits.INTERPOLANTS) {
            Map<Formula, Integer> uses = new LinkedHashMap<>();
            interpolants.forEach(set -> Subformulas.atoms(set.at(location), budget)
                    .forEach(atom -> uses.merge(oriented(atom), 1, Integer::sum)));
            uses.entrySet().stream()
                    .sorted(Collections.reverseOrder(Map.Entry.comparingByValue()))
                    .forEach(use -> atoms.add(use.getKey()));
        } else if (splits != Splits.NONE) {
            atoms.addAll(branches(location));
        }
        if (splits == Splits.GUARDS) {
            atoms.addAll(conditions.entered(location));
            atoms.addAll(conditions.tested(location, command -> !command.to().equals(Location.ERROR)));
            atoms.addAll(conditions.tested(location, command -> true));
        }
        return atoms;
    }

    /** The atoms that some commands test, and others with the same target do not, or in the other sense. */
    private Set<Formula> branches(Location location) {
        Set<Formula> atoms = new LinkedHashSet<>();
        for (Location target : locations) {
            List<GuardedCommand> parallel = commands.stream()
                    .filter(command ->
                            command.from().equals(location) && command.to().equals(target))
                    .toList();
            for (Formula atom :
                    conditions.tested(location, command -> command.to().equals(target))) {
                if (Stream.of(atom, Formula.not(atom))
                        .noneMatch(literal -> parallel.stream()
                                .allMatch(command ->
                                        Subformulas.conjuncts(command.guard()).contains(literal)))) {
                    atoms.add(atom);
                }
            }
        }
        return atoms;
    }

    private static List<Formula> distinctSplits(Set<Formula> atoms, List<Variable> variables, int most) {
        return atoms.stream()
                .filter(atom -> variables.containsAll(Variables.of(atom)))
                .map(Domains::oriented)
                .distinct()
                .limit(most)
                .toList();
    }

    /** An equality has two sides on which it fails, and each is convex. */
    private static Stream<Formula> trichotomy(Formula atom) {
        return atom instanceof Constraint equality && equality.isEquality()
                ? Stream.of(
                        Constraint.atMostZero(equality.term()),
                        Constraint.atMostZero(equality.term().plus(1)))
                : Stream.of(atom);
    }

    /** The one form that an atom and its negation share. */
    private static Formula oriented(Formula atom) {
        if (atom instanceof Constraint constraint
                && !constraint.term().isConstant()
                && constraint.term().coefficient(0).signum() < 0) {
            return constraint.isEquality() ? constraint.with(constraint.term().negate()) : Formula.not(constraint);
        }
        return atom;
    }
}
