package splinterview.ui.editor;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Ink;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.Token;
import splinterview.syntax.itp.Itp;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The editors of A and B. */
final class PairEditors extends SplitPane {
    private final Workspace workspace;
    private final InputModel model;
    private final Editor a;
    private final Editor b;

    PairEditors(Workspace workspace, InputModel model, Predicate<String> takesPaste) {
        this.workspace = workspace;
        this.model = model;
        setOrientation(Orientation.VERTICAL);
        a = add(Side.A, "One formula a line:\nx + 3y <= 2", takesPaste);
        b = add(Side.B, "What contradicts A:\nx >= 3, y >= 0", takesPaste);
    }

    void focus(Side side) {
        (side == Side.A ? a : b).focus();
    }

    private Editor add(Side side, String hint, Predicate<String> takesPaste) {
        Editor editor = new Editor(
                "editor-" + side,
                "Formulas of " + side,
                text -> pair().ifPresent(pair -> workspace.type(pair.with(side, text))),
                takesPaste);
        editor.setHint(hint);
        EditorDecorator decorator = new EditorDecorator(workspace, model, editor, side);
        Showing.refresh(
                this,
                () -> pair().ifPresent(pair -> decorator.show(pair.text(side), Itp::tokens, () -> roles(pair))),
                workspace.sourceProperty(),
                workspace.statusProperty());

        BorderPane titled = new BorderPane(editor);
        titled.setTop(Controls.label(side.name(), "side-name", Theme.styleClass(Ink.of(side))));
        titled.setMinHeight(0);
        getItems().add(titled);
        return editor;
    }

    private Optional<Source.Pair> pair() {
        return workspace.exploration().source() instanceof Source.Pair pair ? Optional.of(pair) : Optional.empty();
    }

    /** From the names alone, so that a half-typed text is coloured too. */
    private static Function<String, Optional<Locality.Role>> roles(Source.Pair pair) {
        Locality locality = new Locality(variables(pair.a()), variables(pair.b()));
        return name -> Optional.of(locality.role(Variable.integer(name)));
    }

    private static Set<Variable> variables(String text) {
        return Itp.tokens(text).stream()
                .filter(token -> token.kind() == Token.Kind.VARIABLE)
                .map(token -> Variable.integer(token.name()))
                .collect(Collectors.toSet());
    }
}
