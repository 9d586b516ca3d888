package splinterview.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Parent;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.Source;
import splinterview.ui.ViewTest;

class WorkspaceTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        return new Pane();
    }

    private Shown shown() {
        return get(() -> workspace.shown().orElseThrow());
    }

    @Test
    void unreadableTextKeepsTheLastSolutionAsStale() {
        open(EXAMPLE_4);
        Shown good = shown();
        run(() -> workspace.type(new Source.Pair("x * y <= 2", "x >= 0")));
        awaitSolved();
        assertThat(get(workspace::status)).isInstanceOf(SolveStatus.Rejected.class);
        assertThat(shown()).isSameAs(good);
        assertThat(get(workspace.staleProperty()::get)).isTrue();

        run(workspace::undo);
        assertThat(get(workspace.staleProperty()::get)).isFalse();
        assertThat(shown()).isSameAs(good);
    }

    @Test
    void anotherSystemKeepsTheRunAndTheStep() {
        open(EXAMPLE_4);
        Shown before = shown();
        run(() -> {
            workspace.goTo(5);
            workspace.perform(
                    "System",
                    workspace.exploration().withSettings(EXAMPLE_4.settings().withSystem(InterpolationSystem.DUAL)));
        });
        awaitSolved();
        assertThat(shown().solution().settings().system()).isEqualTo(InterpolationSystem.DUAL);
        assertThat(shown().solution().run()).isSameAs(before.solution().run());
        assertThat(get(workspace::step)).isEqualTo(5);
    }

    @Test
    void onlyTheLatestTextIsShownAndItsStepComesWithIt() {
        open(EXAMPLE_4);
        List<Integer> stepsFromEnd = new ArrayList<>();
        run(() -> {
            workspace
                    .shownProperty()
                    .addListener(
                            changed -> stepsFromEnd.add(workspace.timeline().size() - workspace.step()));
            workspace.perform("First", pair("x <= 0", "x >= 1"));
            workspace.perform("Second", pair("x <= 0", "x >= 0"));
        });
        awaitSolved();
        assertThat(shown().solution().answer()).isInstanceOf(Answer.Satisfiable.class);
        assertThat(stepsFromEnd).containsExactly(1);
    }

    @Test
    void cancelKeepsTheLastSolutionUntilSolvedAgain() {
        open(EXAMPLE_4);
        Shown before = shown();
        run(() -> {
            workspace.perform("Other", pair("x <= 0", "x >= 0"));
            workspace.cancel();
            workspace.goTo(2);
        });
        assertThat(get(workspace::status)).isEqualTo(new SolveStatus.Stopped("cancelled"));
        assertThat(shown()).isSameAs(before);

        run(workspace::solve);
        awaitSolved();
        assertThat(shown().solution().answer()).isInstanceOf(Answer.Satisfiable.class);
    }
}
