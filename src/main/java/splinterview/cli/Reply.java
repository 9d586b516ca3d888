package splinterview.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import splinterview.Splinterview.Result;
import splinterview.Splinterview.Verdict;
import splinterview.engine.Engine;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.syntax.smtlib.Script;

/** A query with its result. */
record Reply(Script.Asked asked, Settings settings, Result result) {
    private static final long TICKS_FOR_AN_ALTERNATIVE = 2_000_000;

    static Reply to(Script.Asked asked, Settings settings, Budget budget) {
        Result result = new Result(Engine.solve(asked.query(), settings, budget));
        boolean another = asked.repeat() > 0 && asked.query().cuts() == 1 && result.verdict() == Verdict.UNSAT;
        return new Reply(asked, settings, another ? alternative(result, asked.repeat(), settings, budget) : result);
    }

    /** For {@code get-interpolant-next}: the other systems' interpolants that differ in meaning, and then the last again. */
    private static Result alternative(Result first, int repeat, Settings settings, Budget budget) {
        List<Result> found = new ArrayList<>(List.of(first));
        for (InterpolationSystem system : InterpolationSystem.values()) {
            if (found.size() <= repeat && system != InterpolationSystem.PAPER) {
                Budget share = budget.part(TICKS_FOR_AN_ALTERNATIVE);
                Result other = new Result(
                        List.of(Engine.interpolate(first.proofs().get(0), settings.withSystem(system), share)));
                if (other.verdict() == Verdict.UNSAT && found.stream().allMatch(known -> differ(known, other, share))) {
                    found.add(other);
                }
            }
        }
        return found.get(found.size() - 1);
    }

    private static boolean differ(Result one, Result other, Budget budget) {
        Formula same =
                Formula.iff(one.interpolants().get(0), other.interpolants().get(0));
        return Evidence.of(Formula.TRUE, same, budget).status() == Status.FAILS;
    }

    /** With a value for every variable that is declared, used or not. */
    Model model() {
        Model model = result.model().orElseThrow();
        Set<Variable> all = new TreeSet<>(asked.declared());
        all.addAll(model.values().keySet());
        return model.over(all);
    }

    int exitCode() {
        return switch (result.verdict()) {
            case UNSAT, SAT -> Exit.ANSWERED;
            case UNSOUND -> Exit.REFUTED;
            case UNKNOWN -> Exit.LIMIT;
        };
    }
}
