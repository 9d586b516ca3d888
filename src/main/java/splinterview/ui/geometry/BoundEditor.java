package splinterview.ui.geometry;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.proof.Hypothesis;
import splinterview.syntax.itp.ConstantEdits;
import splinterview.ui.model.Workspace;

/** Turns the drag of a line into edits of its constant in the editor, which are undone as one. */
final class BoundEditor {
    /** True from the first change of a drag until its end. */
    final BooleanProperty dragging = new SimpleBooleanProperty();

    private final Workspace workspace;

    BoundEditor(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Whether the text of a constraint can be changed now. */
    boolean canMove() {
        return !workspace.isStale() && workspace.exploration().source() instanceof Source.Pair;
    }

    /** Starts a drag. The consumer is told, again and again, by how much the constant has grown since the start. */
    Consumer<BigInteger> grab(Hypothesis input) {
        Exploration start = workspace.exploration();
        Source.Pair pair = (Source.Pair) start.source();
        return shift -> {
            dragging.set(true);
            String before = pair.text(input.side());
            Optional<String> after = shift.signum() == 0
                    ? Optional.of(before)
                    : ConstantEdits.moveBound(before, input.line(), input.constraint(), shift);
            after.map(text -> pair.with(input.side(), text))
                    .filter(moved -> !moved.equals(workspace.exploration().source()))
                    .ifPresent(moved -> workspace.during("Move Bound", start.withSource(moved)));
        };
    }

    void drop() {
        dragging.set(false);
        workspace.settle();
    }
}
