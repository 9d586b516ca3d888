package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.engine.versions.Renaming;
import splinterview.engine.versions.Versions;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Locality;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.Location;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.syntax.source.Conjunct;

/** The parts of a query as conjuncts to read, with or without the versions of their variables. */
public final class PartList {
    private static final Printer PRINTER = Printer.READABLE.capped(300);

    private final Query query;
    private final Versions versions;
    private final Map<Integer, List<Conjunct>> conjuncts;
    private final int[] depths;
    private final Map<Integer, Integer> repeated = new HashMap<>();

    /** With the user's corrections to the grouping of versions. */
    public PartList(SolvedExploration solved, Map<String, String> corrections) {
        this.query = solved.query();
        this.versions = versions(solved, corrections);
        conjuncts =
                solved.result().guided().original().conjuncts().stream().collect(Collectors.groupingBy(Conjunct::part));
        depths = new int[query.parts().size()];
        for (int part = query.cuts(); part >= 0; part--) {
            List<Integer> children = query.parts().get(part).children();
            for (int child : children) {
                depths[child] = depths[part] + (children.size() > 1 ? 1 : 0);
            }
        }
        if (versions.hasVersions()) {
            findRepeatedParts();
        }
    }

    /** The versions of a loop need no guess, as its unrolling writes x after k steps as x_k. */
    public static Versions versions(SolvedExploration solved, Map<String, String> corrections) {
        Map<String, String> known = new HashMap<>();
        if (solved.verification().isPresent()) {
            solved.query().variables().stream()
                    .map(Variable::name)
                    .forEach(name -> known.put(name, name.replaceFirst("[_.][0-9]+$", "")));
        }
        known.putAll(corrections);
        return Versions.guess(solved.query()).withOverrides(known);
    }

    private void findRepeatedParts() {
        Map<Set<Formula>, Integer> firsts = new HashMap<>();
        for (int part = 1; part < query.cuts(); part++) {
            Map<Variable, Variable> names = writer(part, true).names();
            Renaming stripped = new Renaming(
                    variable -> names.getOrDefault(variable, versions.programVariable(variable)), Budget.unlimited());
            Integer first = firsts.putIfAbsent(
                    conjuncts(part).stream()
                            .map(conjunct -> stripped.apply(conjunct.formula()))
                            .collect(Collectors.toSet()),
                    part);
            if (first != null) {
                repeated.put(part, first);
            }
        }
    }

    /** The first part that differs from this one only in versions, if that is an earlier one. */
    public Optional<Integer> sameAs(int part) {
        return Optional.ofNullable(repeated.get(part));
    }

    /** The cuts before and after each part that occurs more than once, as in an unrolled loop. A tree has none. */
    List<Integer> loopCuts() {
        SortedSet<Integer> cuts = new TreeSet<>();
        repeated.forEach((part, first) -> cuts.addAll(List.of(first - 1, first, part - 1, part)));
        return Arrays.stream(depths).allMatch(depth -> depth == 0) ? List.copyOf(cuts) : List.of();
    }

    /** The conjunction of a part and the background. */
    Formula formula(int part) {
        return Formula.and(Stream.concat(conjuncts(Conjunct.BACKGROUND).stream(), conjuncts(part).stream())
                .map(Conjunct::formula)
                .toList());
    }

    public Query query() {
        return query;
    }

    public Versions versions() {
        return versions;
    }

    /** The conjuncts of a part, or of {@link Conjunct#BACKGROUND}. */
    public List<Conjunct> conjuncts(int part) {
        return conjuncts.getOrDefault(part, List.of());
    }

    /** The number of forks between a part and the root, so 0 throughout a sequence. */
    public int depth(int part) {
        return part == Conjunct.BACKGROUND ? 0 : depths[part];
    }

    public String name(int part) {
        return part == Conjunct.BACKGROUND
                ? "background"
                : query.parts().get(part).name();
    }

    private List<Integer> children(int part) {
        return part == Conjunct.BACKGROUND ? List.of() : query.parts().get(part).children();
    }

    /** In a tree, which cuts lead into a part, unless that is just the one before it. */
    public Optional<String> joins(int part) {
        List<Integer> children = children(part);
        if (children.isEmpty() ? part <= 0 : children.equals(List.of(part - 1))) {
            return Optional.empty();
        }
        List<Integer> cuts = children.stream().map(child -> child + 1).toList();
        MathText numbers = Phrase.list(cuts, ", ", cuts.size()).capped(40);
        return Optional.of(
                cuts.isEmpty() ? "a new branch" : (cuts.size() == 1 ? "after cut " : "joins cuts ") + numbers);
    }

