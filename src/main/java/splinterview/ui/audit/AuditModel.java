package splinterview.ui.audit;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import splinterview.engine.CutProof;
import splinterview.explain.exploration.Place;
import splinterview.interpolation.audit.Craig;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.Status;
import splinterview.ui.model.Background;
import splinterview.ui.model.Mark;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;

/**
 * Audits whatever the workspace shows, in the background: the result, and every step that has something to check. The
 * selected step goes first, and its counter-model, or else the result's, is marked in the geometry.
 */
public final class AuditModel {
    private static final Duration TIME_FOR_RESULT = Duration.ofSeconds(20);
    /** Results are delivered in batches of about this long. */
    private static final Duration BATCH = Duration.ofMillis(250);
    /** After so many batches the sweep rests, and a step is checked only when it is selected. */
    private static final int MOST_BATCHES = 40;

    /** Steps are checked only once the proof and the selection have been still for so long, as drawing comes first. */
    private static final Duration LULL = Duration.ofMillis(150);

    /** A longer proof takes longer to draw. */
    private static final Duration LULL_PER_STEP = Duration.ofNanos(15_000);

    private record Batch(Map<Integer, Report> reports, int next) {}

    final ObjectProperty<Optional<Diagnosis>> diagnosis = new SimpleObjectProperty<>(Optional.empty());
    final Workspace workspace;

    private final Background ofResult = new Background();
    private final Background diagnosing = new Background();
    private final Background sweep = new Background();
    private final Background ofSelection = new Background();
    private final ReadOnlyIntegerWrapper revision = new ReadOnlyIntegerWrapper();
    private final Map<Integer, Report> reports = new HashMap<>();
    private final PauseTransition lull = new PauseTransition();

    /** The part of the sweep that waits for a lull. */
    private Optional<Runnable> postponed = Optional.empty();

    private @Nullable CutProof solution;
    private Optional<AuditPlan> plan = Optional.empty();
    private Optional<Report> result = Optional.empty();
    private Optional<Mark> ownMark = Optional.empty();

    public AuditModel(Workspace workspace) {
        this.workspace = workspace;
        workspace
                .shownProperty()
                .addListener((property, before, shown) -> shown.ifPresentOrElse(this::start, this::clear));
        workspace.placeProperty().addListener((property, before, step) -> {
            awaitLull();
            mark();
        });
        lull.setOnFinished(event -> {
            Optional<Runnable> next = postponed;
            postponed = Optional.empty();
            next.ifPresent(Runnable::run);
            select();
            announce();
        });
        jobs().forEach(job -> job.runningProperty().addListener((property, before, running) -> {
            if (!isBusy()) {
                announce();
            }
        }));
        workspace.shown().ifPresent(this::start);
    }

    /** Grows whenever there is something new to read. */
    public ReadOnlyIntegerProperty revisionProperty() {
        return revision.getReadOnlyProperty();
    }

    /** The three Craig conditions on the answer; empty until they are checked, and if there is no formula. */
    public Optional<Report> result() {
        return result;
    }

    /** Empty for a step that has not been checked, or has nothing to check. */
    public Optional<Status> statusOf(int step) {
        return report(step).map(Report::status);
    }

    Optional<Report> report(int step) {
        return Optional.ofNullable(reports.get(step));
    }

    /** Whether anything is still being checked. */
    public boolean isBusy() {
        return postponed.isPresent()
                || jobs().stream().anyMatch(job -> job.runningProperty().get());
    }

    private List<Background> jobs() {
        return List.of(ofResult, diagnosing, sweep, ofSelection);
    }

    long count(Status status) {
        return reports.values().stream()
                .filter(report -> report.status() == status)
                .count();
    }

    int unchecked() {
        return plan.map(known -> known.steps().size()).orElse(0) - reports.size();
    }

    /** The next step after the selected one that does not hold, starting over at the end. */
    OptionalInt nextTrouble() {
        int size = size();
        return IntStream.rangeClosed(1, size)
                .map(offset -> (selected() + offset) % size)
                .filter(step -> statusOf(step).orElse(Status.HOLDS) != Status.HOLDS)
                .findFirst();
    }

