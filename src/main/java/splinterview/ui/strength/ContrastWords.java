package splinterview.ui.strength;

import java.util.List;
import splinterview.explain.comparison.Contrast;
import splinterview.explain.comparison.Entry;
import splinterview.explain.comparison.FirstDifference;
import splinterview.explain.narration.Explanation;
import splinterview.explain.narration.Passage;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Side;

/** Says how two interpolants relate, at which point they differ, and where in the proof that begins. */
final class ContrastWords {
    /** The names of the first and the second chosen interpolant. */
    static final List<String> SYMBOLS = List.of("I₁", "I₂");

    private ContrastWords() {}

    static String verdict(Contrast contrast) {
        Status forward = contrast.forward().status();
        Status backward = contrast.backward().status();
        if (forward == Status.HOLDS) {
            return switch (backward) {
                case HOLDS -> "I₁ and I₂ are equivalent";
                case FAILS -> "I₁ is stronger than I₂";
                case UNDECIDED -> "I₁ implies I₂";
            };
        }
        if (backward == Status.HOLDS) {
            return forward == Status.FAILS ? "I₁ is weaker than I₂" : "I₂ implies I₁";
        }
        return forward == backward && forward == Status.FAILS
                ? "Neither implies the other"
                : "How they compare is not decided";
    }

    static List<Explanation.Line> reasons(Contrast contrast, Budget budget) {
        Passage out = new Passage();
        separate(out, contrast.backward(), "I₂", "I₁", contrast.first(), budget);
        separate(out, contrast.forward(), "I₁", "I₂", contrast.second(), budget);
        if (contrast.difference().isPresent()) {
            FirstDifference difference = contrast.difference().get();
            Contrast.Kin kin = contrast.kin().orElseThrow();
            out.say("On their common proof they first part at step {}, {}:", difference.step() + 1, difference.rule());
            stand(out, kin.first().name(), difference.first());
            stand(out, kin.second().name(), difference.second());
        } else if (contrast.kin().isEmpty()) {
            out.remark("They share no proof, so there is no step at which they part.");
        } else if (contrast.forward().status().and(contrast.backward().status()) != Status.HOLDS) {
            out.remark("They share a proof, but the step at which they part was not found within the limit.");
        }
        return out.lines();
    }

    private static void stand(Passage out, String name, FirstDifference.Stand stand) {
        out.show("{}:  {}", name, stand.formula());
        stand.handover()
                .ifPresent(handover -> handover.guard().ifPresent(guard -> {
                    Side to = handover.to().orElseThrow();
                    out.remark(
                            "It hands the bound to {}, so its result gains the {} {}.",
                            to,
                            to == Side.A ? "disjunct" : "conjunct",
                            guard);
                }));
    }

    private static void separate(
            Passage out, Evidence implication, String premise, String conclusion, Entry excluder, Budget budget) {
        if (implication instanceof Evidence.Undecided undecided) {
            out.remark("Whether {} implies {} is not decided: {}.", premise, conclusion, undecided.reason());
        }
        implication.counterModel().ifPresent(point -> {
            Formula culprit = Contrast.excluding(excluder.formula(), point, budget);
            if (culprit.equals(excluder.formula())) {
                out.say(
                        "{} allows {}, and {} does not.",
                        premise,
                        point.values().isEmpty() ? "every point" : point,
                        conclusion);
            } else {
                out.say(
                        "{} allows {}. {} does not, because it demands {}.",
                        premise,
                        point,
                        conclusion,
                        excluder.printer().capped(200).text(culprit));
            }
        });
    }
}
