package splinterview.interpolation.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.proof.InvalidProof;
import splinterview.solver.Satisfiability;

/**
 * Rewrites a formula, or its negation, as a disjunction of prime implicants over its own atoms. The interpolant of a
 * long resolution proof is often equivalent to a few such cubes. Each starts from a model that the earlier ones miss,
 * and drops literals while it still implies the formula.
 */
final class ImplicantCover {
    private final Formula formula;
    private final Assertion negation;
    private final Budget budget;
    private final List<Formula> cubes = new ArrayList<>();
    /** Models of the negation: a cube that holds in one is too wide. */
    private final List<Model> outside = new ArrayList<>();

    private long length;

    private ImplicantCover(Formula formula, Budget budget) {
        this.formula = formula;
        this.negation = Assertion.of(Formula.not(formula));
        this.budget = budget;
    }

    /** An equivalent formula of two levels; or the formula itself, if neither cover ends within half its length. */
    static Formula shorten(Formula formula, Budget budget) {
        ImplicantCover positive = new ImplicantCover(formula, budget);
        ImplicantCover negative = new ImplicantCover(Formula.not(formula), budget);
        long longest = FormulaLength.of(formula) / 2;
        while (Math.min(positive.length, negative.length) <= longest) {
            if (positive.length <= negative.length) {
                if (!positive.grow()) {
                    return Formula.or(positive.cubes);
                }
            } else if (!negative.grow()) {
                return Formula.not(Formula.or(negative.cubes));
            }
        }
        return formula;
    }

    /** Adds a cube, unless those so far cover the formula. */
    private boolean grow() {
        Optional<Model> missed = Satisfiability.model(Formula.and(formula, Formula.not(Formula.or(cubes))), budget);
        if (missed.isEmpty()) {
            return false;
        }
        List<Formula> literals = BooleanImplicant.of(formula, missed.get(), budget);
        List<Formula> cube = needed(literals).orElse(literals);
        for (Formula literal : literals) {
            List<Formula> rest = new ArrayList<>(cube);
            cube = rest.remove(literal) ? needed(rest).orElse(cube) : cube;
        }
        if (needed(cube).isEmpty()) {
            throw new InvalidProof("a cube does not imply its formula: " + cube);
        }
        cubes.add(Formula.and(cube));
        length += FormulaLength.of(Formula.and(cube));
        return true;
    }

    /** If the literals imply the formula, those that the proof uses. */
    private Optional<List<Formula>> needed(List<Formula> literals) {
        Formula cube = Formula.and(literals);
        if (outside.stream().anyMatch(model -> model.satisfies(cube, budget))) {
            return Optional.empty();
        }
        return Satisfiability.assuming(
                literals,
                negation,
                budget,
                model -> {
                    outside.add(model);
                    return Optional.empty();
                },
                core -> Optional.of(core.stream().map(literals::get).toList()));
    }
}
