package splinterview.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.History;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.Timeline;
import splinterview.logic.Formula;
import splinterview.proof.Fact;

/**
 * One exploration, its solution, and the one selection that all views follow. Every change of the text or the settings
 * is solved in the background; until that succeeds, the last solution stays. The values change together, so a listener
 * never sees the step of one timeline beside another.
 */
public final class Workspace {
    private static final Duration PAUSE_BEFORE_SOLVING = Duration.millis(60);
    private static final Duration PAUSE_ENDING_AN_EDIT = Duration.seconds(1);

    private final Appearance appearance;
    private final StagedProperty<History> history = new StagedProperty<>(History.of(Exploration.BLANK));
    private final StagedProperty<Exploration> exploration = new StagedProperty<>(Exploration.BLANK);
    private final StagedProperty<Integer> openings = new StagedProperty<>(0);
    private final StagedProperty<Source> source = new StagedProperty<>(Exploration.BLANK.source());
    private final StagedProperty<Optional<Detail>> detail = new StagedProperty<>(Optional.empty());
    private final StagedProperty<Optional<Shown>> shown = new StagedProperty<>(Optional.empty());
    private final StagedProperty<Place> place = new StagedProperty<>(Place.START);
    private final StagedProperty<SolveStatus> status = new StagedProperty<>(new SolveStatus.Solving());
    private final StagedProperty<Boolean> stale = new StagedProperty<>(true);
    private final ObjectProperty<Optional<Fact>> hovered = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Mark>> mark = new SimpleObjectProperty<>(Optional.empty());
    private final BlameTracker blaming = new BlameTracker();
    private final BooleanProperty neededOnly = new SimpleBooleanProperty();
    private final SolveScheduler solving = new SolveScheduler();
    private final PauseTransition beforeSolving = new PauseTransition(PAUSE_BEFORE_SOLVING);
    private final PauseTransition endOfEdit = new PauseTransition(PAUSE_ENDING_AN_EDIT);

    /** A workspace that shows nothing until something is opened. */
    public Workspace(Appearance appearance) {
        this.appearance = appearance;
        beforeSolving.setOnFinished(event -> solve());
        endOfEdit.setOnFinished(event -> settle());
    }

    public Appearance appearance() {
        return appearance;
    }

    public Exploration exploration() {
        return exploration.get();
    }

    public ReadOnlyObjectProperty<Exploration> explorationProperty() {
        return exploration;
    }

    /** The exploration's text, for a view that need not hear of its other changes. */
    public ReadOnlyObjectProperty<Source> sourceProperty() {
        return source;
    }

    /** Counts the problems opened, for a view that starts afresh with each. */
    public ReadOnlyObjectProperty<Integer> openingsProperty() {
        return openings;
    }

    public ReadOnlyObjectProperty<History> historyProperty() {
        return history;
    }

    /** Empty until the open problem has had a solution. */
    public Optional<Shown> shown() {
        return shown.get();
    }

    /** Whether something is shown that passes the test. */
    public boolean shows(Predicate<Shown> test) {
        return shown().filter(test).isPresent();
    }

    public ReadOnlyObjectProperty<Optional<Shown>> shownProperty() {
        return shown;
    }

    /** What is shown, if it is the solution of the present text and settings. */
    public Optional<Shown> current() {
        return shown().filter(any -> !isStale());
    }

    public Timeline timeline() {
        return shown().map(Shown::timeline).orElse(Timeline.EMPTY);
    }

    /** The selection: an index into {@link #timeline}, or −1 if that has no steps. */
    public int step() {
        return timeline().size() == 0 ? -1 : place().step();
    }

    /** The selection, in a resolution proof as well as in arithmetic. */
    public Place place() {
        return place.get();
    }

    public ReadOnlyObjectProperty<Place> placeProperty() {
        return place;
    }

    public SolveStatus status() {
        return status.get();
    }

    public ReadOnlyObjectProperty<SolveStatus> statusProperty() {
        return status;
    }

    /** Whether what is shown belongs to an earlier text or to other settings. */
    public boolean isStale() {
        return stale.get();
    }

