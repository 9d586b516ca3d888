package splinterview.solver.hull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.purification.AuxiliaryVariables;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;
import splinterview.solver.encoding.Literals;

/** The fresh variables of hulls, and the input clauses that define them. Each is local to its disjunction's side. */
final class HullVariables {
    private final Clauses given;
    private final AuxiliaryVariables auxiliaries;
    private final List<Clause.Input> definitions = new ArrayList<>();

    HullVariables(Clauses given) {
        this.given = given;
        this.auxiliaries = new AuxiliaryVariables(given.locality());
    }

    /** The defining clauses, in the order in which they were made. */
    List<Clause.Input> definitions() {
        return definitions;
    }

    /** The given clauses, and the definitions. */
    Clauses clauses() {
        if (definitions.isEmpty()) {
            return given;
        }
        List<Clause.Input> inputs = new ArrayList<>(given.inputs());
        inputs.addAll(definitions);
        Map<Variable, Formula> meanings = new LinkedHashMap<>(given.meanings());
        meanings.putAll(auxiliaries.meanings());
        return new Clauses(inputs, auxiliaries.locality(), meanings);
    }

    /**
     * With jᵢ = 1 for a case that holds, each term is at most b₀ + Σ (bᵢ − b₀)jᵢ. The indicators' clauses are definitions,
     * whatever the cubes: set jᵢ = 1 for the first true cube after cube 0, if there is one, and the others to 0.
     */
    List<Constraint> indicated(
            Clause.Input root, List<CaseEnumeration.Case> cases, Map<Term, List<BigInteger>> maxima) {
        List<Term> indicators = new ArrayList<>();
        List<Constraint> bounds = new ArrayList<>();
        Term sum = Term.ZERO;
        for (CaseEnumeration.Case one : cases.subList(1, cases.size())) {
            Formula cube = Formula.and(one.cube().stream().map(Literal::formula).toList());
            Term j = Term.of(
                    auxiliaries.fresh("σ", root.side(), fresh -> Formula.implies(atLeastOne(Term.of(fresh)), cube)));
            indicators.add(j);
            sum = sum.plus(j);
            bounds.add(Constraint.atMostZero(j.negate()));
            one.cube()
                    .forEach(literal ->
                            define(root, List.of(Literals.of(atLeastOne(j)).negate(), literal)));
        }
        bounds.add(Constraint.atMostZero(sum.plus(-1)));
        bounds.forEach(bound -> define(root, List.of(Literals.of(bound))));
        for (CaseEnumeration.Case one : cases.subList(1, cases.size())) {
            List<Literal> clause = new ArrayList<>(List.of(Literals.of(atLeastOne(sum))));
            one.cube().forEach(literal -> clause.add(literal.negate()));
            define(root, clause);
        }
        maxima.forEach((term, most) -> {
            Term excess = term.plus(most.get(0).negate());
            for (int i = 1; i < most.size(); i++) {
                excess = excess.plus(indicators.get(i - 1).times(most.get(0).subtract(most.get(i))));
            }
            bounds.add(Constraint.atMostZero(excess));
        });
        return bounds;
    }

    /** If each case fixes t, at values that are all c modulo g, then t = c + gσ for σ = ⌊(t − c)/g⌋. */
    List<Constraint> stride(Clause.Input root, Term t, Map<Term, List<BigInteger>> maxima) {
        List<BigInteger> values = maxima.getOrDefault(t, List.of());
        BigInteger c = values.get(0);
        BigInteger g = values.stream().map(c::subtract).reduce(BigInteger.ZERO, Integers::gcd);
        if (g.compareTo(BigInteger.ONE) <= 0
                || t.coefficient(0).signum() < 0
                || !values.stream().map(BigInteger::negate).toList().equals(maxima.get(t.negate()))) {
            return List.of();
        }
        Term offset = t.plus(c.negate());
        Variable sigma = auxiliaries.fresh(
                "σ", root.side(), fresh -> Constraint.zero(Term.of(fresh).minus(Ceiling.floor(offset, g))));
        Term remainder = offset.minus(Term.of(sigma).times(g));
        Terms.remainder(remainder, g).forEach(bound -> define(root, List.of(Literals.of(bound))));
        return Terms.between(BigInteger.ZERO, remainder, BigInteger.ZERO);
    }

    private static Constraint atLeastOne(Term term) {
        return Terms.atLeast(term, BigInteger.ONE);
    }

    private void define(Clause.Input root, List<Literal> clause) {
        definitions.add(
                new Clause.Input(clause.stream().distinct().toList(), root.side(), root.line(), root.assertion()));
    }
}
