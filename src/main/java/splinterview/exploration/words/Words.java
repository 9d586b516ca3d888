package splinterview.exploration.words;

import splinterview.exploration.Timeline;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** Explains steps. */
public final class Words {
    private Words() {}

    /** A few words that name the step. They cost next to nothing. */
    public static MathText title(Timeline timeline, int step) {
        return Titles.of(timeline.action(step));
    }

    /** The whole explanation. A step that concludes a node computes its interpolant, which can take long. */
    public static Explanation of(Timeline timeline, int step, Budget budget) {
        Passage what = new Passage();
        if (timeline.action(step) instanceof Step.Derive derive) {
            new FactWords(timeline.locality(), what).explain(derive.fact());
        } else {
            new SearchWords(timeline, step, what).explain();
        }
        if (!timeline.isNeeded(step)) {
            what.remark("The final proof does not need this step.");
        }
        Passage interpolation = new Passage();
        timeline.annotation()
                .ifPresent(annotation -> DeepStack.call(() -> {
                    new InterpolantWords(timeline, annotation, interpolation, budget).explain(step);
                    return interpolation;
                }));
        return new Explanation(title(timeline, step), what.lines(), interpolation.lines());
    }
}
