package splinterview.ui.step;

import java.util.Optional;
import javafx.scene.layout.StackPane;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.figure.RichText;
import splinterview.explain.narration.Explanation;
import splinterview.explain.narration.MethodWords;
import splinterview.syntax.MathText;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;

/** Under a proof that does not itself end in the answer, the step that does. A click selects it. */
public final class LastStepBar extends StackPane {
    private static final int LONGEST = 160;

    private final Workspace workspace;
    private final FormulaView words = new FormulaView();
    private final Background work = new Background();

    public LastStepBar(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("last-step");
        getChildren().add(words);
        Controls.present(this, false);
        setOnMouseClicked(click -> workspace.shown().ifPresent(shown -> workspace.goTo(shown.size() - 1)));
        Showing.refresh(this, this::refresh, workspace.shownProperty());
    }

    private void refresh() {
        Optional<Shown> main = workspace.shown().filter(shown -> shown.lemma() == Place.MAIN);
        work.submit(
                budget -> main.flatMap(shown -> MethodWords.lastStep(shown.steps())
                        .map(step ->
                                RichText.of(text(step), shown.steps().truePair().locality()))),
                text -> {
                    text.ifPresent(words::show);
                    Controls.present(this, text.isPresent());
                },
                reason -> Controls.present(this, false));
    }

    private static MathText text(Explanation step) {
        MathText text = Phrase.of("After the proof. {}", step.title());
        return step.interpolation().stream()
                .filter(Explanation.Line::isDisplayed)
                .map(answer -> text.plus(". The answer is ").plus(answer.text().capped(LONGEST)))
                .findFirst()
                .orElse(text);
    }
}
