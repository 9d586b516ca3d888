package splinterview.explain.exploration;

import java.util.Optional;
import splinterview.logic.Formula;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.search.Step;
import splinterview.syntax.Printer;

/**
 * Says what each step of a run does, in a line that does not depend on its number or on the interpolation system. By
 * that line a step is recognised in another run. Saved files hold these lines, so their wording must not change.
 */
public final class StepMeanings {
    private static final Printer PRINTER = Printer.WRITTEN.capped(200);

    private final SolutionSteps proof;

    public StepMeanings(SolutionSteps proof) {
        this.proof = proof;
    }

    /** Empty if the run has no such step. */
    public Optional<String> at(Place place) {
        if (!proof.has(place)) {
            return Optional.empty();
        }
        return Optional.of(proof.clause(place)
                .map(clause -> clause.rule() + " " + print(clause.formula()))
                .orElseGet(() -> of(proof.timeline(place.lemma()).step(place.step()))));
    }

    /** The step with this meaning that is nearest to the place, and lies in the same lemma. */
    public Optional<Place> find(String meaning, Place near) {
        int size = proof.size(near.lemma());
        int from = Math.min(near.step(), size);
        for (int distance = 0; distance <= Math.max(from, size - from); distance++) {
            for (int step : new int[] {from + distance, from - distance}) {
                if (isAt(meaning, near.withStep(step))) {
                    return Optional.of(near.withStep(step));
                }
            }
        }
        return Optional.empty();
    }

    /** Compares the rule's name first, which rejects most steps without printing their facts. */
    private boolean isAt(String meaning, Place place) {
        boolean otherRule = proof.has(place)
                && proof.fact(place)
                        .filter(fact -> !meaning.startsWith(fact.justification().rule()))
                        .isPresent();
        return !otherRule && at(place).filter(meaning::equals).isPresent();
    }

    private static String of(Step step) {
        return of(step.action())
                + step.branch()
                        .filter(branch -> !step.action().equals(new Step.Derive(branch)))
                        .map(branch -> " in branch " + print(branch))
                        .orElse("");
    }

    private static String of(Step.Action action) {
        if (action instanceof Step.Derive derive) {
            return derive.fact().justification().rule() + " " + print(derive.fact());
        } else if (action instanceof Step.Choose choose) {
            return of(choose.option());
        } else if (action instanceof Step.Retreat retreat) {
            return "hole under " + retreat.variable().name();
        } else if (action instanceof Step.Open open) {
            return "open " + of(open.split());
        } else if (action instanceof Step.Conclude conclude) {
            return conclude.node() instanceof Refutation.Cases cases
                    ? "conclude " + of(cases.split())
                    : "Close " + print(((Refutation.Close) conclude.node()).fact());
        }
        return "solution";
    }

    private static String of(Option option) {
        if (option.move() instanceof Move.Splinter split) {
            return "split " + print(option.fact().orElseThrow()) + " with s = " + split.s();
        }
        return option.fact()
                .map(pivot -> "pivot " + print(pivot))
                .orElseGet(() -> "project " + option.variable().orElseThrow().name());
    }

    private static String of(Split split) {
        return split instanceof Split.Splin splin
                ? "Splin " + print(splin.bound()) + " with s = " + splin.s()
                : "Branch " + print(split.assume(0));
    }

    private static String print(Fact fact) {
        return print(fact.shown());
    }

    private static String print(Formula formula) {
        return PRINTER.string(formula);
    }
}
