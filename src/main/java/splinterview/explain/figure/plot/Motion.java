package splinterview.explain.figure.plot;

import java.util.List;
import splinterview.explain.figure.Shape;

/** How the parts of a picture arrive, as a step's progress goes from 0 to 1. At 1 every shape is as it is at rest. */
final class Motion {
    /** A falling region lands at this progress, and then gives way to its shadow. */
    private static final double LANDING = 0.75;

    /** Nothing moves before this, while the last picture fades. */
    private static final double START = 0.2;

    private Motion() {}

    /** How far a region has fallen, from 0 to 1. */
    static double fall(double progress) {
        return ramp(progress, START, LANDING);
    }

    /** Adds a shadow, which appears as the region lands. */
    static void reveal(List<Shape> shadow, double progress, List<Shape> shapes) {
        shapes.addAll(Shape.faded(shadow, ramp(progress, LANDING - 0.1, 1)));
    }

    /** Adds a falling region, which fades once it has landed. */
    static void vanish(List<Shape> region, double progress, List<Shape> shapes) {
        shapes.addAll(Shape.faded(region, 1 - ramp(progress, LANDING, 1)));
    }

    /** Adds the i-th of so many things that come one by one. */
    static void inTurn(List<Shape> thing, int i, int count, double progress, List<Shape> shapes) {
        shapes.addAll(Shape.faded(thing, ramp(ramp(progress, START, 1) * count, i, i + 1)));
    }

    private static double ramp(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }
}
