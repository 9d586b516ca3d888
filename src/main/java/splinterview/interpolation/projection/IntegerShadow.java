package splinterview.interpolation.projection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.solver.omega.Redundancy;
import splinterview.solver.simplex.Simplex;

/**
 * The exact projection of a conjunction by the Omega test: its dark shadow and its splinters. The variables to
 * eliminate must not occur inside a ceiling. Every other symbol is a parameter.
 */
final class IntegerShadow {
    /** The terms of a variable's upper and lower bounds. */
    private record Bounds(Variable x, List<Term> upper, List<Term> lower) {
        long growth() {
            return (long) upper.size() * lower.size() - upper.size() - lower.size();
        }
    }

    private final Set<Variable> hidden;
    private final Budget budget;

    IntegerShadow(Set<Variable> hidden, Budget budget) {
        this.hidden = hidden;
        this.budget = budget;
    }

    Formula of(List<Constraint> given) {
        Map<Constraint, Constraint> strongest = new LinkedHashMap<>();
        for (Constraint constraint : given) {
            budget.tick(1L + constraint.term().size());
            if (constraint.isContradiction()) {
                return Formula.FALSE;
            }
            if (!constraint.term().isConstant()) {
                Constraint normal = constraint.with(
                        constraint.term().tight().divide(constraint.term().gcd()));
                strongest.merge(
                        normal.direction(), normal, (old, next) -> next.term().compareTo(old.term()) > 0 ? next : old);
            }
        }
        List<Constraint> system = List.copyOf(strongest.values());
        Optional<Constraint> pivot = system.stream()
                .filter(constraint -> constraint.isEquality()
                        && !hiddenPart(constraint.term()).isConstant())
                .min(Comparator.comparingInt(constraint -> constraint.term().size()));
        return pivot.isPresent() ? solve(system, pivot.get().term()) : project(system);
    }

    private Term hiddenPart(Term term) {
        return term.linear().filter(this::isHidden);
    }

    private boolean isHidden(Symbol symbol) {
        return symbol instanceof Variable variable && hidden.contains(variable);
    }

    /** Euclid's algorithm on the hidden coefficients leaves ax + t = 0, which is a ∣ t and a value for ax. */
    private Formula solve(List<Constraint> given, Term equality) {
        List<Constraint> system = given;
        Term pivot = equality;
        while (true) {
            Term part = hiddenPart(pivot);
            int smallest = Terms.smallest(part);
            Symbol x = part.symbol(smallest);
            BigInteger a = part.coefficient(smallest);
            if (part.size() == 1) {
                return substitute(system, a.signum() > 0 ? pivot : pivot.negate(), x);
            }
            Term sheared = Term.of(x).minus(part.without(x).map(k -> k.divide(a)));
            budget.tick(system.size());
            system = system.stream()
                    .map(c -> c.with(c.term().replace(x, sheared)))
                    .toList();
            pivot = pivot.replace(x, sheared);
        }
    }

    private Formula substitute(List<Constraint> system, Term pivot, Symbol x) {
        BigInteger a = pivot.coefficient(x);
        Formula rest = of(system.stream()
                .map(c -> c.with(Term.sum(a, c.term(), c.term().coefficient(x).negate(), pivot)))
                .toList());
        return Integers.isUnit(a) ? rest : Formula.and(new Formula.Stride(a, pivot.without(x)), rest);
    }

    private Formula project(List<Constraint> given) {
        Simplex<Constraint> relaxation = new Simplex<>();
        given.forEach(constraint -> relaxation.assume(constraint, constraint));
        if (relaxation.check(budget).isPresent()) {
            return Formula.FALSE;
        }
        List<Constraint> system = Redundancy.without(given, budget);
        SortedMap<Variable, Bounds> all = new TreeMap<>();
        for (Constraint constraint : system) {
            Term part = hiddenPart(constraint.term());
            for (int i = 0; i < part.size(); i++) {
                Bounds bounds =
                        all.computeIfAbsent(part.variable(i), x -> new Bounds(x, new ArrayList<>(), new ArrayList<>()));
                (part.coefficient(i).signum() > 0 ? bounds.upper() : bounds.lower()).add(constraint.term());
            }
        }
        if (all.isEmpty()) {
            return Formula.and(system);
        }
        Optional<Bounds> exact = all.values().stream()
                .filter(bounds -> isExact(bounds.x(), bounds.lower()) || isExact(bounds.x(), bounds.upper()))
                .min(Comparator.comparingLong(Bounds::growth));
        return exact.isPresent() ? exactShadow(system, exact.get()) : splinter(system, List.copyOf(all.values()));
    }

