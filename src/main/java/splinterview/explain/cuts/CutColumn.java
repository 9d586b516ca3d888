package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuideError;
import splinterview.engine.versions.CutComparison;
import splinterview.engine.versions.Drift;
import splinterview.explain.comparison.Variant;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.interpolation.audit.SequenceAudit;
import splinterview.interpolation.audit.SolverAnswers;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.search.Steering;
import splinterview.syntax.SyntaxError;

/**
 * The interpolants of one system, or of another solver, at every cut. Cuts count from 0.
 *
 * @param interpolants from the first cut on; fewer than there are cuts if {@code trouble} says why
 * @param moving the atoms whose constant moves from turn to turn of a loop, the longest drift first
 * @param strengths against the answer's interpolant at the same cut; none in the answer's own column
 * @param solved present if our prover gave the interpolants
 * @param audit present if another solver gave them
 */
public record CutColumn(
        String name,
        List<Formula> interpolants,
        CutComparison comparison,
        List<Drift> moving,
        Optional<Closing> closing,
        List<RelativeStrength> strengths,
        String trouble,
        Optional<SolvedExploration> solved,
        Optional<SequenceAudit> audit) {

    /** A drift or a closed loop that is not shown with this much work is not claimed. */
    private static final long TICKS_PER_CLAIM = 10_000_000;

    /** The cut that closes a loop, and the invariant that the cuts before it form, without versions. */
    public record Closing(int cut, Formula invariant) {}

    /** The exploration's own answer. */
    public static CutColumn answer(SolvedExploration solved, PartList parts, Budget budget) {
        return of(solved, parts, List.of(), budget);
    }

    /** What another system gives on the same query. */
    public static CutColumn system(InterpolationSystem system, CutColumn answer, PartList parts, Budget budget) {
        SolvedExploration base = answer.solved().orElseThrow();
        Variant variant =
                Variant.of(base.exploration().settings().withSystem(system).withSteering(Steering.NONE));
        SolvedExploration solved = variant.solve(base, budget);
        return of(solved, parts, answer.interpolants(), budget);
    }

    /** What the window shows once this guide is in force. For a loop that is its last round, with parts of its own. */
    public static CutColumn guided(Guide guide, CutColumn answer, Budget budget) {
        Exploration other =
                answer.solved().orElseThrow().exploration().withGuide(guide).atEnd();
        try {
            SolvedExploration solved = SolvedExploration.of(other, answer.solved(), budget);
            return answer(solved, new PartList(solved, guide.versions()), budget);
        } catch (GuideError error) {
            return absent(answer.name(), String.valueOf(error.getMessage()));
        }
    }

    /** Another solver's answer, judged on the true pair of each cut and for inductiveness. */
    public static CutColumn pasted(PastedAnswer pasted, CutColumn answer, PartList parts, Budget budget) {
        try {
            List<Formula> candidates = SolverAnswers.read(pasted.text(), parts.query(), budget);
            SequenceAudit audit = SequenceAudit.of(parts.query(), candidates, budget);
            return uncompared(pasted.name(), candidates, "", Optional.empty(), Optional.of(audit))
                    .compared(parts, answer.interpolants(), budget);
        } catch (SyntaxError error) {
            return absent(pasted.name(), error.getMessage());
        }
    }

    /** A column with nothing but the reason. */
    public static CutColumn absent(String name, String why) {
        return uncompared(name, List.of(), why, Optional.empty(), Optional.empty());
    }

    private static CutColumn of(SolvedExploration solved, PartList parts, List<Formula> others, Budget budget) {
        List<Formula> interpolants = new ArrayList<>();
        String trouble = "";
        for (Answer answer : solved.answers()) {
            if (answer instanceof Answer.Interpolant found) {
                interpolants.add(found.formula());
            } else if (answer instanceof Answer.Unsound unsound) {
                trouble = "unsound: " + unsound.message();
            } else {
                trouble = answer instanceof Answer.Unknown unknown
                        ? "unknown: " + unknown.reason()
                        : "the parts are consistent, so there are no interpolants";
            }
        }
        return uncompared(
                        Variant.label(Variant.nameOfAnswer(solved), solved.solution()),
                        List.copyOf(interpolants),
                        trouble,
                        Optional.of(solved),
                        Optional.empty())
                .compared(parts, others, budget);
    }

    private static CutColumn uncompared(
            String name,
            List<Formula> own,
            String trouble,
            Optional<SolvedExploration> solved,
            Optional<SequenceAudit> audit) {
        CutComparison none = new CutComparison(List.of(), List.of());
        return new CutColumn(name, own, none, List.of(), Optional.empty(), List.of(), trouble, solved, audit);
    }

    /** With the interpolants compared with each other, and with the others at the same cuts. */
    private CutColumn compared(PartList parts, List<Formula> others, Budget budget) {
        CutComparison compared = CutComparison.of(parts.versions(), interpolants, budget);
        Convergence convergence = new Convergence(parts, compared.stripped());
        boolean inductive = audit.stream().allMatch(judged -> judged.status() == Status.HOLDS);
        Optional<Closing> closes =
                budget.attempt(TICKS_PER_CLAIM, convergence::closing).flatMap(found -> found);
        List<Drift> drifts =
                budget.attempt(TICKS_PER_CLAIM, convergence::drifts).orElse(List.of());
        List<RelativeStrength> relative = IntStream.range(0, Math.min(interpolants.size(), others.size()))
                .mapToObj(cut -> RelativeStrength.of(interpolants.get(cut), others.get(cut), budget))
                .toList();
        return new CutColumn(
                name,
                interpolants,
                compared,
                drifts,
                closes.filter(any -> inductive),
                relative,
                trouble,
                solved,
                audit);
    }

    /** The conjuncts of a cut's interpolant that the automatic guide found. */
    public List<Formula> guideFacts(int cut) {
        return solved.map(own -> own.result().cuts().get(cut).guideFacts()).orElse(List.of());
    }

    /** Whether a constant keeps moving: no cut closes the loop, and no formula is repeated after the last move. */
    public boolean drifts() {
        if (moving.isEmpty() || closing.isPresent()) {
            return false;
        }
        return IntStream.range(Collections.max(moving.get(0).cuts()), interpolants.size())
                .allMatch(cut -> comparison.sameAs().get(cut) == cut || interpolants.get(cut) instanceof Formula.Truth);
    }
}
