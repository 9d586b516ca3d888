package splinterview.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.proof.Checker;
import splinterview.proof.Conjunction;
import splinterview.proof.InvalidProof;
import splinterview.proof.resolution.ResolutionChecker;
import splinterview.search.Steering;
import splinterview.search.Step;
import splinterview.search.Trace;
import splinterview.search.Verdict;
import splinterview.solver.branchcut.FastStrategy;
import splinterview.solver.cdcl.Decision;
import splinterview.solver.cdcl.DpllT;
import splinterview.solver.omega.Omega;

/** Runs the search that the settings ask for, and lets out only what has been checked. */
final class Prover {
    private static final int READABLE_STEPS = 300;
    /** Steps in this few variables are short and have pictures, so more of them can be followed. */
    private static final int CLASSROOM_VARIABLES = 4;

    private static final int CLASSROOM_STEPS = 2_000;
    /** An order, or the paper's rules, ask for the paper's procedure. */
    private static final int STEPS_WHEN_ASKED = 20_000;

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
            outcome = DeepStack.call(() -> conjunction.map(this::decide).orElseGet(this::resolve));
        } catch (LimitReached limit) {
            outcome = new Outcome.Stopped(limit.reason());
        }
        Locality locality = outcome instanceof Outcome.Resolved resolved
                ? resolved.proof().clauses().locality()
                : conjunction.map(Conjunction::locality).orElseGet(problem::locality);
        return new Run(problem, locality, outcome, List.copyOf(steps));
    }

    private Outcome resolve() {
        Omega omega = new Omega(settings.order(), Steering.NONE, step -> {});
        boolean paper = settings.strategy() == Strategy.OMEGA
                || (settings.strategy() == Strategy.AUTO && settings.system() == InterpolationSystem.PAPER);
        Decision decision = DpllT.decide(problem, paper ? omega : FastStrategy::decide, budget);
        if (decision instanceof Decision.Refuted refuted) {
            ResolutionChecker.check(refuted.proof(), budget);
            return new Outcome.Resolved(refuted.proof());
        }
        return consistent(((Decision.Satisfied) decision).model());
    }

    private Outcome decide(Conjunction conjunction) {
        Verdict verdict = switch (settings.strategy()) {
            case OMEGA -> omega(conjunction, Integer.MAX_VALUE, budget);
            case FAST -> fast(conjunction);
            case AUTO ->
                settings.steering().moves().isEmpty()
                        ? readable(conjunction).orElseGet(() -> fast(conjunction))
                        : omega(conjunction, Integer.MAX_VALUE, budget);
        };
        if (verdict instanceof Verdict.Refuted refuted) {
            Checker.check(conjunction.hypotheses(), refuted.proof(), budget);
            return new Outcome.Refuted(conjunction, refuted.proof());
        }
        return consistent(((Verdict.Satisfied) verdict).model());
    }

    /** The Omega test's verdict, if its proof is short enough to read. */
    private Optional<Verdict> readable(Conjunction conjunction) {
        boolean asked = !settings.order().isEmpty() || settings.system() == InterpolationSystem.PAPER;
        int most = asked
                ? STEPS_WHEN_ASKED
                : problem.variables().size() <= CLASSROOM_VARIABLES ? CLASSROOM_STEPS : READABLE_STEPS;
        return conjunction.hypotheses().size() > most / 2
                ? Optional.empty()
                : budget.attempt(Long.MAX_VALUE, part -> omega(conjunction, most, part));
    }

    private Verdict omega(Conjunction conjunction, int mostSteps, Budget part) {
        Consumer<Step> recorder = step -> {
            if (steps.size() == mostSteps) {
                throw new LimitReached("no answer within " + mostSteps + " steps");
            }
            steps.add(step);
        };
        return new Omega(settings.order(), settings.steering(), recorder).decide(conjunction, part);
    }

    private Verdict fast(Conjunction conjunction) {
        steps.clear();
        Verdict verdict = FastStrategy.decide(conjunction, budget);
        steps.addAll(
                verdict instanceof Verdict.Refuted refuted
                        ? Trace.replay(refuted.proof())
                        : Trace.replay(conjunction, ((Verdict.Satisfied) verdict).model()));
        return verdict;
    }

    private Outcome consistent(Model found) {
        Model model = found.over(problem.variables());
        if (!model.satisfies(Formula.and(problem.formula(Side.A), problem.formula(Side.B)), budget)) {
            throw new InvalidProof("the model does not satisfy the input: " + model);
        }
        return new Outcome.Consistent(model);
    }
}
