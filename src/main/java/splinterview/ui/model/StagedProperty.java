package splinterview.ui.model;

import javafx.beans.property.ReadOnlyObjectPropertyBase;
import org.jspecify.annotations.Nullable;

/** A value that is set first and announced later, so that several can change before any listener runs. */
final class StagedProperty<T> extends ReadOnlyObjectPropertyBase<T> {
    private T value;
    private boolean changed;

    StagedProperty(T value) {
        this.value = value;
    }

    void stage(T next) {
        changed |= !next.equals(value);
        value = next;
    }

    void publish() {
        if (changed) {
            changed = false;
            fireValueChangedEvent();
        }
    }

    @Override
    public T get() {
        return value;
    }

    @Override
    public @Nullable Object getBean() {
        return null;
    }

    @Override
    public String getName() {
        return "";
    }
}
