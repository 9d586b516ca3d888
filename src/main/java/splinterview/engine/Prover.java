package splinterview.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.proof.Conjunction;
import splinterview.search.Procedure;
import splinterview.search.Steering;
import splinterview.search.Step;
import splinterview.search.Trace;
import splinterview.search.Verdict;
import splinterview.solver.CheckedSearch;
import splinterview.solver.branchcut.FastStrategy;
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
        Procedure procedure = paper ? omega : FastStrategy::decide;
        return CheckedSearch.decide(problem, procedure, budget, Outcome.Consistent::new, Outcome.Resolved::new);
    }

    private Outcome decide(Conjunction conjunction) {
        return CheckedSearch.decide(
                problem,
                conjunction,
                (given, same) -> search(given),
                budget,
                Outcome.Consistent::new,
                proof -> new Outcome.Refuted(conjunction, proof));
    }

    private Verdict search(Conjunction conjunction) {
        return switch (settings.strategy()) {
            case OMEGA -> omega(conjunction, Integer.MAX_VALUE, budget);
            case FAST -> fast(conjunction);
            case AUTO ->
                settings.steering().moves().isEmpty()
                        ? readable(conjunction).orElseGet(() -> fast(conjunction))
                        : omega(conjunction, Integer.MAX_VALUE, budget);
        };
    }

    /** The Omega test's verdict, if its proof is short enough to read. */
    private Optional<Verdict> readable(Conjunction conjunction) {
        boolean asked = !settings.order().isEmpty() || settings.system() == InterpolationSystem.PAPER;
        int most = asked
                ? STEPS_WHEN_ASKED
                : conjunction.hypotheses().size() <= CLASSROOM_STEPS / 2
                                && problem.variables().size() <= CLASSROOM_VARIABLES
                        ? CLASSROOM_STEPS
                        : READABLE_STEPS;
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
}
