package splinterview.interpolation.simplify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.solver.Satisfiability;

/**
 * Drops each subformula that the prover shows to be redundant. A conjunct matters only where its siblings hold and its
 * parent matters, and is redundant if it cannot fail there. A disjunct is the dual case.
 */
final class RedundancyPruning {
    /** The share of the work that one question may take. */
    private static final int SHARE = 8;

    private final Budget budget;
    private final long ticks;
    private final long end;
    /** The models found so far, which are tried before the prover is asked. */
    private final List<Model> witnesses = new ArrayList<>();

    private RedundancyPruning(long ticks, Budget budget) {
        this.budget = budget;
        this.ticks = ticks;
        this.end = budget.progress() + ticks;
    }

    /** What is not reached within the ticks is left as it is. */
    static Formula prune(Formula formula, long ticks, Budget budget) {
        RedundancyPruning pruning = new RedundancyPruning(ticks, budget);
        Formula pruned = pruning.prune(formula, Formula.TRUE);
        if (pruned instanceof Junction junction) {
            // Dropping parts does not reveal an unsatisfiable conjunction or a valid disjunction.
            boolean constant = pruning.isUnsatisfiable(junction.isAnd() ? pruned : Formula.not(pruned));
            return constant ? Formula.of(!junction.isAnd()) : pruned;
        }
        return pruned;
    }

    private Formula prune(Formula formula, Formula matters) {
        if (!(formula instanceof Junction junction) || budget.progress() > end) {
            return formula;
        }
        List<Formula> parts = new ArrayList<>(junction.parts());
        List<Formula> longestFirst = new ArrayList<>(parts);
        longestFirst.sort(Comparator.comparingLong(FormulaLength::of).reversed());
        for (Formula part : longestFirst) {
            int index = parts.indexOf(part);
            parts.set(index, junction.connective().neutral());
            Formula others = Junction.of(junction.connective(), parts);
            Formula where = Formula.and(junction.isAnd() ? others : Formula.not(others), matters);
            if (!isUnsatisfiable(Formula.and(junction.isAnd() ? Formula.not(part) : part, where))) {
                parts.set(index, prune(part, where));
            }
        }
        return Junction.of(junction.connective(), parts);
    }

    private boolean isUnsatisfiable(Formula formula) {
        if (budget.progress() > end || witnesses.stream().anyMatch(model -> model.satisfies(formula, budget))) {
            return false;
        }
        Optional<Optional<Model>> answer = budget.attempt(ticks / SHARE, part -> Satisfiability.model(formula, part));
        answer.ifPresent(model -> model.ifPresent(witnesses::add));
        return answer.filter(Optional::isEmpty).isPresent();
    }
}
