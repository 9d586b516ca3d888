package splinterview.ui.model;

import splinterview.engine.Solution;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.Timeline;

/** What the views show: a solution, and the part of it that the selection moves over. Compared by identity. */
public final class Shown {
    private final Source source;
    private final SolutionSteps course;
    private final int lemma;
    private final Timeline timeline;

    Shown(Source source, SolutionSteps course, int lemma) {
        this.source = source;
        this.course = course;
        this.lemma = lemma;
        this.timeline = course.timeline(lemma);
    }

    /** The text that was solved, which the editors may since have left behind. */
    public Source source() {
        return source;
    }

    public Solution solution() {
        return course.solution();
    }

    public SolutionSteps course() {
        return course;
    }

    /** The step of the resolution proof whose lemma is open, or {@link Place#MAIN}. */
    public int lemma() {
        return lemma;
    }

    /** The steps of the run; for a problem with Boolean structure, those of the open lemma, or none. */
    public Timeline timeline() {
        return timeline;
    }

    /** How many steps the selection moves over: those of the timeline, or the clauses of a resolution proof. */
    public int size() {
        return course.size(lemma);
    }

    /** Whether both editors are empty, which is no problem yet. */
    public boolean isBlank() {
        return source instanceof Source.Pair pair
                && pair.a().isBlank()
                && pair.b().isBlank();
    }

    /** Whether this is the solution of the exploration's text under its settings. */
    boolean solves(Exploration exploration) {
        return source.equals(exploration.source()) && solution().settings().equals(exploration.settings());
    }

    boolean answers(Exploration exploration) {
        return solves(exploration) && lemma == exploration.place().lemma();
    }
}
