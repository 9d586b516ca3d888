package splinterview.ui.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.explain.exploration.Timeline;
import splinterview.limits.Budget;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;

/** The call of Algorithm 1 or {@code proj} that is open, and the line that has been reached in it. */
final class LineByLineModel {
    /** A step that has a worksheet. */
    record Call(int step, String title) {
        @Override
        public String toString() {
            return "Step " + (step + 1) + ": " + title;
        }
    }

    /** The calls of a timeline, and the one that is written out. */
    record Opened(Timeline timeline, List<Call> calls, Optional<Call> call, Optional<Worksheet> sheet) {
        static final Opened NONE = new Opened(Timeline.EMPTY, List.of(), Optional.empty(), Optional.empty());
    }

    private final Workspace workspace;
    private final Background writing = new Background();
    private final Runnable changed;
    private Opened opened = Opened.NONE;
    private Optional<String> stopped = Optional.empty();
    private int frame;

    LineByLineModel(Workspace workspace, Runnable changed) {
        this.workspace = workspace;
        this.changed = changed;
    }

    /** Opens the call at the selected step, or else the last one before it, or else the first. */
    void follow() {
        Timeline timeline = workspace.timeline();
        int step = workspace.step();
        Opened before = opened;
        writing.submit(
                budget -> {
                    boolean same = timeline.equals(before.timeline());
                    List<Call> calls = same ? before.calls() : calls(timeline, budget);
                    Optional<Call> call = calls.stream()
                            .filter(earlier -> earlier.step() <= step)
                            .reduce((first, second) -> second)
                            .or(() -> calls.stream().findFirst());
                    return same && call.equals(before.call())
                            ? before
                            : new Opened(
                                    timeline, calls, call, call.map(at -> Worksheet.of(timeline, at.step(), budget)));
                },
                next -> show(next, Optional.empty()),
                reason -> show(Opened.NONE, Optional.of(reason)));
    }

    private static List<Call> calls(Timeline timeline, Budget budget) {
        List<Call> calls = new ArrayList<>();
        for (int step = 0; step < timeline.size(); step++) {
            budget.tick();
            Optional<String> title = Worksheet.title(timeline, step);
            if (title.isPresent()) {
                calls.add(new Call(step, title.get()));
            }
        }
        return calls;
    }

    private void show(Opened next, Optional<String> reason) {
        frame = next.equals(opened) ? frame : 0;
        opened = next;
        stopped = reason;
        changed.run();
    }

    Opened opened() {
        return opened;
    }

    /** Why there is no sheet, if a limit is the cause. */
    Optional<String> stopped() {
        return stopped;
    }

    int frame() {
        return frame;
    }

    int lastFrame() {
        return opened.sheet().map(sheet -> sheet.frames().size() - 1).orElse(0);
    }

    void goTo(int wanted) {
        frame = Math.max(0, Math.min(lastFrame(), wanted));
        changed.run();
    }
}
