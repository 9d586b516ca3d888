package splinterview.explain.figure;

import splinterview.explain.exploration.Origin;
import splinterview.logic.Locality;
import splinterview.logic.Side;

/** A colour, by what it means. Each is legible as text on {@link #BACKGROUND}, but for the first five. */
public enum Ink {
    BACKGROUND,
    /** A card or a panel on the background. */
    SURFACE,
    GRID,
    BORDER,
    /** The fill of the thin region. */
    BAND,
    TEXT,
    MUTED,
    /** The selection and the current step. */
    ACCENT,
    /** Side A, and its local variables. */
    A,
    /** Side B, and its local variables. */
    B,
    /** Shared variables, and what comes from both sides. */
    SHARED,
    AUXILIARY,
    INTERPOLANT,
    /** The thin region, and an inexact projection. */
    THIN,
    SPLINTER,
    GOOD,
    BAD;

    public static Ink of(Side side) {
        return side == Side.A ? A : B;
    }

    /** For a step that rests on these hypotheses. */
    public static Ink of(Origin origin) {
        return switch (origin) {
            case A -> A;
            case B -> B;
            case BOTH -> SHARED;
            case NEITHER -> MUTED;
        };
    }

    public static Ink of(Locality.Role role) {
        return switch (role) {
            case A_LOCAL -> A;
            case SHARED -> SHARED;
            case B_LOCAL -> B;
            case AUXILIARY -> AUXILIARY;
        };
    }
}