    /** The indices of all parts in order, starting with the background if there is one. */
    public List<Integer> indices() {
        int first = query.background().isEmpty() ? 0 : Conjunct.BACKGROUND;
        return IntStream.rangeClosed(first, query.cuts()).boxed().toList();
    }

    public boolean isCut(int part) {
        return part != Conjunct.BACKGROUND && part < query.cuts();
    }

    /** The conjuncts of all parts that are this one but for their versions, itself included. */
    public List<Conjunct> repeats(Conjunct conjunct) {
        Formula wanted = writer(conjunct.part(), true).renamed(conjunct.formula());
        List<Conjunct> repeats = new ArrayList<>();
        for (int part = 0; part <= query.cuts(); part++) {
            Writer writer = writer(part, true);
            conjuncts(part).stream()
                    .filter(other -> writer.renamed(other.formula()).equals(wanted))
                    .forEach(repeats::add);
        }
        return repeats;
    }

    /** How one part is written. It takes time in the size of the part, so a view asks once for each row. */
    public Writer writer(int part, boolean versionless) {
        Set<Variable> assigned = new HashSet<>(isCut(part) ? versions.shared(part) : Set.of());
        Set<Variable> incoming = new HashSet<>();
        children(part).forEach(child -> incoming.addAll(versions.shared(child)));
        assigned.removeAll(incoming);
        Set<Variable> all = new HashSet<>();
        conjuncts(part).forEach(conjunct -> all.addAll(Variables.of(conjunct.formula())));
        Map<Variable, Variable> names = versionless ? transitionNames(part, assigned, all) : Map.of();
        Set<Variable> inA = new HashSet<>();
        Set<Variable> inB = new HashSet<>();
        for (Variable variable : all) {
            Variable name = names.getOrDefault(variable, variable);
            inA.add(name);
            if (part == Conjunct.BACKGROUND || incoming.contains(variable) || assigned.contains(variable)) {
                inB.add(name);
            }
        }
        return new Writer(names, assigned, new Locality(inA, inB));
    }

    /** Names the incoming version i, and a new one i′. Variables that would get the same name keep their own. */
    private Map<Variable, Variable> transitionNames(int part, Set<Variable> assigned, Set<Variable> used) {
        Map<Variable, Variable> names = new HashMap<>();
        children(part).forEach(child -> names.putAll(versions.names(child)));
        Set<Variable> before = new HashSet<>(names.values());
        if (isCut(part)) {
            versions.names(part).forEach((version, name) -> {
                if (assigned.contains(version)) {
                    names.put(version, before.contains(name) ? Location.primed(name) : name);
                }
            });
        }
        for (Variable variable : used) {
            Variable name = versions.programVariable(variable);
            if (before.contains(name)) {
                names.putIfAbsent(variable, Location.primed(name));
            }
        }
        names.keySet().retainAll(used);
        Map<Variable, Integer> uses = new HashMap<>();
        used.forEach(variable -> uses.merge(names.getOrDefault(variable, variable), 1, Integer::sum));
        names.values().removeIf(name -> uses.getOrDefault(name, 0) > 1);
        return names;
    }

    /**
     * Writes the conjuncts of one part.
     *
     * @param assigned the variables that the part passes on and does not receive
     * @param locality marks as local the variables that no other part has
     */
    public record Writer(Map<Variable, Variable> names, Set<Variable> assigned, Locality locality) {
        public Formula renamed(Formula conjunct) {
            return names.isEmpty() ? conjunct : new Renaming(names, Budget.unlimited()).apply(conjunct);
        }

        /** An equation for one assigned variable is written as its assignment: i′ = i + 1. */
        public MathText text(Formula conjunct) {
            if (conjunct instanceof Constraint equation && equation.isEquality()) {
                List<Variable> targets = Variables.of(conjunct).stream()
                        .filter(assigned::contains)
                        .toList();
                if (targets.size() == 1 && Integers.isUnit(equation.term().coefficient(targets.get(0)))) {
                    Variable target = targets.get(0);
                    Term value = Terms.solve(equation.term(), target);
                    return PRINTER.text(names.getOrDefault(target, target))
                            .plus(" = ")
                            .plus(PRINTER.text(new Renaming(names, Budget.unlimited()).apply(value)));
                }
            }
            return PRINTER.text(renamed(conjunct));
        }
    }
}
