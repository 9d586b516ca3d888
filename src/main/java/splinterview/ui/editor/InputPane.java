package splinterview.ui.editor;

import java.util.List;
import java.util.function.Predicate;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Span;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.SnugScroll;
import splinterview.ui.widgets.Theme;

/** The left of the window: the problem's title and note, its editors, and the key to the colours. */
public final class InputPane extends BorderPane {
    /** The title and the note take at most this part of the height. */
    private static final double MOST_FOR_NOTE = 0.36;

    private final Workspace workspace;
    private final Label title = Controls.remark("heading");
    private final Label note = Controls.remark("muted", "small");
    private final ScrollPane about;
    private final PairEditors pair;
    private final Predicate<String> takesPaste;
    private final InputModel model;
    private final FlowPane others;
    private @Nullable SingleTextEditor single;

    /** {@code takesPaste} is offered pasted text first, and returns true if it opened it as a whole file. */
    public InputPane(Workspace workspace, Predicate<String> takesPaste) {
        this.workspace = workspace;
        this.takesPaste = takesPaste;
        model = new InputModel(workspace, this);
        pair = new PairEditors(workspace, model, takesPaste);
        others = new FlowPane(
                Controls.label("Or start a", "muted"),
                link("start-sequence", "sequence", () -> start(Samples.newSequence())),
                Controls.label("or a", "muted"),
                link("start-loop", "loop", () -> start(Samples.newLoop())));
        others.getStyleClass().addAll("other-kinds", "small");
        getStylesheets().add(Theme.sheet("editor"));
        VBox words = new VBox(title, note);
        words.getStyleClass().addAll("padded", "about");
        about = new SnugScroll(words);
        about.maxHeightProperty().bind(heightProperty().multiply(MOST_FOR_NOTE));
        setTop(about);
        setBottom(new VBox(others, legend()));
        setMinWidth(0);
        Showing.refresh(this, this::refresh, workspace.explorationProperty());
    }

    private static Hyperlink link(String id, String name, Runnable action) {
        Hyperlink link = Controls.link(name, action);
        link.setId(id);
        link.setMinWidth(USE_PREF_SIZE);
        return link;
    }

    private void start(Exploration example) {
        workspace.replace("New", example);
        focus(Side.A);
    }

    /** Puts the caret in the editor of a side, or in the one editor of any other kind of source. */
    public void focus(Side side) {
        if (getCenter() instanceof SingleTextEditor editor) {
            editor.focus();
        } else {
            pair.focus(side);
        }
    }

    private void refresh() {
        Exploration exploration = workspace.exploration();
        title.setText(exploration.title());
        note.setText(FormulaView.glued(exploration.note()));
        Controls.present(about, title.isVisible() || note.isVisible());
        Source source = exploration.source();
        if (source instanceof Source.SingleText && single == null) {
            single = new SingleTextEditor(workspace, model, takesPaste);
        }
        setCenter(source instanceof Source.SingleText ? single : pair);
        Controls.present(others, source.equals(Exploration.BLANK.source()));
    }

    private static FlowPane legend() {
        FlowPane legend = new FlowPane(
                entry("A-local", Locality.Role.A_LOCAL),
                entry("shared", Locality.Role.SHARED),
                entry("B-local", Locality.Role.B_LOCAL),
                entry("auxiliary", Locality.Role.AUXILIARY));
        legend.getStyleClass().addAll("legend", "small");
        legend.setAccessibleText("The colours of variables");
        return legend;
    }

    private static FormulaView entry(String name, Locality.Role role) {
        return new FormulaView(new RichText(List.of(Span.variable(name, role))));
    }
}
