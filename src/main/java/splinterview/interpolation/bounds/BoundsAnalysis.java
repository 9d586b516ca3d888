package splinterview.interpolation.bounds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import splinterview.interpolation.simplify.NegationNormalForm;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;

/**
 * Carries bounds on the shared variables from the leaves of a query to its root. If they contradict the root, it goes
 * back and keeps the bounds that the contradiction rests on. For x′ = x + y or y′ = x + y, again and again, that leaves
 * a bound on each of x, y and x + y at every cut.
 */
public final class BoundsAnalysis {
    private static final int MOST_RELATED_VARIABLES = 5;
    private static final int MOST_POLYHEDRA = 32;
    private static final long TICKS_PER_PART = 1_000;
    private static final long PARTITIONED_TICKS_PER_PART = 12_000;
    private static final long LEAST_TICKS = 30_000;

    /**
     * An abstract domain.
     *
     * @param octagons whether ±x ± y is bounded, besides ±x
     * @param partitioned whether cases stay apart that differ in a Boolean variable or a program counter
     */
    private record Domain(boolean octagons, boolean partitioned) {}

    /** What is known at one cut: one of the polyhedra holds.
     *
     * @param excluding the bounds at the children's cuts that ruled out a case of this part
     */
    private record State(List<List<TemplateBound>> polyhedra, Set<TemplateBound> excluding) {}

    private final Query query;
    private final List<SortedSet<Variable>> shared;
    private final List<Formula> parts = new ArrayList<>();
    /** For each cut, its Boolean variables and program counters. */
    private final List<Set<Variable>> control = new ArrayList<>();

    private BoundsAnalysis(Query query, Budget budget) {
        this.query = query;
        this.shared = query.shared();
        for (Query.Part part : query.parts()) {
            Stream<Assertion> assertions = Stream.concat(query.background().stream(), part.assertions().stream());
            parts.add(Simplifier.normal(
                    Formula.and(assertions.map(Assertion::formula).toList()), budget));
        }
        for (int cut = 0; cut < query.cuts(); cut++) {
            control.add(control(parts.get(cut), shared.get(cut)));
        }
    }

    /** An inductive interpolant for each cut, convex ones if it finds any; empty if bounds do not refute the query. */
    public static Optional<List<Formula>> candidates(Query query, Budget budget) {
        BoundsAnalysis analysis = new BoundsAnalysis(query, budget);
        long parts = query.parts().size();
        Optional<List<Formula>> convex = analysis.attempt(false, LEAST_TICKS + TICKS_PER_PART * parts, budget);
        return convex.isPresent() || analysis.control.stream().allMatch(Set::isEmpty)
                ? convex
                : analysis.attempt(true, LEAST_TICKS + PARTITIONED_TICKS_PER_PART * parts, budget);
    }

    /** Tries intervals. If they fail, tries octagons on the ticks that are left. */
    private Optional<List<Formula>> attempt(boolean partitioned, long ticks, Budget budget) {
        boolean relational =
                shared.stream().anyMatch(variables -> related(variables).size() > 1);
        return budget.attempt(
                ticks,
                share -> relational
                        ? share.attempt(ticks, part -> run(new Domain(false, partitioned), part))
                                .orElseGet(() -> run(new Domain(true, partitioned), share))
                        : run(new Domain(false, partitioned), share));
    }

    /** A program counter is a variable that the part equates with several constants. */
    private static Set<Variable> control(Formula part, Set<Variable> variables) {
        Set<Variable> once = new HashSet<>();
        Set<Variable> control = new HashSet<>();
        for (Formula literal : NegationNormalForm.literals(part)) {
            if (literal instanceof Constraint equation
                    && equation.isEquality()
                    && equation.term().size() == 1
                    && equation.term().symbol(0) instanceof Variable counter
                    && !once.add(counter)) {
                control.add(counter);
            }
        }
        control.retainAll(variables);
        variables.stream()
                .filter(variable -> variable.kind() == Variable.Kind.BOOLEAN)
                .forEach(control::add);
        return control;
    }

