package splinterview.explain.narration;

import java.util.List;
import java.util.Optional;
import splinterview.engine.Outcome;
import splinterview.engine.Solution;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** Explains steps. */
public final class Words {
    private Words() {}

    /** A few words that name the step. They cost next to nothing. */
    public static MathText title(Timeline timeline, int step) {
        return new Titles(timeline).of(timeline.action(step));
    }

    /** The title of any step of a solution. */
    public static MathText title(SolutionSteps course, Place place) {
        return course.clause(place)
                .map(ClauseWords::title)
                .orElseGet(() -> title(course.timeline(place.lemma()), place.step()));
    }

    /** The explanation of any step of a solution, be it a clause or arithmetic. */
    public static Explanation of(SolutionSteps course, Place place, Budget budget) {
        Optional<Clause> clause = course.clause(place);
        if (clause.isEmpty()) {
            return of(course.timeline(place.lemma()), place.step(), budget);
        }
        Solution solution = course.solution();
        ClauseWords words = new ClauseWords(((Outcome.Resolved) solution.run().outcome()).proof(), clause.get());
        return DeepStack.call(() -> new Explanation(
                title(course, place),
                words.what().lines(),
                solution.resolution()
                        .map(annotation ->
                                words.interpolation(annotation, budget).lines())
                        .orElse(List.of())));
    }

    /** The whole explanation. A step that concludes a node computes its interpolant, which can take long. */
    public static Explanation of(Timeline timeline, int step, Budget budget) {
        Passage what = new Passage();
        if (timeline.action(step) instanceof Step.Derive derive) {
            new FactWords(timeline, what).explain(derive.fact());
        } else {
            new SearchWords(timeline, step, what).explain();
        }
        if (!timeline.isNeeded(step)) {
            what.remark("The final proof does not need this step.");
        }
        Passage interpolation = DeepStack.call(() -> interpolation(timeline, step, budget));
        return new Explanation(title(timeline, step), what.lines(), interpolation.lines());
    }

    /** A node's interpolant as its explanation ends with it. Empty if the system gives nodes none. */
    public static Optional<MathText> interpolant(Timeline timeline, Refutation node, Budget budget) {
        return timeline.annotation()
                .map(annotation -> DeepStack.call(() -> {
                    Formula raw = annotation.interpolant(node, budget);
                    return annotation instanceof PaperAnnotation
                            ? Phrase.of("{}", raw)
                            : Phrase.readable(Phrase.simplified(raw, budget));
                }));
    }

    private static Passage interpolation(Timeline timeline, int step, Budget budget) {
        Passage out = new Passage();
        Annotation annotation = timeline.annotation().orElse(null);
        if (annotation instanceof PaperAnnotation paper) {
            new PaperWords(timeline, paper, out, budget).explain(step);
        } else if (annotation != null) {
            new InterpolantWords(timeline, annotation, out, budget).explain(step);
        }
        return out;
    }
}
