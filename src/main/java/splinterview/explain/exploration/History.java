package splinterview.explain.exploration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An exploration with its past and future. Undo and redo go one user action at a time. It is an immutable value. */
public final class History {
    private static final int MOST_ACTIONS = 500;

    /** An action, with the exploration on its far side. */
    private record Entry(String action, Exploration exploration) {}

    /** Both lists have the entry nearest to the present first. */
    private final List<Entry> past;

    private final List<Entry> future;
    private final Exploration present;

    /** Whether the latest action may still go on. */
    private final boolean open;

    private History(List<Entry> past, Exploration present, List<Entry> future, boolean open) {
        this.past = past;
        this.present = present;
        this.future = future;
        this.open = open;
    }

    public static History of(Exploration start) {
        return new History(List.of(), start, List.of(), false);
    }

    public Exploration present() {
        return present;
    }

    /** One action, named as it should read after "Undo". One that changes nothing is not recorded. */
    public History after(String action, Exploration next) {
        return next.equals(present) ? this : new History(push(action, past), next, List.of(), false);
    }

    /** Part of a continuous action, such as a drag. It joins the parts before it, until {@link #settled}. */
    public History during(String action, Exploration next) {
        if (next.equals(present)) {
            return this;
        }
        boolean goesOn = open && undoable().equals(Optional.of(action));
        return new History(goesOn ? past : push(action, past), next, List.of(), true);
    }

    public History typing(Exploration next) {
        return during("Typing", next);
    }

    /** Ends the continuous action, at a pause in typing or the end of a drag. */
    public History settled() {
        return new History(past, present, future, false);
    }

    /** A change that is no action of its own, such as going to another step. */
    public History amended(Exploration next) {
        return new History(past, next, future, open);
    }

    public Optional<String> undoable() {
        return past.stream().findFirst().map(Entry::action);
    }

    public Optional<String> redoable() {
        return future.stream().findFirst().map(Entry::action);
    }

    /** Unchanged if there is nothing to undo. */
    public History undo() {
        return undoable()
                .map(action -> new History(rest(past), past.get(0).exploration(), push(action, future), false))
                .orElse(this);
    }

    /** Unchanged if there is nothing to redo. */
    public History redo() {
        return redoable()
                .map(action -> new History(push(action, past), future.get(0).exploration(), rest(future), false))
                .orElse(this);
    }

    private List<Entry> push(String action, List<Entry> entries) {
        return Stream.concat(Stream.of(new Entry(action, present)), entries.stream())
                .limit(MOST_ACTIONS)
                .toList();
    }

    private static List<Entry> rest(List<Entry> entries) {
        return List.copyOf(entries.subList(1, entries.size()));
    }
}
