package splinterview.cli.output;

import java.util.ArrayList;
import java.util.List;
import splinterview.engine.CutResult;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.narration.MethodWords;
import splinterview.explain.narration.Summary;
import splinterview.explain.narration.Words;
import splinterview.explain.narration.WrittenStep;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;

/** The proof in words, for {@code --steps}. Steps have the numbers that they have in the window; 4.2 is in lemma 4. */
public final class Steps {
    private static final String INDENT = "    ";

    private Steps() {}

    public static List<String> of(Reply reply, Detail detail, Budget budget) {
        List<String> steps = new ArrayList<>();
        List<CutResult> cuts = reply.result().cuts();
        for (int cut = 0; cut < cuts.size(); cut++) {
            if (reply.asked().query().cuts() > 1) {
                steps.add("The cut after "
                        + reply.asked().query().parts().get(cut).name());
            }
            Outline outline = Outline.of(SolutionSteps.of(cuts.get(cut).proof(budget)), Place.MAIN);
            budget.check();
            if (detail == Detail.OUTLINE) {
                WrittenStep.all(outline, detail, budget).forEach(row -> add(row, steps));
            } else {
                explain(outline, detail, steps, budget);
            }
            MethodWords.lastStep(outline.solution())
                    .ifPresent(last -> steps.add(
                            (outline.size() + 1) + ". " + last.toString().replace("\n", "\n   ")));
        }
        return steps;
    }

    /** Each step in words, and after a lemma the steps of its proof. */
    private static void explain(Outline outline, Detail detail, List<String> steps, Budget budget) {
        String margin = outline.lemma() == Place.MAIN ? "" : INDENT;
        for (OutlineStep step : outline.steps(detail)) {
            budget.check();
            String text = Words.of(outline, step, budget).toString().replace("\n", "\n   " + margin);
            steps.add(margin + outline.number(step) + ". " + text);
            if (outline.isResolution() && outline.solution().isLemma(step.anchor())) {
                explain(Outline.of(outline.solution(), step.anchor()), detail, steps, budget);
            }
        }
    }

    /** A branch is one more line of its split. */
    private static void add(WrittenStep row, List<String> steps) {
        Summary summary = row.summary();
        String head =
                row.number() + ". " + summary.heading() + (summary.note().length() == 0 ? "" : " " + summary.note());
        String result = summary.result() + (row.partial().length() == 0 ? "" : "  [" + row.partial() + "]");
        if (row.isBranch()) {
            steps.add(steps.remove(steps.size() - 1) + "\n" + INDENT + (head + "  " + result).strip());
        } else {
            steps.add(result.isEmpty() ? head : head + "\n" + INDENT + result);
        }
    }
}
