package splinterview.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.layout.BorderPane;
import splinterview.explain.exploration.Source;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.syntax.smtlib.Script;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The editor of an SMT-LIB script, with the choice of the pair in it under it. */
final class ScriptEditor extends BorderPane {
    private final Workspace workspace;
    private final Editor editor;

    ScriptEditor(Workspace workspace, Predicate<String> takesPaste) {
        this.workspace = workspace;
        editor = new Editor(
                "editor-script",
                "SMT-LIB script",
                "An SMT-LIB script",
                text -> script().ifPresent(script -> workspace.type(script.withText(text))),
                // A command pasted into a script is an edit, and not another file.
                pasted -> !Script.recognises(pasted) && takesPaste.test(pasted));
        Decorator decorator = new Decorator(workspace, editor, Set.of(Side.A, Side.B));
        Showing.refresh(
                this,
                () -> script().ifPresent(script -> {
                    Optional<Shown> shown = workspace.shown();
                    editor.show(script.text());
                    decorator.colour(Script::tokens, () -> roles(shown));
                }),
                workspace.sourceProperty(),
                workspace.statusProperty());

        CutChooser chooser = new CutChooser(workspace);
        chooser.maxHeightProperty().bind(heightProperty().divide(2));
        setTop(Controls.label("SMT-LIB", "side-name"));
        setCenter(editor);
        setBottom(chooser);
        setMinSize(0, 0);
    }

    void focus() {
        editor.focus();
    }

    private Optional<Source.Script> script() {
        return workspace.exploration().source() instanceof Source.Script script
                ? Optional.of(script)
                : Optional.empty();
    }

    /** Locality depends on the cut, so it is that of the last pair solved. */
    private static Function<String, Optional<Locality.Role>> roles(Optional<Shown> shown) {
        Map<String, Locality.Role> roles = new HashMap<>();
        shown.map(solved -> solved.solution().run().problem()).ifPresent(problem -> {
            Locality locality = problem.locality();
            problem.variables().forEach(variable -> roles.put(variable.name(), locality.role(variable)));
        });
        return name -> Optional.ofNullable(roles.get(name));
    }
}