    /** Throws {@link LimitReached} if the bounds allow a case of the root, or if there are too many polyhedra. */
    private List<Formula> run(Domain domain, Budget budget) {
        List<State> states = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            states.add(after(part, states, domain, budget));
        }
        return needed(states);
    }

    /** Joins the bounds of all cases of a part that agree on the control variables. */
    private State after(int part, List<State> states, Domain domain, Budget budget) {
        boolean root = part == query.cuts();
        List<Term> all = root ? List.of() : templates(shared.get(part), domain);
        List<Term> keys = root || !domain.partitioned()
                ? List.of()
                : all.stream()
                        .filter(term -> term.size() == 1 && control.get(part).contains(term.variable(0)))
                        .toList();
        Map<List<Constraint>, List<TemplateBound>> polyhedra = new LinkedHashMap<>();
        CaseEnumerator cases = new CaseEnumerator(
                current -> {
                    List<Constraint> key = bounds(keys, current).stream()
                            .map(TemplateBound::constraint)
                            .toList();
                    List<TemplateBound> known = polyhedra.get(key);
                    polyhedra.put(key, known == null ? bounds(all, current) : joined(known, current));
                    if (root || polyhedra.size() > MOST_POLYHEDRA) {
                        throw new LimitReached("these bounds do not refute the query");
                    }
                },
                budget);
        cases.visit(
                parts.get(part),
                query.parts().get(part).children().stream()
                        .map(child -> states.get(child).polyhedra())
                        .toList());
        return new State(List.copyOf(polyhedra.values()), cases.excluding());
    }

    private static List<TemplateBound> bounds(List<Term> templates, CaseEnumerator current) {
        return templates.stream().flatMap(term -> current.bound(term).stream()).toList();
    }

    private static List<TemplateBound> joined(List<TemplateBound> known, CaseEnumerator current) {
        List<TemplateBound> kept = new ArrayList<>();
        for (TemplateBound bound : known) {
            current.bound(bound.term()).ifPresent(other -> {
                bound.join(other);
                kept.add(bound);
            });
        }
        return kept;
    }

    private static List<Term> templates(Set<Variable> variables, Domain domain) {
        List<Term> pairs = domain.octagons() ? Terms.octagons(related(variables)) : List.of();
        return Stream.concat(variables.stream().map(Term::of), pairs.stream())
                .flatMap(term -> Stream.of(term, term.negate()))
                .toList();
    }

    /** The integer variables, unless they are too many to bound in pairs. */
    private static List<Variable> related(Set<Variable> variables) {
        List<Variable> integers = variables.stream()
                .filter(variable -> variable.kind() != Variable.Kind.BOOLEAN)
                .toList();
        return integers.size() <= MOST_RELATED_VARIABLES ? integers : List.of();
    }

    /** Goes back from the root, and keeps at each cut only the bounds that a later needed bound or conflict uses. */
    private List<Formula> needed(List<State> states) {
        Set<TemplateBound> needed = new HashSet<>(states.get(query.cuts()).excluding());
        Formula[] candidates = new Formula[query.cuts()];
        for (int cut = query.cuts() - 1; cut >= 0; cut--) {
            List<List<TemplateBound>> polyhedra = states.get(cut).polyhedra().stream()
                    .map(bounds -> bounds.stream().filter(needed::contains).toList())
                    .toList();
            candidates[cut] = Formula.or(polyhedra.stream()
                    .map(bounds -> Formula.and(
                            bounds.stream().map(TemplateBound::formula).toList()))
                    .toList());
            if (!candidates[cut].equals(Formula.TRUE)) {
                needed.addAll(states.get(cut).excluding());
                polyhedra.forEach(bounds -> bounds.forEach(bound -> needed.addAll(bound.reasons())));
            }
        }
        return List.of(candidates);
    }
}
