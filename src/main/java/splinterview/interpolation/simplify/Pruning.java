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
 * Drops each part that the prover shows to be idle. A conjunct is idle if it cannot fail where it matters, which is
 * where its neighbours hold and its parent matters; dually for a disjunct. Each such proof is checked.
 */
final class Pruning {
    /** The share of the work that one question may take. */
    private static final int SHARE = 8;

    private final Budget budget;
    private final long ticks;
    private final long end;
    /** The models found so far: many answer later questions too. */
    private final List<Model> witnesses = new ArrayList<>();

    private Pruning(long ticks, Budget budget) {
        this.budget = budget;
        this.ticks = ticks;
        this.end = budget.progress() + ticks;
    }

    /** What is not reached within the ticks is left as it is. */
    static Formula prune(Formula formula, long ticks, Budget budget) {
        Pruning pruning = new Pruning(ticks, budget);
        Formula pruned = pruning.prune(formula, Formula.TRUE);
        if (pruned instanceof Junction junction) {
            // Parts are only ever found neutral, so the other constant needs a question of its own.
            boolean constant = pruning.isImpossible(junction.isAnd() ? pruned : Formula.not(pruned));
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
        longestFirst.sort(Comparator.comparingLong(Length::of).reversed());
        for (Formula part : longestFirst) {
            int index = parts.indexOf(part);
            parts.set(index, junction.connective().neutral());
            Formula others = Junction.of(junction.connective(), parts);
            Formula where = Formula.and(junction.isAnd() ? others : Formula.not(others), matters);
            if (!isImpossible(Formula.and(junction.isAnd() ? Formula.not(part) : part, where))) {
                parts.set(index, prune(part, where));
            }
        }
        return Junction.of(junction.connective(), parts);
    }

    private boolean isImpossible(Formula formula) {
        if (budget.progress() > end || witnesses.stream().anyMatch(model -> model.satisfies(formula, budget))) {
            return false;
        }
        Optional<Optional<Model>> answer = budget.attempt(ticks / SHARE, part -> Satisfiability.model(formula, part));
        answer.ifPresent(model -> model.ifPresent(witnesses::add));
        return answer.filter(Optional::isEmpty).isPresent();
    }
}
