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
    /** A run, and the strategy that made it. With Boolean structure, that is the one for the lemmas. */
    record Search(Run run, SearchStrategy strategy) {
        Search stopped(String reason) {
            return Prover.restated(run.problem(), new Outcome.Stopped(reason), strategy);
        }
    }

    private static final int READABLE_STEPS = 300;

    /** Steps in this few variables are short and have pictures, so more of them can be followed. */
    private static final int CLASSROOM_VARIABLES = 4;

    private static final int CLASSROOM_STEPS = 2_000;

    /** An order, or the paper's rules, ask for the paper's procedure. */
    private static final int STEPS_WHEN_ASKED = 20_000;

    private static final int UNLIMITED = Integer.MAX_VALUE;

    private final Problem problem;
    private final Optional<Conjunction> conjunction;
    private final SolverSettings settings;
    private final Budget budget;
    private final List<Step> steps = new ArrayList<>();
    private SearchStrategy running = SearchStrategy.OMEGA;

    private Prover(Problem problem, SolverSettings settings, Budget budget) {
        this.problem = problem;
        this.conjunction = Conjunction.of(problem);
        this.settings = settings;
        this.budget = budget;
    }

    /** A limit becomes {@link Outcome.Stopped}. The search of an earlier proof is reused if this one would repeat it. */
    static Search search(Problem problem, SolverSettings settings, Optional<CutProof> earlier, Budget budget) {
        return DeepStack.call(() -> {
            Prover prover = new Prover(problem, settings, budget);
            return earlier.filter(prover::repeats)
                    .map(proof -> new Search(proof.run(), proof.method().strategy()))
                    .orElseGet(prover::search);
        });
    }

    /** The strategy that a search ends with. It runs only if that depends on the length of the Omega test's proof. */
    static SearchStrategy strategy(Problem problem, SolverSettings settings, Budget budget) {
        return DeepStack.call(() -> {
            Prover prover = new Prover(problem, settings, budget);
            int most = prover.omegaSteps(settings);
            return most == 0
                    ? SearchStrategy.FAST
                    : most == UNLIMITED ? SearchStrategy.OMEGA : prover.search().strategy();
        });
    }

    /** A model or a limit as a run of a pair, whose steps are the hypotheses and the model. */
    static Search restated(Problem pair, Outcome outcome, SearchStrategy strategy) {
        Optional<Conjunction> conjunction =
                outcome instanceof Outcome.Consistent ? Conjunction.of(pair) : Optional.empty();
        List<Step> steps = outcome instanceof Outcome.Consistent consistent && conjunction.isPresent()
                ? Trace.replay(conjunction.get(), consistent.model())
                : List.of();
        Locality locality = conjunction.map(Conjunction::locality).orElseGet(pair::locality);
        return new Search(new Run(pair, locality, outcome, steps), strategy);
    }

    private boolean repeats(CutProof earlier) {
        Run run = earlier.run();
        SolverSettings before = earlier.settings();
        int most = omegaSteps(settings);
        boolean sameStrategy = earlier.method().strategy() == SearchStrategy.OMEGA
                ? most > 0 && most >= run.steps().size()
                : most <= omegaSteps(before);
        return sameStrategy
                && !(run.outcome() instanceof Outcome.Stopped)
                && before.order().equals(settings.order())
                && before.steering().equals(settings.steering())
                && run.problem().equals(problem);
    }

    /** How many steps the Omega test gets before the fast search takes over. */
    private int omegaSteps(SolverSettings asked) {
        if (asked.strategy() != SearchStrategy.AUTO) {
            return asked.strategy() == SearchStrategy.OMEGA ? UNLIMITED : 0;
        }
        boolean paper = asked.system() == InterpolationSystem.PAPER;
        if (conjunction.isEmpty()) {
            return paper ? UNLIMITED : 0;
        }
        if (!asked.steering().moves().isEmpty()) {
            return UNLIMITED;
        }
        int hypotheses = conjunction.get().hypotheses().size();
        int most = paper || !asked.order().isEmpty()
                ? STEPS_WHEN_ASKED
                : hypotheses <= CLASSROOM_STEPS / 2 && problem.variables().size() <= CLASSROOM_VARIABLES
                        ? CLASSROOM_STEPS
                        : READABLE_STEPS;
        return hypotheses > most / 2 ? 0 : most;
    }

    private Search search() {
        Outcome outcome;
        try {
            outcome = DeepStack.call(() -> conjunction.map(this::decide).orElseGet(this::resolve));
        } catch (LimitReached limit) {
            outcome = new Outcome.Stopped(limit.reason());
        }
        Locality locality = outcome instanceof Outcome.Resolved resolved
                ? resolved.proof().clauses().locality()
                : conjunction.map(Conjunction::locality).orElseGet(problem::locality);
        return new Search(new Run(problem, locality, outcome, List.copyOf(steps)), running);
    }

    private Outcome resolve() {
        running = omegaSteps(settings) > 0 ? SearchStrategy.OMEGA : SearchStrategy.FAST;
        Procedure procedure = running == SearchStrategy.OMEGA
                ? new Omega(settings.order(), Steering.NONE, step -> {})
                : FastStrategy::decide;
        return CheckedSearch.decide(problem, procedure, budget, Outcome.Consistent::new, Outcome.Resolved::new);
    }

    private Outcome decide(Conjunction given) {
        return CheckedSearch.decide(
                problem,
                given,
                (same, unused) -> verdict(given),
                budget,
                Outcome.Consistent::new,
                proof -> new Outcome.Refuted(given, proof));
    }

    private Verdict verdict(Conjunction given) {
        int most = omegaSteps(settings);
        if (most == UNLIMITED) {
            return omega(given, most, budget);
        }
        Optional<Verdict> readable =
                most == 0 ? Optional.empty() : budget.attempt(Long.MAX_VALUE, part -> omega(given, most, part));
        return readable.orElseGet(() -> fast(given));
    }

    private Verdict omega(Conjunction given, int mostSteps, Budget part) {
        Consumer<Step> recorder = step -> {
            if (steps.size() == mostSteps) {
                throw new LimitReached("no answer within " + mostSteps + " steps");
            }
            steps.add(step);
        };
        return new Omega(settings.order(), settings.steering(), recorder).decide(given, part);
    }

    private Verdict fast(Conjunction given) {
        running = SearchStrategy.FAST;
        steps.clear();
        Verdict verdict = FastStrategy.decide(given, budget);
        steps.addAll(
                verdict instanceof Verdict.Refuted refuted
                        ? Trace.replay(refuted.proof())
                        : Trace.replay(given, ((Verdict.Satisfied) verdict).model()));
        return verdict;
    }
}
