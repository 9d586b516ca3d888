package splinterview.ui.presentation;

import java.util.List;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.guess.Guess;
import splinterview.explain.narration.Explanation;
import splinterview.explain.narration.Passage;
import splinterview.explain.narration.Words;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;

/**
 * All the text of one step's slide.
 *
 * @param clues what stands in for the partial interpolant while that is hidden
 */
record Worded(SolutionSteps course, Place place, Explanation words, List<Explanation.Line> clues) {
    static Worded of(SolutionSteps course, Place place, Budget budget) {
        Passage clues = new Passage();
        if (Guess.isPossible(course, place)) {
            List<MathText> premises = Guess.clues(course, place, budget);
            if (!premises.isEmpty()) {
                clues.say("It follows from");
                premises.forEach(premise -> clues.show("{}", premise));
            }
        }
        return new Worded(course, place, Words.of(course, place, budget), clues.lines());
    }

    static Worded stopped(SolutionSteps course, Place place, String reason) {
        Passage why = new Passage().say("This step could not be put into words: {}.", reason);
        return new Worded(
                course, place, new Explanation(Words.title(course, place), why.lines(), List.of()), List.of());
    }

    boolean isOf(SolutionSteps other, Place step) {
        return course.equals(other) && place.equals(step);
    }
}
