package splinterview.interpolation.audit;

import java.util.List;
import java.util.Optional;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.search.Step;

/**
 * The step at which the paper's rules went wrong: it fails its definition, its premises do not, and every step from it
 * down to the root fails too.
 *
 * @param step the derivation of a fact, or the conclusion of a Splin
 */
public record UnsoundStep(Flaw flaw, Step.Action step) {
    /** The three ways in which the paper's rules are unsound. */
    public enum Flaw {
        PROJ("Proj", "tightening makes the conclusion stronger than its two parts together"),
        COMB("Comb", "a substitution lets the conclusion be tightened, and the partial interpolant cannot follow"),
        SPLIN("Splin", "each branch refutes B only where B’s part of the bound has no slack");

        private final String rule;
        private final String cause;

        Flaw(String rule, String cause) {
            this.rule = rule;
            this.cause = cause;
        }

        String at(String place) {
            return rule + " at " + place + ": " + cause;
        }
    }

    /** Empty if the root holds, or if the checks on the way are undecided. */
    public static Optional<UnsoundStep> find(
            Conjunction conjunction, PaperAnnotation paper, Refutation root, Budget budget) {
        return find(new Audit(conjunction, paper), paper, root, budget);
    }

    static Optional<UnsoundStep> find(Audit audit, PaperAnnotation paper, Refutation root, Budget budget) {
        return new Descent(audit, paper, budget).from(root);
    }

    /** The position of the step among those of its search, from 0. */
    public int index(List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).action().equals(step)) {
                return i;
            }
        }
        throw new IllegalArgumentException("not of this search: " + step);
    }

    /** Such as "Proj at step 7: tightening makes …". Steps count from 1. */
    public String message(List<Step> steps) {
        return flaw.at("step " + (index(steps) + 1));
    }

    private record Descent(Audit audit, PaperAnnotation paper, Budget budget) {
        Optional<UnsoundStep> from(Refutation node) {
            if (audit.check(node, budget).status() != Status.FAILS) {
                return Optional.empty();
            }
            return node.branches().stream()
                    .flatMap(branch -> from(branch).stream())
                    .findFirst()
                    .or(() -> among(node.premises()))
                    .or(() -> Optional.of(new UnsoundStep(Flaw.SPLIN, new Step.Conclude(node)))
                            .filter(blame -> node instanceof Refutation.Cases));
        }

        private Optional<UnsoundStep> among(List<Fact> facts) {
            for (Fact fact : facts) {
                if (audit.check(fact, budget)
                        .filter(report -> report.status() == Status.FAILS)
                        .isPresent()) {
                    return among(fact.justification().premises())
                            .or(() -> Optional.of(new UnsoundStep(flaw(fact), new Step.Derive(fact))));
                }
            }
            return Optional.empty();
        }

        /** Comb is at fault if the fact would not have been tightened so far without its substitutions. */
        private Flaw flaw(Fact fact) {
            return fact.justification() instanceof Justification.Tighten tighten
                            && !paper.plain(tighten.premise())
                                    .term()
                                    .tight()
                                    .equals(paper.plain(fact).term())
                    ? Flaw.COMB
                    : Flaw.PROJ;
        }
    }
}
