package splinterview.explain.narration;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.DualAnnotation;
import splinterview.interpolation.Handover;
import splinterview.interpolation.Partial;
import splinterview.interpolation.SoundAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Fraction;
import splinterview.logic.Side;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;

/** How a step's partial interpolant arises in the sound systems. */
final class InterpolantWords {
    private final Timeline timeline;
    private final Annotation annotation;
    private final Passage out;
    private final Budget budget;

    InterpolantWords(Timeline timeline, Annotation annotation, Passage out, Budget budget) {
        this.timeline = timeline;
        this.annotation = annotation;
        this.out = out;
        this.budget = budget;
    }

    void explain(int step) {
        Step.Action action = timeline.action(step);
        if (action instanceof Step.Derive derive) {
            fact(derive.fact());
        } else if (action instanceof Step.Open open) {
            split(open.split());
        } else if (action instanceof Step.Conclude conclude) {
            node(conclude.node());
        }
    }

    private Partial partial(Fact fact) {
        return annotation.partial(fact).orElseThrow();
    }

    private void fact(Fact fact) {
        Justification rule = fact.justification();
        Partial partial = partial(fact);
        if (rule instanceof Justification.Hyp hyp) {
            out.say(
                    timeline.side(hyp.hypothesis()) == Side.A
                            ? "A partial interpolant is A’s part of a fact. Here that is all of it:"
                            : "A partial interpolant is A’s part of a fact. Here that is nothing:");
        } else if (isFromBAlone(fact) && (rule instanceof Justification.Sum || rule instanceof Justification.Scale)) {
            out.say("A has no part in what this comes from, so it has none in the result:");
        } else if (rule instanceof Justification.Sum sum) {
            out.say("A’s parts add up with the same factors:")
                    .show(
                            "{} {} 0",
                            Phrase.combination(
                                    sum.k1(),
                                    partial(sum.first()).term(),
                                    sum.k2(),
                                    partial(sum.second()).term()),
                            partial.relation().sign());
        } else if (rule instanceof Justification.Scale scale) {
            out.say("A’s part is divided by {} too:", scale.g());
        } else if (rule instanceof Justification.Rename) {
            out.say("A change of variables leaves the pivot’s partial interpolant as it is, so no σ gets in:");
        } else if (rule instanceof Justification.Tighten tighten) {
            tighten(fact, tighten.premise());
        } else if (rule instanceof Justification.Assume assume) {
            assumption(fact, assume);
        }
        out.result(partial);
        Fraction remainder = partial.term().negate().plus(fact.plain().term());
        if (!remainder.equals(Fraction.ZERO) && !partial.term().equals(Fraction.ZERO)) {
            out.remark("A implies this, and B implies the remainder, {}.", new Partial(remainder, partial.relation()));
        }
    }

    private boolean isFromBAlone(Fact fact) {
        return fact.justification().premises().stream()
                .allMatch(premise -> partial(premise).term().equals(Fraction.ZERO));
    }

    private void tighten(Fact fact, Fact premise) {
        Optional<Handover> handover = annotation.handover(fact);
        Optional<Side> owner = handover.flatMap(Handover::to);
        if (owner.isPresent()) {
            handOver(handover.get(), owner.get());
            out.say(
                    owner.get() == Side.A
                            ? "A tightens it alone, so its part is the whole result:"
                            : "B tightens it alone, so A’s part of the result is nothing:");
        } else {
            out.say(
                    "{} Each side rounds its own part to a multiple of {}. A’s part, {}, becomes:",
                    handover.isPresent()
                            ? "The bound is mixed: it has local variables of both sides, so neither can take it over."
                            : "This system hands nothing over at a Tighten.",
                    premise.plain().term().gcd(),
                    partial(premise));
        }
    }

    private void handOver(Handover handover, Side to) {
        if (handover.guard().isEmpty()) {
            out.say("The bound is {}’s own: {} implies it with no help from {}.", to, to, to.other());
        } else if (to == Side.B) {
            out.say("The bound has no variable local to A, so it is handed over to B. A must vouch for its part, as a"
                            + " guard on the interpolant I of what follows:")
                    .show("{}  ∧  I", handover.guard().get());
        } else {
            out.say("The bound has no variable local to B, so it is handed over to A. Where B’s part of it fails, B is"
                            + " refuted at once. That is a guard on the interpolant I of what follows:")
                    .show("{}  ∨  I", handover.guard().get());
        }
    }

