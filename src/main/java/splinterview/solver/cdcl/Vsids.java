package splinterview.solver.cdcl;

/** VSIDS with phase saving: decide next the atom most active in recent conflicts, the way it last stood. */
final class Vsids {
    private static final double DECAY = 0.95;
    private static final double LARGEST = 1e100;

    private final double[] activity;
    private final boolean[] wasTrue;
    /** A binary heap of atoms, the most active first. */
    private final int[] heap;
    /** Each atom's index in the heap, or −1. */
    private final int[] places;

    private int size;
    private double increment = 1;

    Vsids(int atoms) {
        activity = new double[atoms];
        wasTrue = new boolean[atoms];
        heap = new int[atoms];
        places = new int[atoms];
        for (size = 0; size < atoms; size++) {
            put(size, size);
        }
    }

    /** An open literal, or −1 if there is none. */
    int next(Trail trail) {
        while (size > 0) {
            int atom = heap[0];
            sink(heap[--size]);
            places[atom] = -1;
            if (trail.isOpen(2 * atom)) {
                return wasTrue[atom] ? 2 * atom : 2 * atom + 1;
            }
        }
        return -1;
    }

    /** Notes that a true literal has become open. */
    void release(int literal) {
        int atom = literal >> 1;
        wasTrue[atom] = (literal & 1) == 0;
        if (places[atom] < 0) {
            raise(atom, size++);
        }
    }

    void bump(int literal) {
        int atom = literal >> 1;
        activity[atom] += increment;
        if (places[atom] >= 0) {
            raise(atom, places[atom]);
        }
    }

    /** Makes all earlier bumps count for less. */
    void decay() {
        increment /= DECAY;
        if (increment > LARGEST) {
            for (int atom = 0; atom < activity.length; atom++) {
                activity[atom] /= LARGEST;
            }
            increment /= LARGEST;
        }
    }

    private void raise(int atom, int from) {
        int place = from;
        while (place > 0 && activity[heap[(place - 1) / 2]] < activity[atom]) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(atom, place);
    }

    /** Puts an atom at the top, and lets it sink to its place. */
    private void sink(int atom) {
        int place = 0;
        while (2 * place + 1 < size) {
            int child = 2 * place + 1;
            child += child + 1 < size && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
            if (activity[heap[child]] <= activity[atom]) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        put(atom, place);
    }

    private void put(int atom, int place) {
        heap[place] = atom;
        places[atom] = place;
    }
}
