package splinterview.ui.bars;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.logic.Formula;
import splinterview.syntax.print.PrintedAtom;
import splinterview.ui.guide.AtomLinks;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.OneLine;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** An answer on one line, under its heading. A click on an atom of an interpolant blames it. */
public final class AnswerLine extends HBox {
    /** More than the widest screen holds. */
    private static final int MOST_CHARACTERS = 600;

    private record Printed(RichText text, List<PrintedAtom> atoms) {}

    final OneLine formula;

    private final Workspace workspace;
    private final Function<Shown, AnswerWords> wording;
    private final Background printing = new Background();
    private final HBox cutButtons;
    private final Label heading = Controls.label("");
    private final Label method = Controls.remark("muted", "small", "method");
    private List<PrintedAtom> atoms = List.of();

    AnswerLine(Workspace workspace, double enlarged, Function<Shown, AnswerWords> wording) {
        this.workspace = workspace;
        this.wording = wording;
        formula = new OneLine(workspace.appearance(), enlarged);
        cutButtons = new HBox(
                Controls.iconButton(Feather.CHEVRON_UP, "Previous cut (Shift+F4)", () -> workspace.moveCut(-1)),
                Controls.iconButton(Feather.CHEVRON_DOWN, "Next cut (F4)", () -> workspace.moveCut(1)));
        cutButtons.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("answer-line");
        HBox answer = new HBox(heading, Controls.growing(formula));
        answer.getStyleClass().add("answer-line");
        VBox lines = new VBox(answer, method);
        lines.setMinWidth(0);
        getChildren().addAll(cutButtons, Controls.growing(lines));
        Showing.refresh(this, this::refresh, workspace.shownProperty());
        Showing.refresh(this, this::link, workspace.blamedProperty());
    }

    /** The interpolant at the current cut of a loop, whose answer bar has the verdict. For other problems it takes no room. */
    public static AnswerLine ofLoopCut(Workspace workspace) {
        AnswerLine line = new AnswerLine(workspace, 1, CutWords::new);
        line.setId("cut-answer");
        line.getStyleClass().addAll("bar", "answer-bar");
        Showing.refresh(
                line,
                () -> Controls.present(line, workspace.shows(shown -> shown.source() instanceof Source.Program)),
                workspace.shownProperty());
        return line;
    }

    /** Blames the atom after the one that is blamed now, or the first. */
    void blameNext() {
        List<Formula> all = atoms.stream().map(PrintedAtom::atom).distinct().toList();
        int now = workspace
                .blamedProperty()
                .get()
                .map(blamed -> all.indexOf(blamed.atom()))
                .orElse(-1);
        workspace
                .shown()
                .filter(any -> !all.isEmpty())
                .ifPresent(shown -> workspace.blame(shown.solved().cut(), all.get((now + 1) % all.size())));
    }

    private void refresh() {
        Optional<AnswerWords> current = workspace.shown().map(wording);
        Controls.present(
                cutButtons,
                current.filter(CutWords.class::isInstance).isPresent()
                        && workspace.shown().orElseThrow().solved().answers().size() > 1);
        atoms = List.of();
        formula.link(List.of());
        if (current.isEmpty()) {
            printing.discard();
            heading.setText("");
            method.setText("");
            formula.show(RichText.EMPTY);
            return;
        }
        AnswerWords words = current.get();
        printing.submit(
                budget -> new Printed(
                        RichText.of(words.text(MOST_CHARACTERS, budget), words.locality()),
                        words.atoms(MOST_CHARACTERS, budget)),
                printed -> show(words, printed),
                reason -> show(words, new Printed(RichText.of("too long to print: " + reason, Ink.MUTED), List.of())));
    }

    private void show(AnswerWords words, Printed printed) {
        heading.setText(words.heading());
        method.setText(words.method());
        heading.getStyleClass().setAll("label", "face-bold", Theme.styleClass(words.ink()));
        formula.show(printed.text());
        atoms = printed.atoms();
        link();
    }

    private void link() {
        workspace
                .shown()
                .ifPresent(shown ->
                        formula.link(AtomLinks.of(workspace, shown.solved().cut(), atoms)));
    }
}