    private void assumption(Fact fact, Justification.Assume assume) {
        Optional<Side> owner = annotation.handover(assume.split()).to();
        if (owner.isEmpty()) {
            out.say(
                    "The bound is mixed, so the sides share the slack of {}{}. {}’s share is the index j:",
                    assume.branch(),
                    fact.isEquality() ? "" : " or more",
                    indexed());
        } else if (owner.get() == Side.A) {
            out.say("The split is A’s, so in this branch the assumption counts as a hypothesis of A:");
        } else {
            out.say("The split is B’s, so in this branch the assumption counts as a hypothesis of B:");
        }
    }

    /** The side whose part of a mixed bound's slack the index stands for. */
    private Side indexed() {
        return annotation instanceof DualAnnotation ? Side.B : Side.A;
    }

    private void split(Split split) {
        Handover handover = annotation.handover(split);
        if (handover.to().isEmpty()) {
            out.say("The bound is mixed: it has local variables of both sides, so neither knows its slack.")
                    .say(
                            "A shared index j from 0 to {} stands for {}’s part of the slack. The other part is not"
                                    + " negative, so only the branches with i ≥ j can occur.",
                            split.branches() - 1,
                            indexed());
            return;
        }
        Side owner = handover.to().get();
        if (split instanceof Split.Splin) {
            handOver(handover, owner);
        } else {
            out.say("The term has no variable local to {}, so the split is {}’s.", owner.other(), owner);
        }
        out.say("So the branches’ interpolants will be joined by {}.", owner == Side.A ? "∨" : "∧");
    }

    private void node(Refutation node) {
        int guards = guards(node);
        if (node instanceof Refutation.Cases cases) {
            join(cases);
        } else {
            close(((Refutation.Close) node).fact(), guards > 0 ? "With what was handed over, " : "");
        }
        if (guards > 0) {
            out.say("The handovers on the way here add {}.", Phrase.count(guards, "guard"));
        } else if (node instanceof Refutation.Close close && hasSlack(close)) {
            out.say("The contradiction has room to spare, and the slack moves the boundary into it.");
        }
        conclude(node);
    }

    private boolean hasSlack(Refutation.Close close) {
        return annotation instanceof SoundAnnotation
                && !close.fact().isEquality()
                && !annotation
                        .interpolant(close, budget)
                        .equals(partial(close.fact()).ofA());
    }

    private void join(Refutation.Cases cases) {
        Handover handover = annotation.handover(cases.split());
        if (handover.to().isEmpty()) {
            out.say(
                            "{} picks its part j of the slack, and must then exclude {} in every branch that can occur:",
                            indexed(),
                            indexed().other())
                    .show(
                            "∃ j ∈ {0..{}}. (j ≤ i → Iᵢ) for each splinter i, and I of the rest",
                            cases.branches().size() - 1);
            if (indexed() == Side.B) {
                out.say("The dual system negates that.");
            }
        } else if (handover.to().get() == Side.A) {
            out.say("The split is A’s. A lies in some branch, so it implies the disjunction of their interpolants.");
        } else {
            out.say("The split is B’s. B may lie in any branch, so it takes the conjunction of their interpolants.");
        }
        handover.guard().ifPresent(guard -> out.say("The split’s guard, {}, goes in front.", guard));
    }

    private void close(Fact fact, String proviso) {
        if (!fact.term().isConstant()) {
            out.say(
                    "Taken modulo {}, A’s part, {}, has no local variable left, and becomes a stride. {}A implies it,"
                            + " and B contradicts it.",
                    fact.plain().term().gcd(),
                    partial(fact),
                    proviso);
        } else if (annotation instanceof DualAnnotation) {
            out.say("No local variable is left. The dual system takes B’s part of the contradiction, and negates it.");
        } else {
            out.say(
                    "A’s part, {}, has no local variable left. {}A implies it, and B contradicts it.",
                    partial(fact),
                    proviso);
        }
    }

    /** The guards of the Tighten steps that lead to the node within its own branch. */
    private int guards(Refutation node) {
        int guards = 0;
        Set<Fact> seen = new HashSet<>();
        Deque<Fact> open = new ArrayDeque<>(node.premises());
        while (!open.isEmpty()) {
            Fact fact = open.pop();
            budget.tick();
            if (seen.add(fact) && !(fact.justification() instanceof Justification.Assume)) {
                guards += annotation.handover(fact).flatMap(Handover::guard).isPresent() ? 1 : 0;
                open.addAll(fact.justification().premises());
            }
        }
        return guards;
    }

    private void conclude(Refutation node) {
        String whose = timeline.isLemma() ? "The lemma’s partial" : "The";
        out.say("{} interpolant is", timeline.proof().filter(node::equals).isPresent() ? whose : "This branch’s")
                .derived(annotation.interpolant(node, budget), budget);
    }
}
