package splinterview.ui.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.explain.exploration.Place;
import splinterview.explain.guess.Guess;
import splinterview.explain.narration.Explanation;
import splinterview.explain.narration.MethodWords;
import splinterview.explain.narration.Passage;
import splinterview.explain.narration.Summary;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;

/**
 * All the text of one step's slide.
 *
 * @param clues what stands in for the partial interpolant while that is hidden
 */
record SlideText(Outline outline, OutlineStep step, Explanation words, List<Explanation.Line> clues) {
    static SlideText of(Outline outline, OutlineStep step, Budget budget) {
        Passage clues = new Passage();
        Optional<Place> asked = Guess.asked(outline, step);
        if (asked.isPresent()) {
            List<MathText> premises = Guess.clues(outline, step, budget);
            if (!premises.isEmpty()) {
                clues.say("It follows from");
                premises.forEach(premise -> clues.show("{}", premise));
            }
            List<Summary.Result> results = Summary.of(outline, step).results();
            if (results.size() > 1) {
                clues.say("Take {}.", results.get(0).text());
            }
        }
        Explanation words = Words.of(outline, step, budget);
        // The step after the proof gives the answer away, so it is hidden with the interpolant.
        List<Explanation.Line> hidden = new ArrayList<>(words.interpolation());
        MethodWords.after(outline, step).ifPresent(last -> {
            hidden.addAll(
                    new Passage().say("After the proof. {}.", last.title()).lines());
            hidden.addAll(last.interpolation());
        });
        return new SlideText(outline, step, new Explanation(words.title(), words.what(), hidden), clues.lines());
    }

    static SlideText stopped(Outline outline, OutlineStep step, String reason) {
        Passage why = new Passage().say("This step could not be put into words: {}.", reason);
        return new SlideText(
                outline, step, new Explanation(Summary.of(outline, step).title(), why.lines(), List.of()), List.of());
    }
}
