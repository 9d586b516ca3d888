package splinterview.ui.pinned;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import splinterview.engine.Answer;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.solver.Satisfiability;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** Two runs side by side. At first the left is pinned to the current run, and the right follows the editors. */
public final class PinnedView extends BorderPane {
    private final PinnedRun left;
    private final PinnedRun right;
    private final Background comparing = new Background();
    private final Label relation = Controls.paragraph("");

    public PinnedView(Workspace workspace) {
        left = new PinnedRun(workspace);
        right = new PinnedRun(workspace);
        left.pin(workspace.exploration());
        setCenter(new SplitPane(new RunPanel(left, "left-run"), new RunPanel(right, "right-run")));
        setBottom(Controls.styled(Controls.bar(relation), "relation"));
        getStylesheets().add(Theme.sheet("pinned"));
        Showing.refresh(
                this,
                () -> {
                    left.follow();
                    right.follow();
                },
                workspace.shownProperty(),
                workspace.staleProperty());
        Showing.refresh(
                this,
                this::compare,
                left.own.statusProperty(),
                left.own.shownProperty(),
                right.own.statusProperty(),
                right.own.shownProperty());
    }

    private void compare() {
        comparing.discard();
        Optional<Formula> first = interpolant(left.own);
        Optional<Formula> second = interpolant(right.own);
        if (SolvedExploration.isSameQuestion(left.own.exploration(), right.own.exploration())) {
            relation.setText(
                    "Both sides show the same run. Change the order, the system or the problem, or pin a sample.");
        } else if (first.isEmpty() || second.isEmpty()) {
            relation.setText("There are not two interpolants to compare.");
        } else {
            relation.setText("Comparing the interpolants…");
            comparing.submit(
                    budget -> relation(first.get(), second.get(), budget),
                    relation::setText,
                    reason -> relation.setText("Which interpolant is stronger is not decided: " + reason + "."));
        }
    }

    private static Optional<Formula> interpolant(Workspace workspace) {
        return workspace
                .current()
                .map(shown -> shown.solution().answer() instanceof Answer.Interpolant found ? found.formula() : null);
    }

    private static String relation(Formula left, Formula right, Budget budget) {
        boolean rightward = Satisfiability.implies(left, right, budget);
        boolean leftward = Satisfiability.implies(right, left, budget);
        if (rightward == leftward) {
            return rightward ? "The two interpolants are equivalent." : "Neither interpolant implies the other.";
        }
        return "The " + (rightward ? "left" : "right") + " interpolant is strictly stronger.";
    }
}
