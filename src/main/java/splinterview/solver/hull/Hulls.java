package splinterview.solver.hull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.solver.encoding.Cnf;
import splinterview.solver.encoding.Literals;

/** Finds the hulls of a problem's disjunctions. */
public final class Hulls {
    /** A disjunction with more cases gets no indicators. Its hull has the widest bounds, equations and strides. */
    private static final int MOST_INDICATED = 8;

    private final HullVariables fresh;
    private final List<Hull> found = new ArrayList<>();

    /** The widest bounds of each hull so far. The two clauses of an ite have the same cases, and get one hull. */
    private final Set<Set<Constraint>> known = new HashSet<>();

    private Hulls(Clauses given) {
        this.fresh = new HullVariables(given);
    }

    /** The hulls of the disjunctions that are reached within the ticks. */
    public static Hulls of(Cnf cnf, long ticks, Budget budget) {
        Hulls hulls = new Hulls(cnf.clauses());
        return budget.attempt(ticks, part -> hulls.find(cnf, part)).orElse(hulls);
    }

    public List<Hull> all() {
        return found;
    }

    /** The given clauses, and the definitions of the hulls' fresh variables. */
    public Clauses clauses() {
        return fresh.clauses();
    }

    private Hulls find(Cnf cnf, Budget budget) {
        Map<Side, ClauseIndex> indices = new HashMap<>();
        for (Clause.Input root : cnf.disjunctions()) {
            if (!CaseEnumeration.hasGap(root.literals())) {
                find(root, indices.computeIfAbsent(root.side(), side -> new ClauseIndex(cnf, side)), budget);
            }
        }
        return this;
    }

    private void find(Clause.Input root, ClauseIndex index, Budget budget) {
        CaseEnumeration enumeration = new CaseEnumeration(root, index, budget);
        List<CaseEnumeration.Case> cases = new ArrayList<>(enumeration.cases());
        if (!enumeration.shareAVariable()) {
            return;
        }
        Set<Clause.Input> context = index.context(variables(cases));
        List<Constraint> around = context.stream()
                .map(unit -> (Constraint) unit.literals().get(0).formula())
                .toList();
        List<Polyhedron> polyhedra = polyhedra(cases, around, budget);
        if (cases.isEmpty()) {
            return;
        }
        Map<Term, List<BigInteger>> maxima = maxima(cases, polyhedra, new Polyhedron(around, budget), budget);
        Set<Constraint> widest = new LinkedHashSet<>();
        maxima.forEach((term, most) -> widest.add(Terms.atMost(term, Collections.max(most))));
        if (widest.isEmpty() || !known.add(widest)) {
            return;
        }
        List<Clause.Input> premises = new ArrayList<>(enumeration.premises());
        premises.addAll(context);
        List<Clause.Input> definitions = fresh.definitions();
        int before = definitions.size();
        List<Constraint> bounds = new ArrayList<>();
        if (cases.size() <= MOST_INDICATED && needsIndicators(maxima)) {
            bounds.addAll(fresh.indicated(root, cases, maxima));
        } else {
            bounds.addAll(widest);
            maxima.keySet().forEach(term -> bounds.addAll(fresh.stride(root, term, maxima)));
        }
        premises.addAll(definitions.subList(before, definitions.size()));
        found.add(new Hull(bounds.stream().map(Literals::of).distinct().toList(), premises));
    }

    private static Set<Variable> variables(List<CaseEnumeration.Case> cases) {
        Set<Variable> variables = new LinkedHashSet<>();
        for (CaseEnumeration.Case one : cases) {
            for (Constraint constraint : one.constraints()) {
                Terms.addVariables(constraint.term(), variables);
            }
        }
        return variables;
    }

    /** The polyhedron of each case in its context. The cases that have no solution are removed. */
    private static List<Polyhedron> polyhedra(
            List<CaseEnumeration.Case> cases, List<Constraint> context, Budget budget) {
        List<Polyhedron> polyhedra = new ArrayList<>();
        for (Iterator<CaseEnumeration.Case> each = cases.iterator(); each.hasNext(); ) {
            List<Constraint> constraints = new ArrayList<>(each.next().constraints());
            constraints.addAll(context);
            budget.tick(constraints.size());
            Polyhedron polyhedron = new Polyhedron(constraints, budget);
            if (polyhedron.isEmpty()) {
                each.remove();
            } else {
                polyhedra.add(polyhedron);
            }
        }
        return polyhedra;
    }

    /** The templates with their maxima: first the terms that every case fixes, then the terms of the cases' constraints. */
    private static Map<Term, List<BigInteger>> maxima(
            List<CaseEnumeration.Case> cases, List<Polyhedron> polyhedra, Polyhedron context, Budget budget) {
        CommonBounds common = new CommonBounds(polyhedra, context);
        List<Term> fixed = common.fixedInEach(Polyhedron.basis(cases.get(0).constraints(), budget));
        fixed.forEach(common::addEquation);
        if (cases.size() > MOST_INDICATED) {
            common.fixedInAll(fixed).forEach(common::addEquation);
        }
        Set<Constraint> seen = new HashSet<>();
        for (CaseEnumeration.Case one : cases) {
            for (Constraint constraint : one.constraints()) {
                Term t = constraint.term().linear();
                if (seen.add(constraint.with(t))
                        && common.fixedInEach(List.of(t)).isEmpty()) {
                    common.addBound(t);
                    if (constraint.isEquality()) {
                        common.addBound(t.negate());
                    }
                }
            }
        }
        return common.maxima();
    }

    /** Indicators tie the bounds of different terms together. For one term, its range and its stride say enough. */
    private static boolean needsIndicators(Map<Term, List<BigInteger>> maxima) {
        Set<Term> varying = new HashSet<>();
        maxima.forEach((term, most) -> {
            if (Set.copyOf(most).size() > 1 && !varying.contains(term.negate())) {
                varying.add(term);
            }
        });
        return varying.size() > 1;
    }
}
