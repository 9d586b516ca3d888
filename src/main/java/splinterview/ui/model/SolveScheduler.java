package splinterview.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import splinterview.engine.guide.GuideError;
import splinterview.explain.exploration.Exploration;
import splinterview.limits.Budget;
import splinterview.modelcheck.Round;
import splinterview.syntax.SyntaxError;

/** Solves the workspace's exploration in the background. The latest request wins. */
public final class SolveScheduler {
    /** What to show, and how it stands to the exploration. After a fault, that is what was shown before. */
    record Result(SolveStatus status, Optional<Shown> shown) {}

    private final Background solving = new Background();
    private int roundsSoFar;

    void solve(Exploration wanted, Optional<Shown> before, Consumer<Result> done) {
        roundsSoFar = 0;
        solving.submit(
                budget -> attempt(wanted, before, budget),
                done,
                reason -> done.accept(new Result(new SolveStatus.Stopped(reason), before)));
    }

    private Result attempt(Exploration wanted, Optional<Shown> before, Budget budget) {
        try {
            Consumer<Round> listener = round -> solving.report(budget, () -> roundsSoFar++);
            return new Result(new SolveStatus.Current(), Optional.of(Shown.of(wanted, before, listener, budget)));
        } catch (SyntaxError error) {
            return new Result(new SolveStatus.Rejected(error), before);
        } catch (GuideError error) {
            return new Result(new SolveStatus.BadGuide(String.valueOf(error.getMessage())), before);
        }
    }

    void abandon() {
        solving.discard();
    }

    /** The work that the running search has done, in ticks. */
    public long progress() {
        return solving.progress();
    }

    /** How many rounds the running search of a loop has finished. */
    public int roundsSoFar() {
        return roundsSoFar;
    }
}
