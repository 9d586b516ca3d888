package splinterview.explain.cuts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import splinterview.engine.versions.CutComparison;
import splinterview.engine.versions.Drift;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Side;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.solver.Satisfiability;

/**
 * Whether the interpolants of an unrolled loop, without their versions, drift or close it. Only the {@link
 * PartList#loopCuts cuts in the loop} count.
 */
final class Convergence {
    private static final int LEAST_DRIFT = 3;

    private final PartList parts;
    private final Versions versions;
    private final List<Formula> interpolants;
    private final List<Integer> cuts;

    Convergence(PartList parts, List<Formula> interpolants) {
        this.parts = parts;
        this.versions = parts.versions();
        this.interpolants = interpolants;
        this.cuts = interpolants.size() == parts.query().cuts() ? parts.loopCuts() : List.of();
    }

    /** The first cut that the earlier ones cover, where their disjunction is a safe inductive invariant. */
    Optional<CutColumn.Closing> closing(Budget budget) {
        List<Formula> earlier = new ArrayList<>();
        for (int cut : cuts) {
            Formula interpolant = interpolants.get(cut);
            if (!earlier.isEmpty()
                    && CutComparison.isCovered(interpolant, earlier, budget)
                    && isInvariant(Formula.or(earlier), budget)) {
                return Optional.of(new CutColumn.Closing(cut, Formula.or(earlier)));
            }
            earlier.add(interpolant);
        }
        return Optional.empty();
    }

    /** Covering is not enough: x ≠ 1 and x ≠ 2 cover x ≠ 3, but their disjunction holds every bad state. */
    private boolean isInvariant(Formula states, Budget budget) {
        int last = cuts.get(cuts.size() - 1);
        Formula rest = parts.query().pair(last).formula(Side.B);
        boolean holds = Satisfiability.implies(versions.instance(last, states), Formula.not(rest), budget);
        Set<Integer> checked = new HashSet<>();
        for (int part = last; holds && part > cuts.get(0); part--) {
            if (checked.add(parts.sameAs(part).orElse(part))) {
                Formula step = Formula.and(versions.instance(part - 1, states), parts.formula(part));
                holds = Satisfiability.implies(step, versions.instance(part, states), budget);
            }
        }
        return holds;
    }

    /**
     * The atoms whose constant moves between visits to one location, the longest drift first. A location is a value of
     * the program counter, so pc = 0, pc = 1, pc = 2 is no drift. With no counter, the loop has one location.
     */
    List<Drift> drifts(Budget budget) {
        List<Drift> anywhere = driftsAt(cuts, Map.of(), budget);
        Optional<Variable> counter = anywhere.isEmpty() ? Optional.empty() : programCounter(budget);
        if (counter.isEmpty()) {
            return anywhere;
        }
        return visits(counter.get(), budget).entrySet().stream()
                .flatMap(at ->
                        driftsAt(at.getValue(), Map.of(counter.get(), Term.constant(at.getKey())), budget).stream())
                .sorted(Comparator.comparingInt(drift -> -drift.cuts().size()))
                .toList();
    }

    private List<Drift> driftsAt(List<Integer> visits, Map<Variable, Term> location, Budget budget) {
        List<Formula> there = new ArrayList<>(Collections.nCopies(interpolants.size(), Formula.FALSE));
        Substitution fixed = new Substitution(location, budget);
        visits.stream().filter(cuts::contains).forEach(cut -> there.set(cut, fixed.apply(interpolants.get(cut))));
        return Drift.find(there, LEAST_DRIFT, budget);
    }

    /** A variable that a repeated part compares with several constants, and always sets to a constant. */
    private Optional<Variable> programCounter(Budget budget) {
        int part = cuts.get(1);
        Formula step = parts.formula(part);
        ToIntFunction<Variable> cases =
                variable -> equations(step, part - 1, variable, budget).size();
        return versions.names(part).values().stream()
                .filter(variable -> cases.applyAsInt(variable) > 1)
                .filter(variable ->
                        Satisfiability.implies(step, Formula.or(equations(step, part, variable, budget)), budget))
                .max(Comparator.comparingInt(cases));
    }

    /** For each value of the counter, the cuts at which the control flow graph can reach it. */
    private Map<BigInteger, List<Integer>> visits(Variable counter, Budget budget) {
        Map<BigInteger, List<Integer>> visits = new TreeMap<>();
        Formula before = Formula.TRUE;
        for (int cut = 0; cut < interpolants.size(); cut++) {
            Variable version = versions.at(cut, counter).orElse(counter);
            List<Constraint> targets = equations(parts.formula(cut), cut, counter, budget);
            Formula step = Formula.and(before, parts.formula(cut), Formula.or(targets));
            List<Formula> reached = new ArrayList<>();
            Optional<Model> next = Satisfiability.model(step, budget);
            while (next.isPresent()) {
                BigInteger location = next.get().value(version);
                visits.computeIfAbsent(location, key -> new ArrayList<>()).add(cut);
                reached.add(Constraint.zero(Term.of(version).plus(location.negate())));
                next = Satisfiability.model(Formula.and(step, Formula.not(Formula.or(reached))), budget);
            }
            before = targets.isEmpty() ? Formula.TRUE : Formula.or(reached);
        }
        return visits;
    }

    /** The atoms that equate the variable's version at a cut with a constant. */
    private List<Constraint> equations(Formula formula, int cut, Variable variable, Budget budget) {
        Term version = Term.of(versions.at(cut, variable).orElse(variable));
        Set<Term> sides = Set.of(version, version.negate());
        return Drift.constraints(formula, budget).stream()
                .filter(atom -> atom.isEquality() && sides.contains(atom.term().linear()))
                .toList();
    }
}
