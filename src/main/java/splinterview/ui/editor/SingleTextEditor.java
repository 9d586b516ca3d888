package splinterview.ui.editor;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import splinterview.explain.exploration.Source;
import splinterview.logic.Locality;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;
import splinterview.ui.model.Shown;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The editor of a script, a sequence, a loop or Horn clauses. SMT-LIB can also be shown as mathematics. */
final class SingleTextEditor extends BorderPane {
    private static final PseudoClass SMT_LIB = PseudoClass.getPseudoClass("smt-lib");

    private final Workspace workspace;
    private final Editor editor;
    private final EditorDecorator decorator;
    private final ConjunctList list;
    private final Label kind = Controls.label("", "kind-name");
    private final ToggleButton asText = mode("as-text", "Text", "Edit the script");
    private final ToggleButton asMathematics =
            mode("as-mathematics", "Math", "Show it as mathematics, one conjunct a line");
    private final HBox modes = new HBox(asText, asMathematics);
    private int opening = -1;

    SingleTextEditor(Workspace workspace, InputModel model, Predicate<String> takesPaste) {
        this.workspace = workspace;
        editor = new Editor(
                "editor-script",
                "The text of the problem",
                text -> source().ifPresent(source -> workspace.type(source.withText(text))),
                pasted -> !isFragment(pasted) && takesPaste.test(pasted));
        decorator = new EditorDecorator(workspace, model, editor, null);
        list = new ConjunctList(workspace, model, this::edit);
        new ToggleGroup().getToggles().addAll(asText, asMathematics);
        asText.getStyleClass().add("left-pill");
        asMathematics.getStyleClass().add("right-pill");
        asText.setOnAction(event -> choose(false));
        asMathematics.setOnAction(event -> choose(true));

        QueryChooser chooser = new QueryChooser(workspace, model);
        chooser.maxHeightProperty().bind(heightProperty().divide(2));
        setTop(Controls.styled(new HBox(kind, Controls.spacer(), modes), "editor-header"));
        setBottom(chooser);
        setMinSize(0, 0);
        showMathematics(false);
        Showing.refresh(
                this,
                () -> source().ifPresent(this::refresh),
                workspace.sourceProperty(),
                workspace.statusProperty(),
                workspace.shownProperty(),
                workspace.openingsProperty());
    }

    private static ToggleButton mode(String id, String name, String tip) {
        ToggleButton button = Controls.toggle(name, tip);
        button.setAccessibleText(tip);
        button.setId(id);
        return button;
    }

    /** Commands pasted into a script, or sections pasted into a sequence or a loop, are an edit and not another file. */
    private boolean isFragment(String pasted) {
        return source().filter(Source::isSmtLib).isPresent()
                ? Script.recognises(pasted)
                : Itp.startsWithSection(pasted);
    }

    private void refresh(Source.SingleText source) {
        kind.setText(name(source));
        Controls.present(modes, source.isSmtLib());
        editor.setHint(
                source.isSmtLib()
                        ? "An SMT-LIB script"
                        : source instanceof Source.Loop
                                ? "init: x = 0\nstep: x' = x + 2\nbad: x < 0"
                                : "part first: x0 = 0\npart next: x1 = x0 + 2\npart last: x1 = 1");
        if (opening != workspace.openingsProperty().get()) {
            // Nobody reads a generated script's long lines.
            opening = workspace.openingsProperty().get();
            showMathematics(
                    source.isSmtLib() && source.text().lines().anyMatch(line -> line.length() > SoftBreaks.LONG));
        }
        if (!source.isSmtLib() || workspace.status() instanceof SolveStatus.Rejected) {
            showMathematics(false);
        }
        if (asText.isSelected()) {
            Optional<Shown> shown = workspace.shown();
            decorator.show(source.text(), source.isSmtLib() ? Script::tokens : Itp::fileTokens, () -> {
                Map<String, Locality.Role> roles = InputModel.roles(shown);
                return name -> Optional.ofNullable(roles.get(name));
            });
        }
        pseudoClassStateChanged(SMT_LIB, source.isSmtLib());
    }

    private static String name(Source.SingleText source) {
        if (source instanceof Source.Program) {
            return source.isSmtLib() ? "Horn clauses" : "Loop";
        }
        return source.isSmtLib() ? "SMT-LIB" : "Sequence";
    }

    private void showMathematics(boolean on) {
        (on ? asMathematics : asText).setSelected(true);
        setCenter(on ? list : editor);
    }

    private void edit(int offset) {
        choose(false);
        applyCss();
        layout();
        editor.goTo(offset);
    }

    private void choose(boolean mathematics) {
        showMathematics(mathematics);
        source().ifPresent(this::refresh);
    }

    void focus() {
        choose(false);
        editor.focus();
    }

    private Optional<Source.SingleText> source() {
        return workspace.exploration().source() instanceof Source.SingleText text
                ? Optional.of(text)
                : Optional.empty();
    }
}
