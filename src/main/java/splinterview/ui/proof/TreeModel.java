package splinterview.ui.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.figure.proof.ProofTree;
import splinterview.explain.figure.proof.Room;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;

/** The layout of the workspace's proof, made again in the background whenever the proof, its folds or the room change. */
final class TreeModel {
    /** A layout, and what it is of. */
    record Laid(Subject subject, Map<Integer, Boolean> folds, TreeLayout layout) {}

    /** What a forest depends on. */
    record Subject(Shown shown, Detail detail, boolean neededOnly) {}

    private final Workspace workspace;
    private final Runnable changed;
    private final Background work = new Background();
    private @Nullable Laid laid;
    private String failure = "";
    private Room room = new Room(800, 600);

    TreeModel(Workspace workspace, Runnable changed) {
        this.workspace = workspace;
        this.changed = changed;
    }

    /** The latest layout, which stays until the next is ready. */
    Optional<Laid> laid() {
        return Optional.ofNullable(laid);
    }

    /** The layout, if its steps are those that the selection moves over. */
    Optional<TreeLayout> current() {
        return laid().filter(old ->
                        workspace.shown().equals(Optional.of(old.subject().shown())))
                .map(Laid::layout);
    }

    boolean isBusy() {
        return work.runningProperty().get();
    }

    /** Why there is no layout; empty if nothing went wrong. */
    String failure() {
        return failure;
    }

    void resize(Room other) {
        if (!other.equals(room)) {
            room = other;
            refresh();
        }
    }

    void refresh() {
        workspace.shown().ifPresent(shown -> {
            Subject subject = new Subject(
                    shown, workspace.detail(), workspace.neededOnlyProperty().get());
            Map<Integer, Boolean> folds = folds();
            int step = workspace.place().step();
            Optional<TreeLayout> sameProof =
                    laid().filter(old -> old.subject().equals(subject)).map(Laid::layout);
            Room space = room;
            if (laid != null
                    && laid.folds().equals(folds)
                    && sameProof.filter(old -> serves(old, folds, step)).isPresent()) {
                work.discard();
                changed.run();
                return;
            }
            work.submit(
                    budget -> {
                        ProofTree forest = sameProof
                                .map(TreeLayout::forest)
                                .orElseGet(() -> ProofTree.of(shown.outline(), subject.detail(), subject.neededOnly()))
                                .openedAt(step);
                        return new Laid(subject, folds, forest.layout(folds, step, space, budget));
                    },
                    result -> accept(result, ""),
                    reason -> accept(null, reason));
        });
    }

    private boolean serves(TreeLayout layout, Map<Integer, Boolean> folds, int step) {
        return layout.room().equals(room)
                && layout.forest().isOpenAt(step)
                && layout.isCompleteAt(step)
                && layout.forest().folded(folds, step).equals(layout.folded());
    }

    private void accept(@Nullable Laid result, String reason) {
        laid = result;
        failure = reason;
        changed.run();
    }

    void toggleFold(int step) {
        current().ifPresent(layout -> setFold(step, !layout.folded().get(step)));
    }

    void setFold(int step, boolean folded) {
        if (current().filter(layout -> layout.forest().canFold(step)).isPresent()) {
            workspace.amend(workspace.exploration().withFold(workspace.place().withStep(step), folded));
        }
    }

    void unfoldAll() {
        current().ifPresent(layout -> {
            Exploration exploration = workspace.exploration();
            Map<Place, Boolean> folds = new HashMap<>(exploration.folds());
            folds.keySet().removeIf(node -> node.lemma() == workspace.place().lemma());
            layout.forest().folded(Map.of(), Integer.MAX_VALUE).stream()
                    .forEach(step -> folds.put(workspace.place().withStep(step), false));
            workspace.amend(exploration.withFolds(folds));
        });
    }

    /** Forgets the user's folds, so that all branches but the current one are folded. */
    void resetFolds() {
        workspace.amend(workspace.exploration().withFolds(Map.of()));
    }

    private Map<Integer, Boolean> folds() {
        Map<Integer, Boolean> folds = new HashMap<>();
        workspace.exploration().folds().forEach((node, folded) -> {
            if (node.lemma() == workspace.place().lemma()) {
                folds.put(node.step(), folded);
            }
        });
        return folds;
    }
}