    public ReadOnlyObjectProperty<Boolean> staleProperty() {
        return stale;
    }

    /** The fact under the pointer, in whichever view. */
    public ObjectProperty<Optional<Fact>> hoveredProperty() {
        return hovered;
    }

    /** A point for the geometry to mark. It is cleared when the solution changes. */
    public ObjectProperty<Optional<Mark>> markProperty() {
        return mark;
    }

    /** What is blamed for the atom that the user chose. It is cleared when the interpolants change. */
    public ObjectProperty<Optional<Blamed>> blamedProperty() {
        return blaming.blamed;
    }

    /** Goes to a cut, and blames an atom of its interpolant, which has that cut's own variables. */
    public void blame(int cut, Formula atom) {
        shown().ifPresent(solved -> {
            blaming.choose(solved, Optional.empty(), cut, atom);
            if (cut != solved.solved().cut()) {
                goToCut(cut);
            }
        });
    }

    /** Blames an atom of another system's interpolant. Its proof is not on show, so no steps are lit. */
    public void blame(SolvedExploration other, int cut, Formula atom) {
        shown().ifPresent(solved -> blaming.choose(solved, Optional.of(other), cut, atom));
    }

    public void endBlame() {
        blaming.end();
    }

    /** The level of detail that the user chose; empty for one that fits the proof. */
    public ReadOnlyObjectProperty<Optional<Detail>> detailProperty() {
        return detail;
    }

    /** The level of detail on show. */
    public Detail detail() {
        return detail.get()
                .orElseGet(() ->
                        shown().map(solved -> solved.outline().fittingDetail()).orElse(Detail.RULES));
    }

    public void chooseDetail(Optional<Detail> level) {
        amend(exploration().withDetail(level));
    }

    /** Shows the proof of another query, round or cut. */
    public void goTo(CutAddress address) {
        amend(exploration().at(address));
    }

    public void goToCut(int cut) {
        goTo(exploration().source().address().withCut(cut));
    }

    /** Moves forward or back by a number of cuts, if the cut there has an answer. */
    public void moveCut(int by) {
        shown().map(Shown::solved).ifPresent(solved -> {
            int last = solved.answers().size() - 1;
            int cut = Math.min(exploration().source().address().cut(), last) + by;
            if (cut >= 0 && cut <= last) {
                goToCut(cut);
            }
        });
    }

    /** Puts another guide in force, as an action that can be undone. */
    public void guide(Guide guide) {
        perform("Guide", exploration().withGuide(guide).atEnd());
    }

    /** A keystroke in a field outside the editors. Keystrokes with the same action and no pause are undone as one. */
    public void type(String action, Exploration next) {
        during(action, next);
        endOfEdit.playFromStart();
    }

    /** Whether the steps that ⊥ does not need are hidden and skipped. */
    public BooleanProperty neededOnlyProperty() {
        return neededOnly;
    }

    /** For how far the running search has come. */
    public SolveScheduler search() {
        return solving;
    }

    /** Starts afresh, with nothing to undo. The last problem's solution is removed at once. */
    public void open(Exploration start) {
        replace(History.of(start));
        openings.stage(openings.get() + 1);
        openings.publish();
    }

    /** Another problem in place of this one, as an action that can be undone. */
    public void replace(String action, Exploration next) {
        replace(history.get().after(action, next));
    }

    private void replace(History next) {
        if (!shows(last -> last.answers(next.present()))) {
            show(Optional.empty());
            status.stage(new SolveStatus.Solving());
        }
        change(next, this::solve);
    }

    /** One user action, named as it should read after "Undo". */
    public void perform(String action, Exploration next) {
        change(history.get().after(action, next), this::solve);
    }

    /** One user action that changes the settings. */
    public void configure(String action, UnaryOperator<SolverSettings> change) {
        perform(action, exploration().withSettings(change.apply(exploration().settings())));
    }

    /** Part of a continuous action such as a drag, which is undone as one once {@link #settle} has ended it. */
    public void during(String action, Exploration next) {
        change(history.get().during(action, next), this::solve);
    }

    public void settle() {
        change(history.get().settled(), this::solve);
    }

