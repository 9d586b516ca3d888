package splinterview.explain.narration;

import java.util.ArrayList;
import java.util.List;
import splinterview.explain.exploration.Detail;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;

/**
 * A row of an outline with all of its text, for a printed table.
 *
 * @param isBranch whether it belongs to the table of the split before it
 * @param partial empty if the system gives the step none
 */
public record WrittenStep(OutlineStep step, boolean isBranch, String number, Summary summary, MathText partial) {
    /** The steps of a level. At the level of the outline, each split is followed by its branches. */
    public static List<WrittenStep> all(Outline outline, Detail detail, Budget budget) {
        List<WrittenStep> rows = new ArrayList<>();
        for (OutlineStep step : outline.steps(detail)) {
            rows.add(of(outline, step, false, budget));
            step.branches().forEach(branch -> rows.add(of(outline, branch, true, budget)));
        }
        return rows;
    }

    private static WrittenStep of(Outline outline, OutlineStep step, boolean isBranch, Budget budget) {
        budget.check();
        Summary summary = Summary.of(outline, step);
        return new WrittenStep(step, isBranch, outline.number(step), summary, summary.partial(outline, budget));
    }
}
