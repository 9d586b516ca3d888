package splinterview.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.proof.resolution.Clause;
import splinterview.solver.branchcut.FastStrategy;

/** Decides any formula; every model and every proof is checked. Each method throws {@code LimitReached} when the budget is spent. */
public final class Satisfiability {
    private Satisfiability() {}

    /** A model that lists exactly the formula's free variables. */
    public static Optional<Model> model(Formula formula, Budget budget) {
        Problem problem = new Problem(List.of(Assertion.of(formula)), List.of());
        return CheckedSearch.decide(problem, FastStrategy::decide, budget, Optional::of, proof -> Optional.empty());
    }

    /**
     * Decides the assumptions together with a background.
     *
     * @param refuted is given an unsat core: the indices, in order, of the assumptions that the proof uses. It need not be
     *     minimal.
     */
    public static <T> T assuming(
            List<Formula> assumptions,
            Assertion background,
            Budget budget,
            Function<Model, T> satisfied,
            Function<List<Integer>, T> refuted) {
        Problem problem = new Problem(assumptions.stream().map(Assertion::of).toList(), List.of(background));
        return CheckedSearch.decide(
                problem,
                FastStrategy::decide,
                budget,
                satisfied,
                proof -> refuted.apply(proof.nodes().stream()
                        .flatMap(clause -> clause instanceof Clause.Input input && input.side() == Side.A
                                ? Stream.of(input.assertion())
                                : Stream.empty())
                        .distinct()
                        .sorted()
                        .toList()));
    }

    public static boolean satisfiable(Formula formula, Budget budget) {
        return model(formula, budget).isPresent();
    }

    public static boolean implies(Formula premise, Formula conclusion, Budget budget) {
        return !satisfiable(Formula.and(premise, Formula.not(conclusion)), budget);
    }
}
