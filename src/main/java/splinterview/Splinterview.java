package splinterview;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import splinterview.engine.Answer;
import splinterview.engine.QueryResult;
import splinterview.engine.QuerySolver;
import splinterview.engine.Run;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.limits.Watchdog;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.modelcheck.AutoGuide;
import splinterview.modelcheck.Verifier;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.source.ParsedQuery;

/**
 * Craig interpolation for quantifier-free linear integer arithmetic.
 *
 * <pre>{@code
 * Splinterview.Result result = new Splinterview().interpolate("x = 2y", "x = 2z + 1");
 * Printer.READABLE.string(result.interpolants().get(0));   // 2 ∣ x
 * }</pre>
 *
 * <p>An instance is immutable, and any number of threads may use it. The work runs on daemon threads with deep stacks.
 *
 * <p>Text that cannot be read throws a {@link SyntaxError}. Running out of time or memory in the search is no
 * exception, but the verdict {@link Verdict#UNKNOWN}; a call returns at most about half a second after its timeout. An
 * interrupt also gives that verdict, at once, and the thread stays interrupted.
 */
public final class Splinterview {
    /** How a query ended. */
    public enum Verdict {
        /** The parts are inconsistent, and every cut has an interpolant. */
        UNSAT,
        /** The parts are consistent, and there is a model. */
        SAT,
        /** A limit was reached. */
        UNKNOWN,
        /** The paper's rules gave a formula that is no interpolant. No other system can end so. */
        UNSOUND
    }

    /**
     * The answer to a query.
     *
     * @param cuts a solution for each cut, in order, up to the first that has no interpolant. In a sequence or tree, a
     *     cut's proof is built when that element is first read, with no time limit.
     */
    public record Result(List<Solution> cuts) {
        public Result {
            cuts = cuts instanceof Solutions ? cuts : List.copyOf(cuts);
        }

        private List<Answer> answers() {
            return Solutions.viewed(cuts)
                    .map(QueryResult::answers)
                    .orElseGet(() -> cuts.stream().map(Solution::answer).toList());
        }

        private Answer last() {
            List<Answer> answers = answers();
            return answers.get(answers.size() - 1);
        }

        /** How the query ended, which says which of the other members have content. */
        public Verdict verdict() {
            Answer last = last();
            if (last instanceof Answer.Interpolant) {
                return Verdict.UNSAT;
            }
            if (last instanceof Answer.Satisfiable) {
                return Verdict.SAT;
            }
            return last instanceof Answer.Unsound ? Verdict.UNSOUND : Verdict.UNKNOWN;
        }

        /** One for each cut if the verdict is unsat, so one for a pair; else none. */
        public List<Formula> interpolants() {
            return verdict() != Verdict.UNSAT
                    ? List.of()
                    : answers().stream()
                            .map(answer -> ((Answer.Interpolant) answer).formula())
                            .toList();
        }

        /**
         * Whether the Craig conditions and inductiveness were decided for the interpolants. That is tried {@linkplain
         * Splinterview#withCheck on request} and under a guide, and is given up when time runs out. A model is always tested.
         */
        public boolean checked() {
            return Solutions.viewed(cuts).filter(QueryResult::checked).isPresent();
        }

        /** If the verdict is sat, values that satisfy the whole query. */
        public Optional<Model> model() {
            return last() instanceof Answer.Satisfiable found ? Optional.of(found.model()) : Optional.empty();
        }

        /** For each cut, the steps of the search and, as its outcome, the checked proof. */
        public List<Run> proofs() {
            return cuts.stream().map(Solution::run).toList();
        }

        /** Why the verdict is unknown or unsound; else empty. */
        public String message() {
            if (last() instanceof Answer.Unsound unsound) {
                return unsound.message();
            }
            return last() instanceof Answer.Unknown unknown ? unknown.reason() : "";
        }

        /** If the verdict is unsound, what the paper's rules gave. */
        public Optional<Formula> candidate() {
            return last() instanceof Answer.Unsound unsound ? Optional.of(unsound.candidate()) : Optional.empty();
        }
    }

    private final Settings settings;
    private final QuerySolver solver;
    private final Guide loopGuide;
    private final boolean check;
    private final Duration timeout;

    /** With the default settings, and 60 seconds for each query. */
    public Splinterview() {
        this(Settings.DEFAULT, Duration.ofMinutes(1));
    }

    /**
     * With no guide and no check.
     *
     * @param settings such as {@code Settings.DEFAULT.withSystem(InterpolationSystem.DUAL)}
     * @param timeout for each query
     */
    public Splinterview(Settings settings, Duration timeout) {
        this(settings, Guide.NONE, Guide.NONE.withAuto(true), false, timeout);
    }