    /** A change that is no action of its own, such as a fold. */
    public void amend(Exploration next) {
        change(history.get().amended(next), this::solve);
    }

    /** A keystroke in an editor. It is solved at once or, if the last one is still being solved, at the next pause. */
    public void type(Source text) {
        if (!text.equals(exploration().source())) {
            Runnable start = status() instanceof SolveStatus.Solving ? beforeSolving::playFromStart : this::solve;
            change(history.get().typing(exploration().withSource(text).atEnd()), start);
            endOfEdit.playFromStart();
        }
    }

    public void undo() {
        change(history.get().undo(), this::solve);
    }

    public void redo() {
        change(history.get().redo(), this::solve);
    }

    /** Selects a step of what is shown, or the nearest one that exists. */
    public void goTo(int index) {
        select(place().withStep(index));
        goTo(place());
    }

    /** Selects a step of the main proof or of any lemma. */
    public void goTo(Place wanted) {
        amend(exploration().withPlace(wanted));
    }

    /** Whether the selection is a lemma of a resolution proof. */
    public boolean isAtLemma() {
        return place().lemma() == Place.MAIN && shows(solved -> solved.steps().isLemma(place().step()));
    }

    /** Opens the selected lemma into its arithmetic proof. */
    public void enterLemma() {
        if (isAtLemma() && !isStale()) {
            goTo(new Place(place().step(), Place.END.step()));
        }
    }

    /** Returns from a lemma to its place in the resolution proof. */
    public void leaveLemma() {
        if (place().lemma() != Place.MAIN && !isStale()) {
            goTo(Place.at(place().lemma()));
        }
    }

    /** Gives up the running search. What was shown stays, as stale. */
    public void cancel() {
        if (status() instanceof SolveStatus.Solving) {
            abandonSearch();
            publish(new SolveStatus.Stopped("cancelled"));
        }
    }

    /** Solves the present text now, as after {@link #cancel}. */
    public void solve() {
        beforeSolving.stop();
        solving.solve(exploration(), shown(), this::accept);
        publish(new SolveStatus.Solving());
    }

    private void change(History next, Runnable startSolving) {
        Exploration before = exploration();
        stage(next);
        boolean sameQuestion = SolvedExploration.isSameQuestion(before, exploration())
                && before.place().lemma() == exploration().place().lemma();
        if (shows(solved -> solved.answers(exploration()))) {
            abandonSearch();
            publish(new SolveStatus.Current());
        } else if (sameQuestion && !(shown().isEmpty() && status() instanceof SolveStatus.Solving)) {
            publish(status());
        } else {
            abandonSearch();
            startSolving.run();
            publish(new SolveStatus.Solving());
        }
    }

    private void stage(History next) {
        history.stage(next);
        exploration.stage(next.present());
        source.stage(exploration().source());
        detail.stage(exploration().detail());
    }

    private void abandonSearch() {
        beforeSolving.stop();
        solving.abandon();
    }

    private void accept(SolveScheduler.Result result) {
        if (!result.shown().equals(shown())) {
            result.shown()
                    .filter(any -> exploration().source().address().round() == CutAddress.LAST_ROUND)
                    .ifPresent(solved -> stage(history.get()
                            .amended(exploration().at(solved.source().address()))));
            show(result.shown());
        }
        publish(result.status());
    }

    private void show(Optional<Shown> next) {
        hovered.set(Optional.empty());
        mark.set(Optional.empty());
        blaming.follow(next);
        shown.stage(next);
        select(exploration().place());
    }

    private void publish(SolveStatus now) {
        status.stage(now);
        stale.stage(!(now instanceof SolveStatus.Current));
        if (now instanceof SolveStatus.Current) {
            select(exploration().place());
            if (!exploration().place().equals(place())) {
                history.stage(history.get().amended(exploration().withPlace(place())));
            }
            exploration.stage(history.get().present());
        }
        List.of(source, detail, shown, place, exploration, status, stale, history)
                .forEach(StagedProperty::publish);
    }

    private void select(Place wanted) {
        place.stage(shown().map(solved -> solved.steps().nearest(wanted)).orElse(Place.START));
    }
}
