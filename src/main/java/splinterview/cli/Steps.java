package splinterview.cli;

import java.util.ArrayList;
import java.util.List;
import splinterview.engine.Solution;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.narration.Words;
import splinterview.limits.Budget;

/** The proof in words, for {@code --steps}. Steps have the numbers that they have in the window; 4.2 is in lemma 4. */
final class Steps {
    private Steps() {}

    static List<String> of(Reply reply, Budget budget) {
        List<String> steps = new ArrayList<>();
        List<Solution> cuts = reply.result().cuts();
        for (int cut = 0; cut < cuts.size(); cut++) {
            if (reply.asked().query().cuts() > 1) {
                steps.add("The cut after "
                        + reply.asked().query().parts().get(cut).name());
            }
            SolutionSteps course = SolutionSteps.of(cuts.get(cut));
            for (int step = 0; step < course.size(Place.MAIN); step++) {
                steps.add(words(course, Place.at(step), "", budget));
                for (int inner = 0; course.isLemma(step) && inner < course.size(step); inner++) {
                    steps.add(words(course, new Place(step, inner), (step + 1) + ".", budget));
                }
            }
        }
        return steps;
    }

    private static String words(SolutionSteps course, Place place, String lemma, Budget budget) {
        budget.check();
        String margin = lemma.isEmpty() ? "" : "    ";
        String text = Words.of(course, place, budget).toString().replace("\n", "\n   " + margin);
        return margin + lemma + (place.step() + 1) + ". " + text;
    }
}
