package splinterview.explain.narration;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.search.Step;
import splinterview.solver.omega.VariableBounds;
import splinterview.syntax.MathText;

/** The steps that derive no fact: choices, holes, splits, and the ends of branches. */
record SearchWords(Timeline timeline, int index, Passage out) {
    void explain() {
        Step.Action action = timeline.action(index);
        if (action instanceof Step.Choose choose) {
            choice(choose);
        } else if (action instanceof Step.Retreat retreat) {
            hole(retreat);
        } else if (action instanceof Step.Open open) {
            split(open.split(), open.reason());
        } else if (action instanceof Step.Conclude conclude) {
            conclusion(conclude.node());
        } else if (action instanceof Step.Satisfy satisfy) {
            solution(satisfy.model());
        }
    }

    private void choice(Step.Choose choose) {
        Option option = choose.option();
        if (option.move() instanceof Move.Pivot) {
            pivot(option, option.variable().orElseThrow());
        } else if (option.move() instanceof Move.Project) {
            projection(choose, option.variable().orElseThrow());
        } else {
            bound(option, choose.steered());
        }
        if (choose.steered()) {
            out.remark("This move was steered, not chosen by the search.");
        }
    }

    private void bound(Option option, boolean steered) {
        Fact bound = option.fact().orElseThrow();
        Optional<Variable> x = option.variable();
        if (x.isPresent()) {
            out.say(
                    "A solution outside the dark shadow of {} lies close to one of its {} bounds. Look along this one:",
                    x.get(),
                    side(bound, x.get()));
        } else if (!steered) {
            out.say("A bound and its opposite leave their term only a few values. Try each, starting from:");
        } else {
            out.say("Try each value that lies close to this bound:");
        }
        out.result(bound).say("That makes {}.", Phrase.count(option.splinters(), "splinter"));
        if (x.isEmpty()
                && timeline.action(index - 1) instanceof Step.Retreat retreat
                && timeline.action(timeline.cause(index - 1).orElseThrow()) instanceof Step.Choose projection) {
            out.say(
                    "Pugh’s count for the bounds of {} is {}.",
                    retreat.variable(),
                    projection.option().splinters());
        }
    }

    private static String side(Fact bound, Variable x) {
        return bound.term().coefficient(x).signum() > 0 ? "upper" : "lower";
    }

    private void pivot(Option option, Variable x) {
        Fact equality = option.fact().orElseThrow();
        BigInteger a = equality.term().coefficient(x);
        out.say("Equalities go first, as eliminating one loses nothing. The pivot is:")
                .result(equality);
        if (!Integers.isUnit(a)) {
            out.say("No coefficient is ±1. The smallest is that of {}, {}, so a Rename must make it a unit.", x, a);
        } else if (option.facts() > 0) {
            out.say("The coefficient of {} is {}, so it can be substituted in the other facts.", x, a);
        } else {
            out.say(
                    "No other fact has {}, and its coefficient is {}. So a value always fits, and the pivot goes.",
                    x,
                    a);
        }
    }

    private void projection(Step.Choose choose, Variable x) {
        Option option = choose.option();
        VariableBounds bounds = VariableBounds.of(x, timeline.step(index).system());
        MathText has = Phrase.sentence(
                "{} has {} and {}.",
                x,
                Phrase.count(bounds.upper().size(), "upper bound"),
                Phrase.count(bounds.lower().size(), "lower bound"));
        if (bounds.pairs() == 0) {
            out.say("{} So a value always fits, and the facts with {} can be dropped.", has, x);
            return;
        }
        out.say(
                "{} Adding each pair gives {} without {}: the real shadow.",
                has,
                Phrase.count(bounds.pairs(), "fact"),
                x);
        if (option.exact()) {
            out.say("The projection is exact, as every pair has a unit coefficient.");
        } else if (!choose.steered() && followsLastSplit(x)) {
            out.say("The bounds have been moved past their splinters, so this shadow lies inside the dark shadow from"
                    + " before the split. So the search meets no hole in it.");
        } else {
            out.say("The projection is inexact: the shadow may have holes, over which no integer {} fits.", x)
                    .say("If it is refuted, that does no harm. If the search meets a hole, it needs splinters.");
        }
    }

    /** Whether this is the first choice in the rest branch of a split for x. */
    private boolean followsLastSplit(Variable x) {
        OptionalInt before = timeline.cause(index - 1);
        return before.isPresent()
                && timeline.step(index)
                        .branch()
                        .filter(fact -> !fact.isEquality())
                        .isPresent()
                && timeline.action(before.getAsInt() + 1) instanceof Step.Open open
                && open.reason() instanceof Step.Thin thin
                && thin.variable().equals(x);
    }

