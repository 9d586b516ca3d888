package splinterview.explain.figure.plot;

/**
 * From where a picture in three variables is seen, in radians.
 *
 * @param azimuth about the vertical axis
 * @param elevation above the floor
 */
public record Turn(double azimuth, double elevation) {
    static final Turn START = new Turn(0.5, 0.48);

    /** The floor would vanish in a level view, and the heights in one from straight above. */
    private static final double LOWEST = 0.08;

    private static final double HIGHEST = 1.5;

    public Turn {
        elevation = Math.max(LOWEST, Math.min(HIGHEST, elevation));
    }

    public Turn by(double around, double up) {
        return new Turn(azimuth + around, elevation + up);
    }
}
