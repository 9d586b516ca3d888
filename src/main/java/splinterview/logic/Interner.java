package splinterview.logic;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/** Keeps one object for each value in use, so that comparing two graphs never walks their trees. */
final class Interner<T> {
    private final Map<T, WeakReference<T>> known = new WeakHashMap<>();

    synchronized T intern(T value) {
        WeakReference<T> reference = known.get(value);
        T first = reference == null ? null : reference.get();
        if (first != null) {
            return first;
        }
        known.put(value, new WeakReference<>(value));
        return value;
    }

    /** Folds a part into a hash. Not linear, as nested sums of small numbers would collide. */
    static int mix(int hash, int part) {
        int mixed = (hash ^ part) * 0x9E3779B1;
        return (mixed ^ (mixed >>> 15)) + 0x7F4A7C15;
    }
}
