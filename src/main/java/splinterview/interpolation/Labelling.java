package splinterview.interpolation;

/** Whose a shared literal is, in a resolution proof. From the strongest interpolant to the weakest. */
public enum Labelling {
    MCMILLAN,
    PUDLAK,
    DUAL
}