    /** Whether each bound can be written with a unit coefficient of x, and no hidden variable in its ceiling. */
    private boolean isExact(Variable x, List<Term> side) {
        return side.stream()
                .allMatch(bound ->
                        hiddenPart(bound).gcd().equals(bound.coefficient(x).abs()));
    }

    /** −bx + t ≤ 0 is −x + ⌈t/b⌉ ≤ 0, and with unit bounds on one side the real shadow is exact. */
    private Formula exactShadow(List<Constraint> system, Bounds bounds) {
        Variable x = bounds.x();
        boolean roundLower = isExact(x, bounds.lower())
                && !bounds.upper().stream().allMatch(bound -> Integers.isUnit(bound.coefficient(x)));
        List<Term> unit = (roundLower ? bounds.lower() : bounds.upper())
                .stream()
                        .map(bound -> Ceiling.of(bound, bound.coefficient(x).abs()))
                        .toList();
        return darkShadow(system, x, unit, roundLower ? bounds.upper() : bounds.lower());
    }

    /** at₂ + bt₁ + (a − 1)(b − 1) ≤ 0 for each pair. */
    private Formula darkShadow(List<Constraint> system, Variable x, List<Term> side, List<Term> opposite) {
        List<Constraint> shadow = new ArrayList<>(system);
        shadow.removeIf(constraint -> constraint.term().contains(x));
        for (Term first : side) {
            for (Term second : opposite) {
                budget.tick(first.size());
                BigInteger a = first.coefficient(x).abs();
                BigInteger b = second.coefficient(x).abs();
                BigInteger margin = a.subtract(BigInteger.ONE).multiply(b.subtract(BigInteger.ONE));
                shadow.add(Constraint.atMostZero(Term.sum(b, first, a, second).plus(margin)));
            }
        }
        return of(shadow);
    }

    /** The values of a narrow band, or the dark shadow and the splinters of a variable: whichever are fewer. */
    private Formula splinter(List<Constraint> system, List<Bounds> candidates) {
        Bounds bounds = candidates.stream()
                .min(Comparator.comparing(next -> total(splinters(next))))
                .orElseThrow();
        Map<Term, BigInteger> family = splinters(bounds);
        Optional<Map<Term, BigInteger>> band =
                narrowestBand(system).filter(values -> total(values).compareTo(total(family)) <= 0);
        List<Formula> cases = new ArrayList<>();
        if (band.isEmpty()) {
            cases.add(darkShadow(system, bounds.x(), bounds.upper(), bounds.lower()));
        }
        band.orElse(family).forEach((bound, count) -> {
            for (BigInteger i = BigInteger.ZERO; i.compareTo(count) < 0; i = i.add(BigInteger.ONE)) {
                List<Constraint> splinter = new ArrayList<>(system);
                splinter.add(Constraint.zero(bound.plus(i)));
                cases.add(of(splinter));
            }
        });
        return Formula.or(cases);
    }

    /** The number of splinters of each lower bound, Pugh's s + 1. */
    private static Map<Term, BigInteger> splinters(Bounds bounds) {
        BigInteger n = bounds.upper().stream()
                .map(bound -> bound.coefficient(bounds.x()))
                .reduce(BigInteger.ONE, BigInteger::max);
        Map<Term, BigInteger> counts = new LinkedHashMap<>();
        for (Term bound : bounds.lower()) {
            BigInteger b = bound.coefficient(bounds.x()).abs();
            counts.put(bound, b.subtract(Integers.ceilDiv(b, n)));
        }
        return counts;
    }

    private Optional<Map<Term, BigInteger>> narrowestBand(List<Constraint> system) {
        Map<Term, Term> bounds = new HashMap<>();
        List<Map<Term, BigInteger>> bands = new ArrayList<>();
        for (Constraint constraint : system) {
            Term t = constraint.term();
            Term opposite = bounds.get(t.linear().negate());
            if (opposite != null && !hiddenPart(t).isConstant()) {
                bands.add(Map.of(t, BigInteger.ONE.subtract(t.plus(opposite).constant())));
            }
            bounds.put(t.linear(), t);
        }
        return bands.stream().min(Comparator.comparing(IntegerShadow::total));
    }

    private static BigInteger total(Map<Term, BigInteger> counts) {
        return counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }
}
