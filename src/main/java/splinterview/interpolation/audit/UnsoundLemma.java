package splinterview.interpolation.audit;

import java.util.List;
import java.util.Optional;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;
import splinterview.proof.resolution.Clause;
import splinterview.search.Step;
import splinterview.search.Trace;

/**
 * The first lemma of a resolution proof for which the paper's rules give a non-interpolant, and the step within it.
 * Both positions count from 0.
 */
public record UnsoundLemma(int lemma, int step, UnsoundStep.Flaw flaw) {
    /** Empty if no lemma is found to fail. */
    public static Optional<UnsoundLemma> find(ResolutionAnnotation annotation, Budget budget) {
        List<Clause> clauses = annotation.proof().nodes();
        for (int i = 0; i < clauses.size(); i++) {
            if (clauses.get(i) instanceof Clause.Lemma lemma
                    && annotation.annotation(lemma) instanceof PaperAnnotation paper) {
                Audit audit = new Audit(lemma.conjunction(), annotation::side, paper);
                Optional<UnsoundStep> blame = UnsoundStep.find(audit, paper, lemma.refutation(), budget);
                if (blame.isPresent()) {
                    List<Step> steps = Trace.replay(lemma.refutation());
                    return Optional.of(new UnsoundLemma(
                            i, blame.get().index(steps), blame.get().flaw()));
                }
            }
        }
        return Optional.empty();
    }

    /** Such as "Proj at step 7 of the lemma at step 3: tightening makes …". */
    public String message() {
        return flaw.at("step " + (step + 1) + " of the lemma at step " + (lemma + 1));
    }
}