    private Splinterview(Settings settings, Guide guide, Guide loopGuide, boolean check, Duration timeout) {
        this.check = check;
        this.loopGuide = loopGuide;
        this.settings = settings;
        this.solver = new QuerySolver(SolverSettings.of(settings), guide, AutoGuide::interpolants);
        this.timeout = timeout;
    }

    /**
     * A copy that decides the Craig conditions and inductiveness of its interpolants, within the same timeout. One that
     * fails is never returned. See {@link Result#checked}.
     */
    public Splinterview withCheck(boolean check) {
        return new Splinterview(settings, solver.guide(), loopGuide, check, timeout);
    }

    /**
     * A copy whose interpolants obey the guide. If there are none, the verdict is unknown, and the message gives the
     * points that they would have to separate. If the guide names what a query lacks, {@code interpolate} throws an
     * {@link IllegalArgumentException}.
     */
    public Splinterview withGuide(Guide guide) {
        return new Splinterview(settings, guide, guide, check, timeout);
    }

    /**
     * Reads a formula in the syntax of problem files, such as {@code 0 <= x < 2y or p}. Several lines are conjoined.
     *
     * @throws SyntaxError if the text cannot be read
     */
    public static Formula formula(String text) {
        return Itp.formula(text);
    }

    /**
     * For two sides in the syntax of problem files, with one formula on each line.
     *
     * @throws SyntaxError if a side cannot be read
     */
    public Result interpolate(String a, String b) {
        Budget budget = Budget.of(timeout);
        try {
            return solve(Watchdog.call(budget, () -> Itp.pair(a, b, budget)), solver, budget);
        } catch (LimitReached limit) {
            return stopped(ParsedQuery.of(Query.of(Problem.of(Formula.TRUE, Formula.TRUE))), limit);
        }
    }

    /** For a pair (A, B): a formula over the shared variables that follows from A and contradicts B. */
    public Result interpolate(Problem pair) {
        return interpolate(Query.of(pair));
    }

    /**
     * For a {@linkplain Query#sequence sequence} or a {@linkplain Query#tree tree}. Its interpolants are inductive.
     *
     * @throws IllegalArgumentException if the query has fewer than two parts
     */
    public Result interpolate(Query query) {
        return solve(ParsedQuery.of(query), solver, Budget.of(timeout));
    }

    /** Starts {@link #interpolate(Query)} on another thread. Cancelling the future that it returns stops the work. */
    public CompletableFuture<Result> interpolateAsync(Query query) {
        Budget budget = Budget.of(timeout);
        CompletableFuture<Result> future = CompletableFuture.supplyAsync(
                () -> solve(ParsedQuery.of(query), solver, budget),
                task -> DeepStack.thread(task).start());
        var unused = future.whenComplete((result, failure) -> budget.cancel());
        return future;
    }

    /**
     * For each query of an SMT-LIB script, in order. The script's own guide options apply where this guide is silent.
     *
     * @throws SyntaxError if the script cannot be read
     * @throws LimitReached if merely reading the script takes longer than the timeout, or is interrupted
     */
    public List<Result> interpolateScript(String smtLib) {
        Budget reading = Budget.of(timeout);
        return Watchdog.call(reading, () -> Script.read(smtLib, reading)).queries().stream()
                .map(asked -> solve(asked.parsed(), solver.withDefaults(asked.guides()), Budget.of(timeout)))
                .toList();
    }

    /**
     * Model checks a typed loop ({@code init:}, {@code step:}, {@code bad:}) or linear Horn clauses. It uses the automatic
     * guide, unless {@link #withGuide} has set another or {@link Guide#NONE}. The timeout is for the whole run.
     *
     * @throws SyntaxError if the text cannot be read, or a clause is not linear
     */
    public VerificationResult verify(String loop) {
        Budget budget = Budget.of(timeout);
        Verifier verifier = new Verifier(solver.settings(), loopGuide, Verifier.DEFAULT_ROUNDS);
        try {
            return new VerificationResult(
                    Watchdog.call(budget, () -> verifier.verify(TransitionSystem.read(loop, budget), budget)));
        } catch (LimitReached limit) {
            return new VerificationResult(limit.reason());
        }
    }

    private Result solve(ParsedQuery query, QuerySolver chosen, Budget budget) {
        if (query.query().cuts() < 1) {
            throw new IllegalArgumentException("a query needs at least two parts");
        }
        try {
            return new Result(new Solutions(
                    Watchdog.call(budget, () -> {
                        QueryResult result = chosen.solve(query, budget);
                        return check ? result.audited((interpolant, share) -> interpolant, budget) : result;
                    }),
                    settings));
        } catch (LimitReached limit) {
            return stopped(query, limit);
        }
    }

    private Result stopped(ParsedQuery query, LimitReached limit) {
        return new Result(new Solutions(solver.stopped(query, limit.reason()), settings));
    }
}
