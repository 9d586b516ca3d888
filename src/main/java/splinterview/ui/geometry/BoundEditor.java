package splinterview.ui.geometry;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.logic.Side;
import splinterview.proof.Hypothesis;
import splinterview.syntax.itp.ConstantEdits;
import splinterview.ui.model.Workspace;

/** Turns the drag of a line into edits of its constant in the editor, which are undone as one. */
final class BoundEditor implements BoundMover {
    private final Workspace workspace;
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();

    BoundEditor(Workspace workspace) {
        this.workspace = workspace;
    }

    boolean isDragging() {
        return dragging.get();
    }

    /** True from the first change of a drag until its end. */
    ReadOnlyBooleanProperty draggingProperty() {
        return dragging.getReadOnlyProperty();
    }

    @Override
    public boolean canMove(Hypothesis input) {
        return !workspace.isStale() && workspace.exploration().source() instanceof Source.Pair;
    }

    @Override
    public Consumer<BigInteger> grab(Hypothesis input) {
        Exploration start = workspace.exploration();
        Source.Pair pair = (Source.Pair) start.source();
        boolean inA = input.side() == Side.A;
        return shift -> {
            dragging.set(true);
            String before = inA ? pair.a() : pair.b();
            Optional<String> after = shift.signum() == 0
                    ? Optional.of(before)
                    : ConstantEdits.moveBound(before, input.line(), input.constraint(), shift);
            after.map(text -> inA ? new Source.Pair(text, pair.b()) : new Source.Pair(pair.a(), text))
                    .filter(moved -> !moved.equals(workspace.exploration().source()))
                    .ifPresent(moved -> workspace.during("Move Bound", start.withSource(moved)));
        };
    }

    @Override
    public void drop() {
        dragging.set(false);
        workspace.settle();
    }
}
