package splinterview.ui.presentation;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.guess.Guess;
import splinterview.explain.narration.Explanation;
import splinterview.logic.Locality;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Prose;

/** The words of one step, without the asides. In place of a hidden partial interpolant it asks for a guess. */
final class Slide extends VBox {
    final TextField guessField =
            Controls.field("guess", "A guess at the partial interpolant", "G to type a guess, → to reveal");

    private final FormulaView title = new FormulaView();
    private final Prose what = new Prose();
    private final Prose interpolation = new Prose();
    private final Prose clues = new Prose();
    private final VBox question =
            Controls.column("prose", clues, Controls.paragraph("What is the partial interpolant?"), guessField);
    private final FormulaView reply = new FormulaView();
    private final VBox lower = new VBox(question, reply, interpolation);
    private final Label note = Controls.remark("lecture-note");

    Slide() {
        title.getStyleClass().add("slide-title");
        guessField.setFocusTraversable(false);
        lower.getStyleClass().addAll("prose", "slide-interpolation");
        getChildren().addAll(title, what, lower, note);
        getStyleClass().add("slide");
    }

    void show(SlideText step, boolean concealed, Optional<Guess> guess, String ownNote) {
        Explanation words = step.words();
        Locality locality = step.outline().locality();
        clues.show(step.clues(), locality);
        Controls.present(clues, !step.clues().isEmpty());
        title.show(words.title(), locality);
        what.show(essentials(words.what()), locality);
        interpolation.show(concealed ? List.of() : essentials(words.interpolation()), locality);
        Controls.present(interpolation, !concealed);
        Controls.present(question, concealed);
        Controls.present(lower, !words.interpolation().isEmpty());
        reply.show(guess.map(made -> RichText.of(made.reply(), locality, ink(made.grade())))
                .orElse(RichText.EMPTY));
        Controls.present(reply, guess.isPresent());
        note.setText(ownNote);
    }

    private static List<Explanation.Line> essentials(List<Explanation.Line> lines) {
        return lines.stream()
                .filter(line -> line.kind() != Explanation.Kind.REMARK)
                .toList();
    }

    private static Ink ink(Guess.Grade grade) {
        return switch (grade) {
            case RIGHT, ALSO_VALID -> Ink.GOOD;
            case WRONG -> Ink.BAD;
            case UNREADABLE -> Ink.THIN;
        };
    }
}
