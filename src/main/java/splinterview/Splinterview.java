package splinterview;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.Run;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;

/**
 * Craig interpolation for integer arithmetic, as a library. It loads no JavaFX class. An instance is immutable, and any
 * number of threads may use it.
 *
 * <p>Text that cannot be read throws a {@link SyntaxError}. Running out of time or memory in the search is no
 * exception, but the verdict {@link Verdict#UNKNOWN}.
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
     * @param cuts a solution for each cut, in order, up to the first that has no interpolant
     */
    public record Result(List<Solution> cuts) {
        public Result {
            cuts = List.copyOf(cuts);
        }

        private Answer last() {
            return cuts.get(cuts.size() - 1).answer();
        }

        public Verdict verdict() {
            if (last() instanceof Answer.Interpolant) {
                return Verdict.UNSAT;
            }
            if (last() instanceof Answer.Satisfiable) {
                return Verdict.SAT;
            }
            return last() instanceof Answer.Unsound ? Verdict.UNSOUND : Verdict.UNKNOWN;
        }

        /** One for each cut if the verdict is unsat, so one for a pair; else none. */
        public List<Formula> interpolants() {
            return verdict() != Verdict.UNSAT
                    ? List.of()
                    : cuts.stream()
                            .map(cut -> ((Answer.Interpolant) cut.answer()).formula())
                            .toList();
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
    private final Duration timeout;

    /** With the default settings, and 60 seconds for each query. */
    public Splinterview() {
        this(Settings.DEFAULT, Duration.ofMinutes(1));
    }

    public Splinterview(Settings settings, Duration timeout) {
        this.settings = settings;
        this.timeout = timeout;
    }

    /** For two sides in the syntax of problem files, with one formula on each line. */
    public Result interpolate(String a, String b) {
        return interpolate(Itp.problem(a, b));
    }

    public Result interpolate(Problem pair) {
        return interpolate(Query.of(pair));
    }

    /** For a sequence or a tree of two or more parts. Its interpolants are inductive. */
    public Result interpolate(Query query) {
        if (query.cuts() < 1) {
            throw new IllegalArgumentException("a query needs at least two parts");
        }
        return new Result(DeepStack.call(() -> Engine.solve(query, settings, Budget.of(timeout))));
    }

    /**
     * For each query of an SMT-LIB script, in order.
     *
     * @throws LimitReached if merely reading the script takes longer than the timeout
     */
    public List<Result> interpolateScript(String smtLib) {
        return Script.read(smtLib, Budget.of(timeout)).queries().stream()
                .map(asked -> interpolate(asked.query()))
                .toList();
    }
}
