package splinterview.cli;

import java.util.ArrayList;
import java.util.List;
import splinterview.engine.Solution;
import splinterview.exploration.Timeline;
import splinterview.exploration.words.Words;
import splinterview.limits.Budget;

/** The proof in words, for {@code --steps}. Steps have the numbers that they have in the window. */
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
            Timeline timeline = Timeline.of(cuts.get(cut));
            for (int step = 0; step < timeline.size(); step++) {
                budget.check();
                steps.add((step + 1) + ". "
                        + Words.of(timeline, step, budget).toString().replace("\n", "\n   "));
            }
        }
        return steps;
    }
}
