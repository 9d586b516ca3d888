package splinterview.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.omega.Omega;
import splinterview.proof.Checker;
import splinterview.proof.Conjunction;
import splinterview.proof.InvalidProof;
import splinterview.search.Step;
import splinterview.search.Verdict;

/** Runs the search that the settings ask for, and lets out only what has been checked. */
final class Prover {
    private final Problem problem;
    private final Settings settings;
    private final Budget budget;
    private final List<Step> steps = new ArrayList<>();

    Prover(Problem problem, Settings settings, Budget budget) {
        this.problem = problem;
        this.settings = settings;
        this.budget = budget;
    }

    Run run() {
        Optional<Conjunction> conjunction = Conjunction.of(problem);
        Outcome outcome;
        try {
            outcome = DeepStack.call(
                    () -> decide(conjunction.orElseThrow(() -> new LimitReached("the problem has Boolean structure"))));
        } catch (LimitReached limit) {
            outcome = new Outcome.Stopped(limit.reason());
        }
        return new Run(
                problem,
                conjunction.map(Conjunction::locality).orElseGet(problem::locality),
                outcome,
                List.copyOf(steps));
    }

    private Outcome decide(Conjunction conjunction) {
        Verdict verdict = new Omega(settings.order(), settings.steering(), steps::add).decide(conjunction, budget);
        if (verdict instanceof Verdict.Refuted refuted) {
            Checker.check(conjunction.hypotheses(), refuted.proof(), budget);
            return new Outcome.Refuted(conjunction, refuted.proof());
        }
        return consistent(((Verdict.Satisfied) verdict).model());
    }

    private Outcome consistent(Model found) {
        Model model = found.over(problem.variables());
        if (!model.satisfies(Formula.and(problem.formula(Side.A), problem.formula(Side.B)), budget)) {
            throw new InvalidProof("the model does not satisfy the input: " + model);
        }
        return new Outcome.Consistent(model);
    }
}
