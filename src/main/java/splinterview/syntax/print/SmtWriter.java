package splinterview.syntax.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Substitution;
import splinterview.logic.Variable;
import splinterview.syntax.InputLimits;
import splinterview.syntax.print.SmtGraph.Vertex;

/** Writes one formula as an SMT-LIB term, and chooses its connectives. {@link SmtSums} does the arithmetic. */
public final class SmtWriter {
    private final SmtGraph graph;
    private final Budget budget;
    private final SmtSums sums;
    private final Map<Formula, Vertex> encoded = new HashMap<>();
    private final Map<Formula, Integer> parents = new HashMap<>();
    private BigInteger cases = BigInteger.ZERO;

    private SmtWriter(Map<Variable, String> renamed, Budget budget) {
        this.graph = new SmtGraph(budget);
        this.budget = budget;
        this.sums = new SmtSums(graph, renamed, this::formula);
    }

    /** With other names for some variables, as {@link SmtNames#renaming} gives them. */
    public static String term(Formula formula, Map<Variable, String> renamed, Budget budget) {
        SmtWriter writer = new SmtWriter(renamed, budget);
        return DeepStack.call(() -> writer.graph.write(writer.formula(formula)));
    }

    /** The number of symbols in the term: everything but its brackets. */
    public static long size(Formula formula, Budget budget) {
        SmtWriter writer = new SmtWriter(Map.of(), budget);
        return DeepStack.call(() -> writer.graph.share(writer.formula(formula)));
    }

    private Vertex formula(Formula formula) {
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

    /** A junction is flattened into its parent only if it has one; a shared one is bound by a let. */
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
            return constraint.isEquality() ? sums.equation(constraint.term()) : sums.atMostZero(constraint.term());
        }
        if (formula instanceof Formula.Stride stride) {
            return sums.stride(stride);
        }
        if (formula instanceof Formula.Truth truth) {
            return graph.of(String.valueOf(truth.value()));
        }
        if (formula instanceof Formula.Proposition proposition) {
            return sums.variable(proposition.variable());
        }
        if (formula instanceof Formula.Not not) {
            return graph.of("not", formula(not.body()));
        }
        return formula instanceof Junction junction ? junction(junction) : expanded((Formula.Exists) formula);
    }

    private Vertex expanded(Formula.Exists exists) {
        cases = cases.add(exists.to().subtract(exists.from()).max(BigInteger.ZERO));
        if (InputLimits.expandsTooFar(cases)) {
            throw new LimitReached("without quantifiers, the result would have more than "
                    + InputLimits.written(InputLimits.EXPANSION) + " cases");
        }
        return formula(Formula.or(Substitution.instances(exists, budget)));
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
        return junction.isAnd()
                ? joined("and", parts.stream().map(this::formula).toList())
                : disjunction(parts);
    }

    /** What is negated becomes the premise of an implication, which saves a symbol for each negation. */
    private Vertex disjunction(List<Formula> parts) {
        List<Vertex> arguments = new ArrayList<>();
        List<Vertex> premises = new ArrayList<>();
        for (Formula part : parts) {
            if (part instanceof Formula.Not not) {
                premises.add(formula(not.body()));
            } else {
                arguments.add(formula(part));
            }
        }
        if (premises.isEmpty()) {
            return joined("or", arguments);
        }
        return arguments.isEmpty()
                ? graph.of("not", joined("and", premises))
                : graph.of("=>", joined("and", premises), joined("or", arguments));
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
