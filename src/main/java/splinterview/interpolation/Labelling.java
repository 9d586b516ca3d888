package splinterview.interpolation;

/** The side that a resolution proof gives a shared literal to: B, both or A. From the strongest interpolant to the weakest. */
public enum Labelling {
    MCMILLAN,
    PUDLAK,
    DUAL;

    /** The labelling that does for (B, A) what this one does for (A, B). */
    public Labelling mirrored() {
        return switch (this) {
            case MCMILLAN -> DUAL;
            case PUDLAK -> PUDLAK;
            case DUAL -> MCMILLAN;
        };
    }
}
