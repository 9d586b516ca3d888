package splinterview.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.syntax.SmtGraph.Vertex;

/** Chooses the SMT-LIB form of a formula's connectives; {@link SmtSums} does its arithmetic. */
final class SmtEncoder {
    private final SmtGraph graph;
    private final Budget budget;
    private final SmtSums sums;
    private final Map<Formula, Vertex> encoded = new HashMap<>();
    private final Map<Formula, Integer> parents = new HashMap<>();
    private BigInteger cases = BigInteger.ZERO;

    SmtEncoder(SmtGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        this.sums = new SmtSums(graph, this::formula);
    }

    Vertex formula(Formula formula) {
        Vertex vertex = encoded.get(formula);
        if (vertex == null) {
            if (!parents.containsKey(formula)) {
                countParents(formula);
            }
            vertex = encode(formula);
            encoded.put(formula, vertex);
        }
        return vertex;
    }

    /** Only a junction with one parent may melt into it; the others are worth a let. */
    private void countParents(Formula formula) {
        budget.tick();
        Formula inner = formula instanceof Formula.Not not ? not.body() : formula;
        if (inner instanceof Junction junction && parents.merge(junction, 1, Integer::sum) == 1) {
            for (Formula part : junction.parts()) {
                countParents(part);
            }
        }
    }

    private Vertex encode(Formula formula) {
        if (formula instanceof Constraint constraint) {
            return constraint.isEquality()
                    ? sums.comparison("=", constraint.term())
                    : sums.atMostZero(constraint.term());
        }
        if (formula instanceof Formula.Stride stride) {
            return sums.stride("=", stride);
        }
        if (formula instanceof Formula.Truth truth) {
            return graph.of(String.valueOf(truth.value()));
        }
        if (formula instanceof Formula.Proposition proposition) {
            return graph.of(SmtPrinter.symbol(proposition.variable()));
        }
        if (formula instanceof Formula.Not not) {
            if (not.body() instanceof Constraint constraint && constraint.isEquality()) {
                return sums.comparison("distinct", constraint.term());
            }
            return not.body() instanceof Formula.Stride stride
                    ? sums.stride("distinct", stride)
                    : graph.of("not", formula(not.body()));
        }
        return formula instanceof Junction junction ? junction(junction) : expanded((Formula.Exists) formula);
    }

    private Vertex expanded(Formula.Exists exists) {
        cases = cases.add(exists.to().subtract(exists.from()).max(BigInteger.ZERO));
        if (InputLimits.expandsTooFar(cases)) {
            throw new LimitReached("without quantifiers, the result would have more than "
                    + InputLimits.written(InputLimits.EXPANSION) + " cases");
        }
        List<Formula> instances = new ArrayList<>();
        for (BigInteger i = exists.from(); i.compareTo(exists.to()) <= 0; i = i.add(BigInteger.ONE)) {
            instances.add(Substitution.instance(exists, i, budget));
        }
        return formula(Formula.or(instances));
    }

    private Vertex junction(Junction junction) {
        Vertex choice = choice(junction);
        if (choice != null) {
            return choice;
        }
        List<Formula> parts = Junctions.parts(
                junction,
                inner -> parents.getOrDefault(inner, 0) == 1 && Junctions.choice((Junction) inner) == null,
                Integer.MAX_VALUE);
        return junction.isAnd() ? conjunction(parts) : disjunction(parts);
    }

    /** Two bounds on one sum become a chain. */
    private Vertex conjunction(List<Formula> parts) {
        List<Vertex> arguments = new ArrayList<>();
        for (Junctions.Part part : Junctions.paired(parts, bound -> true)) {
            Term other = part.opposite();
            arguments.add(
                    other == null ? formula(part.formula()) : sums.range(((Constraint) part.formula()).term(), other));
        }
        return joined("and", arguments);
    }

    /** What is negated becomes a premise, and so does the range between two bounds on one sum. */
    private Vertex disjunction(List<Formula> parts) {
        List<Vertex> arguments = new ArrayList<>();
        List<Vertex> premises = new ArrayList<>();
        for (Junctions.Part part : Junctions.paired(parts, bound -> true)) {
            Term other = part.opposite();
            if (other != null) {
                Term first = ((Constraint) part.formula()).term();
                premises.add(sums.range(first.negate().plus(1), other.negate().plus(1)));
            } else if (part.formula() instanceof Formula.Not not
                    && !(not.body() instanceof Constraint || not.body() instanceof Formula.Stride)) {
                premises.add(formula(not.body()));
            } else {
                arguments.add(formula(part.formula()));
            }
        }
        if (premises.isEmpty()) {
            return joined("or", arguments);
        }
        if (arguments.isEmpty()) {
            return graph.of("not", joined("and", premises));
        }
        premises.add(joined("or", arguments));
        return graph.of("=>", premises);
    }

    private Vertex joined(String connective, List<Vertex> arguments) {
        return arguments.size() == 1 ? arguments.get(0) : graph.of(connective, arguments);
    }

    private @Nullable Vertex choice(Junction junction) {
        Junctions.Choice choice = Junctions.choice(junction);
        if (choice == null) {
            return null;
        }
        Vertex condition = formula(choice.condition());
        if (!choice.isEquivalence()) {
            return graph.of("ite", condition, formula(choice.then()), formula(choice.otherwise()));
        }
        return choice.then() instanceof Formula.Not not
                ? graph.of("xor", condition, formula(not.body()))
                : graph.of("=", condition, formula(choice.then()));
    }
}
