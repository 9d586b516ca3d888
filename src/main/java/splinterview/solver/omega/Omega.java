package splinterview.solver.omega;

import java.util.List;
import java.util.function.Consumer;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.search.Option;
import splinterview.search.Procedure;
import splinterview.search.Steering;
import splinterview.search.Step;
import splinterview.search.Verdict;

/**
 * The {@code omega} strategy.
 *
 * @param order the names of the variables to project first
 * @param recorder is given each step as it is made, so it has them even if the budget runs out
 */
public record Omega(List<String> order, Steering steering, Consumer<Step> recorder) implements Procedure {
    /** Makes its own choices, and records nothing. */
    public static final Omega UNATTENDED = new Omega(List.of(), Steering.NONE, step -> {});

    /** What a user can do in place of a {@link Step.Choose} on this system. */
    public static List<Option> options(List<Fact> system) {
        return new MoveOptions(system).all();
    }

    @Override
    public Verdict decide(Conjunction conjunction, Budget budget) {
        return decide(conjunction.hypotheses().stream().map(Fact::hypothesis).toList(), conjunction.locality(), budget);
    }

    /** Goes on from plain facts that another search has derived. */
    public Verdict decide(List<Fact> facts, Locality locality, Budget budget) {
        return new OmegaSearch(this, locality, budget).run(facts);
    }
}
