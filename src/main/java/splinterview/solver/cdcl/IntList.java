package splinterview.solver.cdcl;

import java.util.Arrays;

/** A growing list of unboxed integers. */
final class IntList {
    private int[] items = new int[8];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    int pop() {
        return items[--size];
    }

    void truncate(int length) {
        size = length;
    }

    /** The different items, sorted. */
    int[] distinct() {
        Arrays.sort(items, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (kept == 0 || items[i] != items[kept - 1]) {
                items[kept++] = items[i];
            }
        }
        return Arrays.copyOf(items, kept);
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
