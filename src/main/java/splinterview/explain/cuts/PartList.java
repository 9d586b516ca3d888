package splinterview.explain.cuts;

import java.math.BigInteger;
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
import splinterview.engine.guide.QueryConjunct;
import splinterview.engine.versions.Renaming;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.Location;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The parts of a query as conjuncts to read, with or without the versions of their variables. */
public final class PartList {
    private static final Printer PRINTER = Printer.READABLE.capped(300);

    private final Query query;
    private final Versions versions;
    private final boolean hasVersions;
    private final Map<Integer, List<QueryConjunct>> conjuncts = new HashMap<>();
    private final int[] depths;
    private final Map<Integer, Integer> repeated = new HashMap<>();

    /** With the user's corrections to the guessed grouping of versions. */
    public PartList(Query query, Map<String, String> corrections) {
        this.query = query;
        this.versions = Versions.guess(query).withOverrides(corrections);
        this.hasVersions = versions.hasVersions();
        QueryConjunct.of(query)
                .forEach(conjunct -> conjuncts
                        .computeIfAbsent(conjunct.part(), part -> new ArrayList<>())
                        .add(conjunct));
        depths = new int[query.parts().size()];
        for (int part = query.cuts(); part >= 0; part--) {
            List<Integer> children = query.parts().get(part).children();
            for (int child : children) {
                depths[child] = depths[part] + (children.size() > 1 ? 1 : 0);
            }
        }
        findRepeatedParts();
    }

    private void findRepeatedParts() {
        Map<Set<Formula>, Integer> firsts = new HashMap<>();
        for (int part = 1; hasVersions && part < query.cuts(); part++) {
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

    /** Whether it is a sequence in which a part is repeated, as in an unrolled loop. */
    public boolean repeatsAStep() {
        return !repeated.isEmpty() && Arrays.stream(depths).allMatch(depth -> depth == 0);
    }

    public Query query() {
        return query;
    }

    public Versions versions() {
        return versions;
    }

    public boolean hasVersions() {
        return hasVersions;
    }

    /** Those of a part, or of {@link QueryConjunct#BACKGROUND}. */
    public List<QueryConjunct> conjuncts(int part) {
        return conjuncts.getOrDefault(part, List.of());
    }

    /** The number of forks between a part and the root, so 0 throughout a sequence. */
    public int depth(int part) {
        return part == QueryConjunct.BACKGROUND ? 0 : depths[part];
    }

    public String name(int part) {
        return part == QueryConjunct.BACKGROUND
                ? "background"
                : query.parts().get(part).name();
    }

    /** The variables that reach a part from its children. */
    private SortedSet<Variable> incoming(int part) {
        SortedSet<Variable> all = new TreeSet<>();
        children(part).forEach(child -> all.addAll(versions.shared(child)));
        return all;
    }

    private List<Integer> children(int part) {
        return part == QueryConjunct.BACKGROUND
                ? List.of()
                : query.parts().get(part).children();
    }

    /** In a tree, which cuts lead into a part, unless that is just the one before it. */
    public Optional<String> joins(int part) {
        List<Integer> children = children(part);
        if (children.isEmpty() ? part <= 0 : children.equals(List.of(part - 1))) {
            return Optional.empty();
        }
        String numbers =
                children.stream().map(child -> String.valueOf(child + 1)).collect(Collectors.joining(", "));
        return Optional.of(
                children.isEmpty()
                        ? "a new branch"
                        : (children.size() == 1 ? "after cut " : "joins cuts ")
                                + MathText.of(numbers).capped(40));
    }

    /** Those of all parts in order, after that of the background if there is one. */
    public List<Integer> indices() {
        return IntStream.range(
                        query.background().isEmpty() ? 0 : QueryConjunct.BACKGROUND,
                        query.parts().size())
                .boxed()
                .toList();
    }

    public boolean isCut(int part) {
        return part != QueryConjunct.BACKGROUND && part < query.cuts();
    }

    /** The conjuncts of all parts that are this one but for their versions, itself included. */
    public List<QueryConjunct> repeats(QueryConjunct conjunct) {
        Formula wanted = writer(conjunct.part(), true).renamed(conjunct.formula());
        List<QueryConjunct> repeats = new ArrayList<>();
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
        Set<Variable> incoming = incoming(part);
        assigned.removeAll(incoming);
        Set<Variable> all = new HashSet<>();
        conjuncts(part).forEach(conjunct -> all.addAll(Variables.of(conjunct.formula())));
        Map<Variable, Variable> names = versionless ? transitionNames(part, assigned, all) : Map.of();
        Set<Variable> inA = new HashSet<>();
        Set<Variable> inB = new HashSet<>();
        for (Variable variable : all) {
            Variable name = names.getOrDefault(variable, variable);
            inA.add(name);
            if (part == QueryConjunct.BACKGROUND || incoming.contains(variable) || assigned.contains(variable)) {
                inB.add(name);
            }
        }
        return new Writer(names, assigned, new Locality(inA, inB));
    }

    /** A part as a transition: i is the version that comes in, and i′ a new one that goes out. Clashes keep versions. */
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
     * @param locality by which a variable that no other part has is local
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
                if (targets.size() == 1
                        && equation.term().coefficient(targets.get(0)).abs().equals(BigInteger.ONE)) {
                    Variable target = targets.get(0);
                    Term value = equation.term()
                            .without(target)
                            .times(equation.term().coefficient(target).negate());
                    return PRINTER.text(names.getOrDefault(target, target))
                            .plus(" = ")
                            .plus(PRINTER.text(new Renaming(names, Budget.unlimited()).apply(value)));
                }
            }
            return PRINTER.text(renamed(conjunct));
        }
    }
}
