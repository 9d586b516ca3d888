package splinterview.explain.narration;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Context;
import splinterview.interpolation.DualAnnotation;
import splinterview.interpolation.Handover;
import splinterview.interpolation.Partial;
import splinterview.interpolation.SoundAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** How a step's partial interpolant arises in the sound systems. */
record InterpolantWords(Timeline timeline, Annotation annotation, Passage out, Budget budget) {
    private static final int MOST_LISTED = 6;

    void explain(int step) {
        Step.Action action = timeline.action(step);
        if (action instanceof Step.Derive derive) {
            fact(derive.fact());
        } else if (action instanceof Step.Open open) {
            split(open.split());
        } else if (action instanceof Step.Conclude conclude) {
            node(conclude.node(), step);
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
            out.say("A has no part in the premises, so it has none in the result:");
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
            Context context = annotation.context(fact);
            out.remark(
                    "{} implies this, and {} implies the remainder, {}.",
                    given(Side.A, context),
                    given(Side.B, context),
                    new Partial(remainder, partial.relation()));
        }
    }

    /** "A", or "A, given y ≤ 0,": a side with its share of the branches' assumptions and of the guards. */
    private static MathText given(Side side, Context context) {
        List<Formula> shares = side == Side.A ? context.a() : context.b();
        List<Formula> extra = shares.stream()
                .filter(share ->
                        !(share instanceof Constraint atom && atom.term().equals(Term.ZERO)))
                .distinct()
                .toList();
        MathText list = Phrase.list(extra, " ∧ ", MOST_LISTED).capped(Phrase.LONGEST);
        return extra.isEmpty() ? Phrase.of("{}", side) : Phrase.of("{}, given {},", side, list);
    }

    private boolean isFromBAlone(Fact fact) {
        return fact.justification().premises().stream()
                .allMatch(premise -> partial(premise).term().equals(Fraction.ZERO));
    }

    private void tighten(Fact fact, Fact premise) {
        Optional<Handover> handover = annotation.handover(fact);
        Optional<Side> owner = handover.flatMap(Handover::to);
        if (owner.isPresent()) {
            handOver(premise, handover.get(), owner.get());
            out.say(
                    owner.get() == Side.A
                            ? "A tightens it alone, so its part is the whole result:"
                            : "B tightens it alone, so A’s part of the result is nothing:");
        } else {
            out.say(
                    "{} {} rounds its part to a multiple of {}, and the other side has the rest. A’s part, {}, becomes:",
                    handover.isPresent()
                            ? "The bound is mixed: it has local variables of both sides, so neither can take it over."
                            : "This system hands nothing over at a Tighten.",
                    leading(),
                    premise.plain().term().gcd(),
                    partial(premise));
        }
    }

    private void handOver(Fact bound, Handover handover, Side to) {
        if (handover.guard().isEmpty()) {
            out.say("The bound is {}’s own: {} implies it.", to, given(to, annotation.context(bound)));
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
                    leading());
        } else {
            out.say("The split is {}’s, so in this branch the assumption counts as its hypothesis:", owner.get());
        }
    }

    /** The side whose part the rules work on: it is rounded, and the index of a mixed split stands for its slack. */
    private Side leading() {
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
                            leading());
            return;
        }
        Side owner = handover.to().get();
        if (split instanceof Split.Splin splin) {
            handOver(splin.bound(), handover, owner);
        } else {
            out.say("The term has no variable local to {}, so the split is {}’s.", owner.other(), owner);
        }
        out.say("The branches of such a split are joined by {}.", connective(owner));
    }

    /** What joins the interpolants of the cases that a side distinguishes. */
    static String connective(Side owner) {
        return owner == Side.A ? "∨" : "∧";
    }

    private void node(Refutation node, int step) {
        if (node instanceof Refutation.Cases cases) {
            join(cases);
        } else {
            close(((Refutation.Close) node).fact());
        }
        // What an assumption rests on has its guards at the split, so the traversal stops at the assumptions.
        long guards = Fact.ancestry(node.premises(), new HashSet<>(timeline.branchPath(step))).stream()
                .filter(fact ->
                        annotation.handover(fact).flatMap(Handover::guard).isPresent())
                .count();
        if (guards > 0) {
            out.say("The handovers on the way here add {}.", Phrase.count(guards, "guard"));
        } else if (node instanceof Refutation.Close close && hasSlack(close)) {
            out.say("The contradiction has room to spare, and the slack moves the boundary into it.");
        }
        String whose = timeline.isLemma() ? "The lemma’s partial" : "The";
        out.say("{} interpolant is", timeline.proof().filter(node::equals).isPresent() ? whose : "This branch’s");
        if (node instanceof Refutation.Cases cases
                && annotation.handover(cases.split()).to().isPresent()) {
            out.result(shown(node));
        } else {
            out.derived(annotation.interpolant(node, budget), budget);
        }
    }

    private MathText shown(Refutation node) {
        return Words.interpolant(timeline, node, budget).orElseThrow();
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
        Side owner = handover.to().orElse(null);
        if (owner == null) {
            out.say(
                            "{} picks its part j of the slack, and must then exclude {} in every branch that can occur:",
                            leading(),
                            leading().other())
                    .show(
                            leading() == Side.A
                                    ? "∃ j ∈ {0..{}}. (j ≤ i → Iᵢ) for each splinter i, and I of the rest"
                                    : "∀ j ∈ {0..{}}. (j ≤ i ∧ Iᵢ) for some splinter i, or I of the rest",
                            cases.branches().size() - 1);
            return;
        }
        List<MathText> parts = cases.branches().stream()
                .limit(MOST_LISTED + 1L)
                .map(branch -> Phrase.of("[{}]", shown(branch).capped(Phrase.LONGEST / 2)))
                .toList();
        out.say("The split is {}’s, so the branches’ interpolants are joined by {}:", owner, connective(owner))
                .show("{}", Phrase.list(parts, " " + connective(owner) + " ", MOST_LISTED));
        handover.guard()
                .ifPresent(guard ->
                        out.say("The split’s guard, {}, goes in front, joined by {} too.", guard, connective(owner)));
    }

    private void close(Fact fact) {
        boolean stride = !fact.term().isConstant();
        MathText modulo = stride ? Phrase.of(" modulo {}", fact.plain().term().gcd()) : MathText.EMPTY;
        if (annotation instanceof DualAnnotation) {
            out.say("B’s part of the contradiction has no local variable left{}. The dual system negates it.", modulo);
            return;
        }
        Context context = annotation.context(fact);
        out.say(
                "A’s part, {}, has no local variable left{}{}. {} implies it, and {} contradicts it.",
                partial(fact),
                modulo,
                stride ? ", and becomes a stride" : "",
                given(Side.A, context),
                given(Side.B, context));
    }
}