    private void hole(Step.Retreat retreat) {
        out.say("The real shadow is not refuted: {} satisfies it. But there the bounds leave only", retreat.hole())
                .show(
                        "{}",
                        RealRange.of(retreat.variable(), timeline.step(index).system(), retreat.hole()))
                .say("No integer lies there, so the projection has decided nothing. The search goes back and splits.");
    }

    private void split(Split split, Step.Reason reason) {
        if (!(split instanceof Split.Splin splin)) {
            Term t = ((Split.Branch) split).term();
            out.say(
                            "{} is an integer, so it is at most {} or at least {}. That makes two cases:",
                            t.linear(),
                            t.constant().negate(),
                            BigInteger.ONE.subtract(t.constant()))
                    .result(Phrase.of("{}  or  {}", split.assume(0), split.assume(1)));
            return;
        }
        int s = splin.s();
        if (reason instanceof Step.Thin thin) {
            count(splin, thin);
        } else if (reason instanceof Step.Band band) {
            out.say("The bounds {} and {} form a band of width s = {}.", splin.bound(), band.opposite(), s);
        } else {
            out.say("Splin is valid for any bound and any s. Here the bound is {}, and s = {}.", splin.bound(), s);
        }
        out.say("The bound’s slack is {}, or it is more:", s == 0 ? "0" : "some i from 0 to " + s)
                .result(Phrase.of(
                        s == 0 ? "{} = 0  or  {}" : "{} + i = 0  or  {}",
                        splin.bound().term(),
                        split.assume(s + 1)));
        if (reason instanceof Step.Band) {
            out.remark("The rest lies outside the band, so it closes at once.");
        }
    }

    private void count(Split.Splin splin, Step.Thin thin) {
        BigInteger n = thin.n();
        BigInteger b = thin.b();
        BigInteger s = Integers.floorDiv(n.multiply(b).subtract(n).subtract(b), n);
        out.say(
                        "In the {} bound {}, the coefficient of {} has size b = {}. The largest in an opposite bound is"
                                + " n = {}. So s = ⌊(nb − n − b)/n⌋ is",
                        side(splin.bound(), thin.variable()),
                        splin.bound(),
                        thin.variable(),
                        b,
                        n)
                .show("s = ⌊({} − {} − {})/{}⌋ = {}", n.multiply(b), n, b, n, s);
        if (!s.equals(BigInteger.valueOf(splin.s()))) {
            out.say("That is too many for one split, which stops at s = {}.", splin.s());
        }
    }

    private void conclusion(Refutation node) {
        if (node instanceof Refutation.Close close) {
            Term t = close.fact().term();
            if (t.isConstant()) {
                out.say("{} is false.", timeline.written(close.fact()));
            } else {
                out.say(
                        "No integers satisfy {}: the gcd of its coefficients, {}, does not divide {}.",
                        close.fact(),
                        t.gcd(),
                        t.constant());
            }
        } else {
            out.say(
                    "The {} branches cover every case, and each ends in ⊥.",
                    node.branches().size());
        }
        List<Fact> path = timeline.branchPath(index);
        if (timeline.proof().filter(node::equals).isPresent()) {
            out.say(timeline.isLemma() ? "So the lemma holds." : "So A and B are inconsistent.");
            if (!path.isEmpty()) {
                out.remark("This did not use the branch’s assumption, so the split is dropped.");
            }
        } else if (path.size() == 1) {
            out.say("So the branch {} has no solution.", path.get(0));
        } else if (!path.isEmpty()) {
            out.say("So the branch {} has no solution within the branches around it.", path.get(path.size() - 1));
        }
    }

    /** The values of the variables that the user wrote. */
    static Model withoutAuxiliaries(Model model) {
        return model.over(model.values().keySet().stream()
                .filter(x -> x.kind() != Variable.Kind.AUXILIARY)
                .toList());
    }

    private void solution(Model model) {
        Model written = withoutAuxiliaries(model);
        if (written.values().isEmpty()) {
            out.say("No constraint is violated, and there is no variable to give a value.");
        } else {
            out.say("No contradiction is left to find. These integers satisfy every constraint:")
                    .result(written);
        }
        out.say("So {} are consistent, and have no interpolant.", timeline.sides());
    }
}
