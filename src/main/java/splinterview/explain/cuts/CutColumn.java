package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.guide.Guide;
import splinterview.engine.versions.CutComparison;
import splinterview.engine.versions.Renaming;
import splinterview.explain.comparison.Variant;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.SequenceAudit;
import splinterview.interpolation.audit.SolverAnswers;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.search.Steering;
import splinterview.syntax.SyntaxError;

/**
 * The interpolants of one system, or of another solver, at every cut. Cuts count from 0.
 *
 * @param interpolants from the first cut on; fewer than there are cuts if {@code trouble} says why
 * @param closingCut the first that adds no state to those before it, if those exclude the last part of an unrolled loop
 * @param strengths against the answer's interpolant at the same cut; none in the answer's own column
 * @param solved where our prover gave them
 * @param audit where another solver gave them
 */
public record CutColumn(
        String name,
        List<Formula> interpolants,
        CutComparison comparison,
        OptionalInt closingCut,
        List<RelativeStrength> strengths,
        String trouble,
        Optional<SolvedExploration> solved,
        Optional<SequenceAudit> audit) {

    private static final long TICKS_FOR_SAFETY = 2_000_000;

    /** The exploration's own answer. */
    public static CutColumn answer(SolvedExploration solved, PartList parts, Budget budget) {
        return of(solved, parts, List.of(), budget);
    }

    /** What the exploration gives with another system, under the same guide. */
    public static CutColumn system(InterpolationSystem system, CutColumn answer, PartList parts, Budget budget) {
        SolvedExploration base = answer.solved().orElseThrow();
        Exploration other = base.exploration()
                .withSettings(base.exploration().settings().withSystem(system).withSteering(Steering.NONE));
        try {
            return of(SolvedExploration.of(other, Optional.of(base), budget), parts, answer.interpolants(), budget);
        } catch (LimitReached limit) {
            return absent(Variant.name(system), "unknown: " + limit.reason());
        }
    }

    /** What the exploration gives under another guide. */
    static CutColumn guided(Guide guide, CutColumn answer, PartList parts, Budget budget) {
        SolvedExploration base = answer.solved().orElseThrow();
        return answer(
                SolvedExploration.of(base.exploration().withGuide(guide), Optional.of(base), budget), parts, budget);
    }

    /** Another solver's answer, judged on the true pair of each cut and for inductiveness. */
    public static CutColumn pasted(PastedAnswer pasted, CutColumn answer, PartList parts, Budget budget) {
        try {
            List<Formula> candidates = SolverAnswers.read(pasted.text(), parts.query(), budget);
            CutComparison comparison = CutComparison.of(parts.versions(), candidates, budget);
            return new CutColumn(
                    pasted.name(),
                    candidates,
                    comparison,
                    closingCut(comparison, parts, budget),
                    strengths(candidates, answer.interpolants(), budget),
                    "",
                    Optional.empty(),
                    Optional.of(SequenceAudit.of(parts.query(), candidates, budget)));
        } catch (SyntaxError error) {
            return absent(pasted.name(), error.getMessage());
        } catch (LimitReached limit) {
            return absent(pasted.name(), "unknown: " + limit.reason());
        }
    }

    /** A column with nothing but the reason. */
    public static CutColumn absent(String name, String why) {
        return new CutColumn(
                name,
                List.of(),
                new CutComparison(List.of(), List.of()),
                OptionalInt.empty(),
                List.of(),
                why,
                Optional.empty(),
                Optional.empty());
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
        CutComparison comparison = CutComparison.of(parts.versions(), interpolants, budget);
        return new CutColumn(
                Variant.of(solved.exploration().settings()).name(),
                List.copyOf(interpolants),
                comparison,
                closingCut(comparison, parts, budget),
                strengths(interpolants, others, budget),
                trouble,
                Optional.of(solved),
                Optional.empty());
    }

    /**
     * Adding no state is not enough: x ≠ 3 is covered by x ≠ 1 and x ≠ 2, whose union is every state. The earlier
     * interpolants must also contradict the last part, or their union is no proof.
     */
    private static OptionalInt closingCut(CutComparison comparison, PartList parts, Budget budget) {
        OptionalInt covered = comparison.closingCut();
        if (covered.isEmpty() || !parts.repeatsAStep()) {
            return OptionalInt.empty();
        }
        Query query = parts.query();
        Map<Variable, Variable> atEnd = new HashMap<>();
        parts.versions().names(query.cuts() - 1).forEach((version, name) -> atEnd.put(name, version));
        Formula union = Formula.or(comparison.cuts().subList(0, covered.getAsInt()).stream()
                .map(CutComparison.Cut::stripped)
                .toList());
        Formula bad = query.pair(query.cuts() - 1).formula(Side.B);
        Evidence safe =
                Evidence.of(new Renaming(atEnd, budget).apply(union), Formula.not(bad), budget.part(TICKS_FOR_SAFETY));
        return safe.status() == Status.HOLDS ? covered : OptionalInt.empty();
    }

    private static List<RelativeStrength> strengths(List<Formula> own, List<Formula> others, Budget budget) {
        List<RelativeStrength> strengths = new ArrayList<>();
        for (int cut = 0; cut < Math.min(own.size(), others.size()); cut++) {
            strengths.add(RelativeStrength.of(own.get(cut), others.get(cut), budget));
        }
        return List.copyOf(strengths);
    }

    /** The conjuncts of a cut's interpolant that the automatic guide found. */
    public List<Formula> guideFacts(int cut) {
        return solved.flatMap(SolvedExploration::allCuts)
                .map(all -> all.guideFacts(cut))
                .orElse(List.of());
    }

    /** The Craig conditions on another solver's formula. */
    public Optional<Report> report(int cut) {
        return audit.map(judged -> judged.cuts().get(cut));
    }

    /** Why a part, the root included, is not shown to lead from its children's formulas to its own. */
    public Optional<String> inductionTrouble(int part) {
        return audit.filter(judged -> judged.steps().get(part).status() != Status.HOLDS)
                .map(judged -> judged.stepSummary(part));
    }

    /** Whether a constant keeps moving: no cut closes the loop, and no formula is repeated after the last move. */
    public boolean drifts() {
        if (comparison.drifts().isEmpty() || closingCut.isPresent()) {
            return false;
        }
        List<Integer> moves = comparison.drifts().get(0).cuts();
        return comparison.cuts().subList(moves.get(moves.size() - 1), interpolants.size()).stream()
                .noneMatch(cut -> cut.sameAs().isPresent() && !(cut.stripped() instanceof Formula.Truth));
    }
}