    int selected() {
        return workspace.place().step();
    }

    private int size() {
        return workspace.shown().map(Shown::size).orElse(0);
    }

    private void awaitLull() {
        lull.stop();
        lull.setDuration(javafx.util.Duration.millis(
                (double) LULL.plus(LULL_PER_STEP.multipliedBy(size())).toMillis()));
        lull.play();
    }

    private void inLull(Runnable work) {
        if (lull.getStatus() == Animation.Status.RUNNING) {
            postponed = Optional.of(work);
        } else {
            work.run();
        }
    }

    private void clear() {
        postponed = Optional.empty();
        solution = null;
        result = Optional.empty();
        plan = Optional.empty();
        reports.clear();
        diagnosis.set(Optional.empty());
        jobs().forEach(Background::discard);
        announce();
    }

    private void start(Shown shown) {
        if (!shown.solution().equals(solution)) {
            checkResult(shown);
        }
        reports.clear();
        plan = Optional.empty();
        ofSelection.discard();
        sweep.discard();
        awaitLull();
        inLull(() -> sweep.submit(
                budget -> AuditPlan.of(shown),
                made -> {
                    plan = made;
                    made.ifPresent(known -> sweepFrom(known, 0, MOST_BATCHES));
                    select();
                },
                reason -> announce()));
        announce();
    }

    private void checkResult(Shown shown) {
        solution = shown.solution();
        result = Optional.empty();
        diagnosis.set(Optional.empty());
        ofResult.submit(
                TIME_FOR_RESULT,
                budget -> shown.formula()
                        .map(formula -> Craig.check(shown.solved().truePair(), formula, budget)),
                report -> {
                    result = report;
                    announce();
                },
                reason -> announce());
        diagnosing.submit(budget -> Diagnosis.of(shown.solution(), budget), diagnosis::set, reason -> announce());
    }

    private void sweepFrom(AuditPlan known, int first, int batchesLeft) {
        sweep.submit(
                budget -> {
                    long start = System.nanoTime();
                    Map<Integer, Report> found = new HashMap<>();
                    int next = first;
                    while (next < known.steps().size() && System.nanoTime() - start < BATCH.toNanos()) {
                        budget.check();
                        int step = known.steps().get(next++);
                        found.put(step, known.check(step, budget));
                    }
                    return new Batch(found, next);
                },
                batch -> {
                    reports.putAll(batch.reports());
                    if (batch.next() < known.steps().size() && batchesLeft > 1) {
                        inLull(() -> sweepFrom(known, batch.next(), batchesLeft - 1));
                    }
                    announce();
                },
                reason -> announce());
    }

    private void select() {
        int step = selected();
        if (plan.isPresent() && AuditPlan.covers(workspace.shown().orElseThrow(), step) && !reports.containsKey(step)) {
            AuditPlan known = plan.get();
            ofSelection.submit(
                    budget -> known.check(step, budget),
                    found -> {
                        reports.put(step, found);
                        announce();
                    },
                    reason -> announce());
        }
        mark();
    }

    private void announce() {
        mark();
        revision.set(revision.get() + 1);
    }

    /** Leaves alone a mark that another view has set since. */
    private void mark() {
        boolean atEnd = workspace.place().lemma() == Place.MAIN && selected() == size() - 1;
        Optional<Mark> wanted = report(selected())
                .flatMap(AuditModel::mark)
                .or(() -> result.filter(report -> atEnd).flatMap(AuditModel::mark));
        boolean mine = workspace.markProperty().get().equals(ownMark);
        boolean free = workspace.markProperty().get().isEmpty();
        if (mine || free || (wanted.isPresent() && !wanted.equals(ownMark))) {
            workspace.markProperty().set(wanted);
        }
        ownMark = wanted;
    }

    private static Optional<Mark> mark(Report report) {
        return report.counterModel().map(model -> new Mark(model, "counter-model"));
    }
}
