package splinterview.explain.narration;

import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** The heading of each kind of step. One that applies a rule starts with the rule's name. */
final class Titles {
    private Titles() {}

    static MathText of(Timeline timeline, Step.Action action) {
        if (action instanceof Step.Derive derive) {
            return of(timeline, derive.fact());
        } else if (action instanceof Step.Choose choose) {
            return of(choose.option());
        } else if (action instanceof Step.Retreat retreat) {
            return Phrase.of("A hole: no integer {} fits", retreat.variable());
        } else if (action instanceof Step.Open open) {
            return open.split() instanceof Split.Splin splin
                    ? Phrase.of("Splin: {} and the rest", Phrase.count(splin.s() + 1, "splinter"))
                    : Phrase.of("Branch: two cases");
        } else if (action instanceof Step.Conclude conclude) {
            return conclude.node() instanceof Refutation.Cases cases
                    ? Phrase.of("{}: every branch is closed", cases.rule())
                    : Phrase.of("{}: a contradiction", rule(timeline, conclude.node()));
        }
        return Phrase.of("A solution");
    }

    /** The name that the system in use has for the rule at a node. */
    static String rule(Timeline timeline, Refutation node) {
        return timeline.annotation().orElse(null) instanceof PaperAnnotation paper ? paper.rule(node) : node.rule();
    }

    private static MathText of(Option option) {
        if (option.move() instanceof Move.Splinter) {
            return Phrase.of("Choose a bound to split");
        }
        return Phrase.of(
                option.move() instanceof Move.Pivot ? "Choose to eliminate {}" : "Choose to project {}",
                option.variable().orElseThrow());
    }

    private static MathText of(Timeline timeline, Fact fact) {
        Justification rule = fact.justification();
        if (rule instanceof Justification.Hyp hyp) {
            return Phrase.of("{}: a hypothesis of {}", rule.rule(), timeline.side(hyp.hypothesis()));
        } else if (rule instanceof Justification.Sum sum) {
            return sum.eliminated()
                    .map(x -> Phrase.of(sum.isProjection() ? "Proj: two bounds on {}" : "ElimEq: substitute for {}", x))
                    .orElse(Phrase.of("Sum: add two facts"));
        } else if (rule instanceof Justification.Tighten) {
            return Phrase.of(
                    "Tighten: round to a multiple of {}",
                    timeline.written(fact).term().gcd());
        } else if (rule instanceof Justification.Scale scale) {
            return Words.isSkippedScale(timeline, fact)
                    ? Phrase.of("Scale: skipped by the paper")
                    : Phrase.of("Scale: divide by {}", scale.g());
        } else if (rule instanceof Justification.Rename rename) {
            return Phrase.of("Rename: mod-hat with m = {}", rename.m());
        }
        Justification.Assume assume = (Justification.Assume) rule;
        if (assume.split() instanceof Split.Branch) {
            return Phrase.of(assume.branch() == 0 ? "The first case" : "The second case");
        }
        return fact.isEquality() ? Phrase.of("Splinter i = {}", assume.branch()) : Phrase.of("The rest branch");
    }
}
