package splinterview.ui.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Parent;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.interpolation.audit.Status;
import splinterview.syntax.itp.Itp;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class AuditViewTest extends ViewTest {
    private AuditModel model;

    @Override
    protected Parent view(Workspace workspace) {
        model = new AuditModel(workspace);
        return new BorderPane(new AuditView(model), new UnsoundBanner(model, () -> {}), null, null, null);
    }

    private void audit(Exploration exploration) {
        open(exploration);
        awaitAudited();
    }

    private void awaitAudited() {
        awaitSolved();
        await(() -> !model.isBusy());
    }

    @Test
    void everythingHoldsUnderASoundSystem() {
        audit(EXAMPLE_4);

        assertThat(text("#audit-result")).contains("Definition 1", "✓ holds", "A ⊨ I", "B ∧ I ⊨ ⊥");
        assertThat(text("#audit-tally")).matches("Steps: \\d+ hold");
        assertThat(text(".unsound")).isEmpty();
        assertThat(get(() -> workspace.markProperty().get())).isEmpty();
    }

    @Test
    void aStepOfExample3FailsWithAMarkedCounterModelWhileTheResultHolds() {
        audit(Samples.named("example-3").withPlace(Place.START));

        clickOn("#next-trouble");

        awaitText("B ⊨ −x + 2 ≤ 0");
        assertThat(text("#audit-step")).contains("Definition 3", "✗ fails", "an interpolant all the same");
        assertThat(text("#audit-result")).contains("✓ holds");
        assertThat(get(() -> workspace.markProperty().get()).orElseThrow().model())
                .matches(point -> point.satisfies(Itp.formula("0 <= x <= 1")));

        run(() -> workspace.goTo(0));
        assertThat(get(() -> workspace.markProperty().get())).isEmpty();
    }

    @Test
    void aNonInterpolantShowsItsCauseAndOffersTheGuardedResult() {
        audit(Samples.named("flaw-comb").withPlace(Place.END));

        assertThat(text(".unsound")).contains("Comb at step", "guarded gives  1 ≤ y ≤ 2");
        assertThat(text("#audit-result")).contains("✗ fails", "satisfies both B and I");

        clickOn("#show-guilty-step");
        await(() -> workspace.step() < workspace.timeline().size() - 1);
        assertThat(get(() -> workspace.timeline().fact(workspace.step()).orElseThrow()))
                .matches(fact -> fact.justification().rule().equals("Tighten"));
        assertThat(text("#audit-step")).contains("✗ fails");

        clickOn("#use-guarded");
        await(() -> workspace.exploration().settings().system() == InterpolationSystem.GUARDED);
        awaitAudited();
        assertThat(text(".unsound")).isEmpty();
        assertThat(text("#audit-result")).contains("✓ holds");
    }

    @Test
    void aSystemWithoutAnnotationsHasOnlyItsResultChecked() {
        audit(EXAMPLE_4.withSettings(SolverSettings.DEFAULT.withSystem(InterpolationSystem.STRONGEST)));

        assertThat(text("#audit-step")).contains("only its result is checked");
        assertThat(text("#audit-result")).contains("✓ holds");
    }

    @Test
    void checksTheClausesOfAResolutionProofAndTheStepsOfALemma() {
        audit(pair("x <= 0 or x = 2", "x = 1 or x >= 5"));
        int clauses = get(() -> workspace.shown().orElseThrow().size());
        assertThat(get(() ->
                        IntStream.range(0, clauses).mapToObj(model::statusOf).toList()))
                .containsOnly(Optional.of(Status.HOLDS));

        run(() -> {
            workspace.goTo(IntStream.range(0, clauses)
                    .filter(workspace.shown().orElseThrow().steps()::isLemma)
                    .findFirst()
                    .orElseThrow());
            workspace.enterLemma();
        });
        awaitAudited();
        run(() -> workspace.goTo(0));

        assertThat(text("#audit-step")).contains("Definition 3", "✓ holds");
    }
}
