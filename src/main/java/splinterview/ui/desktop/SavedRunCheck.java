package splinterview.ui.desktop;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.saved.OpenedFile;
import splinterview.explain.exploration.saved.SavedExploration;
import splinterview.ui.model.Background;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;

/** Once a saved exploration has been solved, finds its moves and steps again in today's run. */
final class SavedRunCheck {
    private final Workspace workspace;
    private final Notices notices;
    private final Consumer<Exploration> restored;
    private final Background comparing = new Background();
    private Optional<SavedExploration> waiting = Optional.empty();

    /** {@code restored} gets what is left of the exploration, unless the user has changed it meanwhile. */
    SavedRunCheck(Workspace workspace, Notices notices, Consumer<Exploration> restored) {
        this.workspace = workspace;
        this.notices = notices;
        this.restored = restored;
        workspace.statusProperty().addListener((property, before, now) -> Platform.runLater(this::compare));
    }

    /** Other kinds of file have nothing to check. */
    void start(OpenedFile opening) {
        comparing.discard();
        waiting = Optional.of(opening.saved()).filter(any -> opening.kind() == OpenedFile.Kind.EXPLORATION);
        Platform.runLater(this::compare);
    }

    private void compare() {
        if (waiting.isEmpty() || workspace.status() instanceof SolveStatus.Solving) {
            return;
        }
        SavedExploration saved = waiting.get();
        waiting = Optional.empty();
        workspace
                .current()
                .filter(any -> isOnShow(saved))
                .ifPresent(shown -> comparing.submit(
                        budget -> saved.restore(shown.steps()),
                        result -> {
                            if (isOnShow(saved)) {
                                restored.accept(result.exploration());
                                if (!result.warnings().isEmpty()) {
                                    notices.tell(String.join(" ", result.warnings()));
                                }
                            }
                        },
                        cause -> notices.tell(
                                "The saved moves and step could not be compared with this proof: " + cause + ".")));
    }

    private boolean isOnShow(SavedExploration saved) {
        return saved.exploration().isSameWork(workspace.exploration())
                && SolvedExploration.isSameQuestion(saved.exploration(), workspace.exploration());
    }
}
