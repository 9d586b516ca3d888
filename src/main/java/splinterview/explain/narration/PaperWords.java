package splinterview.explain.narration;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Timeline;
import splinterview.interpolation.Partial;
import splinterview.interpolation.paper.ConvexProjection;
import splinterview.interpolation.paper.ExactProjection;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.interpolation.paper.Replacement;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** How a step's partial interpolant arises by the paper's rules. The words do not call it valid, as those rules can fail. */
record PaperWords(Timeline timeline, PaperAnnotation paper, Passage out, Budget budget) {
    void explain(int step) {
        Step.Action action = timeline.action(step);
        if (action instanceof Step.Derive derive) {
            paper.partial(derive.fact())
                    .ifPresentOrElse(partial -> inequality(derive.fact(), partial), () -> equality(derive.fact()));
        } else if (action instanceof Step.Open open) {
            split(open.split());
        } else if (action instanceof Step.Conclude conclude) {
            node(conclude.node());
        }
    }

    private void equality(Fact fact) {
        List<Constraint> ofA = paper.equalities(fact);
        out.say(
                        fact.justification() instanceof Justification.Assume
                                ? "The paper gives the splinter to A. So it joins A’s equalities, which all equalities share as"
                                        + " their partial interpolant:"
                                : "In the paper, all equalities share one partial interpolant, the equalities of A:")
                .result(Formula.and(ofA));
    }

    private void inequality(Fact fact, Partial partial) {
        Justification rule = fact.justification();
        if (rule instanceof Justification.Hyp hyp) {
            out.say(
                    timeline.side(hyp.hypothesis()) == Side.A
                            ? "By HypIn, an inequality of A is its own partial interpolant:"
                            : "By HypIn, the partial interpolant of an inequality of B is trivial:");
        } else if (rule instanceof Justification.Tighten) {
            out.say("The paper tightens the partial interpolant by itself:");
        } else if (rule instanceof Justification.Scale) {
            out.say("The partial interpolant stays as it is:");
        } else if (rule instanceof Justification.Assume assume) {
            out.say(
                    "The paper gives this assumption to {}:",
                    paper.handover(assume.split()).to().orElseThrow());
        } else if (rule instanceof Justification.Sum sum && !paper.factors(fact).isEmpty()) {
            projection(fact, sum);
        } else {
            out.say("The substitution is postponed: the partial interpolant keeps the variables of the input.");
        }
        out.result(postponed(paper, fact, partial));
    }

    private void projection(Fact fact, Justification.Sum sum) {
        List<BigInteger> factors = paper.factors(fact);
        Optional<ConvexProjection> convex = paper.convexProjection(fact);
        out.say("By Proj, the partial interpolants add up with the same factors:")
                .show(
                        "{} ≤ 0",
                        Phrase.combination(
                                factors.get(0),
                                paper.partial(sum.first()).orElseThrow().term(),
                                factors.get(1),
                                paper.partial(sum.second()).orElseThrow().term()));
        if (convex.isEmpty()) {
            out.say("In tight form, that is:");
        } else {
            out.say(
                    "That projects {} inexactly, to {} ≤ 0. So Algorithm 1 finds the strongest convex projection:",
                    convex.get().variable(),
                    convex.get().tight());
            Constraint returned = convex.get().result();
            if (!returned.equals(paper.partial(fact).orElseThrow().ofA())) {
                out.show("{}", returned).say("In tight form, that is:");
            }
        }
    }

    /** A partial interpolant with the substitutions that still wait to be applied to it. */
    static MathText postponed(PaperAnnotation paper, Fact fact, Partial partial) {
        MathText text = Phrase.of("{}", partial);
        for (Replacement replacement : paper.postponed(fact)) {
            text = text.plus(" {")
                    .plus(Phrase.of("{} ← {}", replacement.variable(), replacement.value()))
                    .plus("}");
        }
        return text.capped(Phrase.LONGEST);
    }

    private void split(Split split) {
        Side owner = paper.handover(split).to().orElseThrow();
        if (split instanceof Split.Splin) {
            out.say("The paper’s Splin gives every branch to A, and joins their interpolants by ∨.")
                    .remark("That is sound when the bound is A’s own. The audit tells whether it holds here.");
        } else {
            out.say(
                    "The paper has no such rule. The split is {}’s, and is joined by {}.",
                    owner,
                    InterpolantWords.connective(owner));
        }
    }

    private void node(Refutation node) {
        if (node instanceof Refutation.Close close) {
            ExactProjection projection = paper.projection(close, budget);
            out.say(
                            close.fact().isEquality()
                                    ? "ElimEq takes the equalities of A:"
                                    : "Comb takes the partial interpolant, and any equalities of A:")
                    .show("{}", Formula.and(projection.input()));
            out.say(
                    projection.rounds().isEmpty()
                            ? "No variable there is local to A, so proj has nothing to eliminate:"
                            : "Then proj eliminates the variables local to A, exactly:");
        } else if (node instanceof Refutation.Cases cases) {
            Side owner = paper.handover(cases.split()).to().orElseThrow();
            List<Formula> parts = cases.branches().stream()
                    .map(branch -> paper.interpolant(branch, budget))
                    .toList();
            boolean more = owner == Side.A && !Formula.or(parts).equals(paper.interpolant(node, budget));
            out.say(
                    "{} joins the branches’ interpolants{} by {}:",
                    cases.rule(),
                    more ? ", and those of the splinters that the search skips by dividing the bound," : "",
                    InterpolantWords.connective(owner));
        }
        out.result(paper.interpolant(node, budget));
    }
}
