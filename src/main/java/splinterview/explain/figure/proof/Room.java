package splinterview.explain.figure.proof;

/**
 * The space that a tree is laid out for, in the tree's own pixels.
 *
 * @param width no tree is wider
 * @param height no inference is higher, from its conclusion up to those of its premises
 */
public record Room(double width, double height) {
    private static final double LEAST_WIDTH = 200;
    private static final double LEAST_HEIGHT = 150;

    public Room {
        width = Math.max(LEAST_WIDTH, width);
        height = Math.max(LEAST_HEIGHT, height);
    }

    /** For an export of so many steps: a page that grows in both directions, and leaves no premise out. */
    static Room page(int steps) {
        return new Room(Math.max(1300, 130 * Math.sqrt(steps)), Double.POSITIVE_INFINITY);
    }

    /** The lines that one node may take, so that a conclusion and two premises fit one above the other. */
    int linesPerNode() {
        return (int) Math.max(2, Math.min(9, height / 3 / NodeText.LINE - 1.5));
    }
}
