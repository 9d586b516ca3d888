package splinterview.engine.versions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/**
 * The variables of a query, grouped into program variables. Cuts count from 0. At a cut, a program variable stands for
 * its <em>current</em> version: the newest that the cut shares. An older version that is still shared, such as the first
 * value of a counter, keeps its own name there.
 */
public final class Versions {
    private final List<SortedSet<Variable>> shared;
    private final Map<Variable, Integer> firstParts;
    private final Map<Variable, Variable> guessed;
    private final Map<String, String> overrides;
    private final Comparator<Variable> byAge;

    private Versions(
            List<SortedSet<Variable>> shared,
            Map<Variable, Integer> firstParts,
            Map<Variable, Variable> guessed,
            Map<String, String> overrides) {
        this.shared = shared;
        this.firstParts = firstParts;
        this.guessed = guessed;
        this.overrides = Map.copyOf(overrides);
        this.byAge = Comparator.<Variable>comparingInt(variable -> firstParts.getOrDefault(variable, 0))
                .thenComparing(Comparator.naturalOrder());
    }

    /** Groups the variables by their names and by the parts in which they occur. */
    public static Versions guess(Query query) {
        Map<Variable, Integer> firstParts = new HashMap<>();
        for (int k = 0; k < query.parts().size(); k++) {
            for (Assertion assertion : query.parts().get(k).assertions()) {
                for (Variable variable : assertion.variables()) {
                    firstParts.putIfAbsent(variable, k);
                }
            }
        }
        query.background()
                .forEach(assertion -> assertion.variables().forEach(variable -> firstParts.putIfAbsent(variable, 0)));
        List<SortedSet<Variable>> shared = query.shared();
        return new Versions(shared, firstParts, withoutArrays(NamingScheme.guess(firstParts), shared), Map.of());
    }

    /** Drops a group if one cut shares more than half of it, and at least three: x1, x2, x3 are then distinct variables. */
    private static Map<Variable, Variable> withoutArrays(
            Map<Variable, Variable> stems, List<SortedSet<Variable>> shared) {
        Map<Variable, Integer> sizes = new HashMap<>();
        stems.values().forEach(stem -> sizes.merge(stem, 1, Integer::sum));
        Set<Variable> arrays = new HashSet<>();
        for (Set<Variable> variables : shared) {
            Map<Variable, Integer> live = new HashMap<>();
            for (Variable variable : variables) {
                Variable stem = stems.get(variable);
                if (stem != null && live.merge(stem, 1, Integer::sum) > Math.max(2, sizes.getOrDefault(stem, 0) / 2)) {
                    arrays.add(stem);
                }
            }
        }
        stems.values().removeIf(arrays::contains);
        return stems;
    }

    /**
     * The guess with the user's corrections, in place of any earlier ones. Each maps the name of a variable to the name
     * of its program variable; a variable that is mapped to its own name is no version. Unknown names are ignored.
     */
    public Versions withOverrides(Map<String, String> corrections) {
        return new Versions(shared, firstParts, guessed, corrections);
    }

    /** The variable without its version; itself if it has none. */
    public Variable programVariable(Variable variable) {
        String corrected = overrides.get(variable.name());
        return corrected != null ? new Variable(corrected, variable.kind()) : guessed.getOrDefault(variable, variable);
    }

    /** Each program variable with its versions, oldest first. A variable with no version is alone in its group. */
    public SortedMap<Variable, List<Variable>> groups() {
        SortedMap<Variable, List<Variable>> groups = new TreeMap<>();
        firstParts.keySet().stream()
                .sorted(byAge)
                .forEach(variable -> groups.computeIfAbsent(programVariable(variable), key -> new ArrayList<>())
                        .add(variable));
        return groups;
    }

    /** Whether some program variable has several versions. */
    public boolean hasVersions() {
        return groups().size() < firstParts.size();
    }

    /** The variables that occur on both sides of the cut. */
    public SortedSet<Variable> shared(int cut) {
        return Collections.unmodifiableSortedSet(shared.get(cut));
    }

    /** For each variable that the cut shares, its name without versions. No two get the same name. */
    public SortedMap<Variable, Variable> names(int cut) {
        Map<Variable, Variable> current = new HashMap<>();
        SortedMap<Variable, Variable> names = new TreeMap<>();
        for (Variable variable : shared.get(cut)) {
            names.put(variable, variable);
            current.merge(programVariable(variable), variable, BinaryOperator.maxBy(byAge));
        }
        current.forEach((program, version) -> {
            if (!shared.get(cut).contains(program)) {
                names.put(version, program);
            }
        });
        return names;
    }

    /** A formula over the variables of a cut, with the current versions replaced by their program variables. */
    public Formula strip(int cut, Formula formula) {
        return new Renaming(names(cut), Budget.unlimited()).apply(formula);
    }

    /** The inverse of {@link #strip}. A program variable that the cut does not share gets its newest version so far. */
    public Formula instance(int cut, Formula formula) {
        Map<Variable, Variable> versions = new HashMap<>();
        firstParts.forEach((version, part) -> {
            if (part <= cut) {
                versions.merge(programVariable(version), version, BinaryOperator.maxBy(byAge));
            }
        });
        names(cut).forEach((version, name) -> versions.put(name, version));
        return new Renaming(versions, Budget.unlimited()).apply(formula);
    }

    /** The shared variable that a name means at a cut: itself if it is shared, or else its current version. */
    public Optional<Variable> at(int cut, Variable variable) {
        return versions(cut, Set.of(variable)).map(versions -> versions.get(variable));
    }

    /** The term over the variables of a cut; empty if one of its variables has no version there. */
    public Optional<Term> at(int cut, Term term) {
        return versions(cut, Variables.of(term))
                .map(versions -> new Renaming(versions, Budget.unlimited()).apply(term));
    }

    public Optional<Formula> at(int cut, Formula formula) {
        return versions(cut, Variables.of(formula)).map(shared -> instance(cut, formula));
    }

    private Optional<Map<Variable, Variable>> versions(int cut, Set<Variable> wanted) {
        Map<Variable, Variable> versions = new HashMap<>();
        names(cut).forEach((version, name) -> {
            versions.put(name, version);
            versions.put(version, version);
        });
        return versions.keySet().containsAll(wanted) ? Optional.of(versions) : Optional.empty();
    }
}
