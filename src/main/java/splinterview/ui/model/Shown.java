package splinterview.ui.model;

import splinterview.engine.Solution;
import splinterview.exploration.Exploration;
import splinterview.exploration.Place;
import splinterview.exploration.Source;
import splinterview.exploration.Timeline;

/** What the views show: a solution, and the arithmetic steps that the selection moves over. Compared by identity. */
public final class Shown {
    private final Source source;
    private final Solution solution;
    private final Timeline timeline;

    Shown(Source source, Solution solution, Timeline timeline) {
        this.source = source;
        this.solution = solution;
        this.timeline = timeline;
    }

    /** The text that was solved, which the editors may since have left behind. */
    public Source source() {
        return source;
    }

    public Solution solution() {
        return solution;
    }

    /** The steps of the run; for a problem with Boolean structure, those of the open lemma, or none. */
    public Timeline timeline() {
        return timeline;
    }

    /** How many steps the selection moves over. */
    public int size() {
        return timeline.size();
    }

    Place nearest(int step) {
        return Place.at(Math.max(0, Math.min(step, size() - 1)));
    }

    boolean answers(Exploration exploration) {
        return source.equals(exploration.source()) && solution.settings().equals(exploration.settings());
    }
}
