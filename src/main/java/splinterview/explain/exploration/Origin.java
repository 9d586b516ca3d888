package splinterview.explain.exploration;

import splinterview.logic.Side;

/** Whose hypotheses a step rests on. */
public enum Origin {
    NEITHER,
    A,
    B,
    BOTH;

    public static Origin of(Side side) {
        return side == Side.A ? A : B;
    }

    public Origin with(Origin other) {
        return this == NEITHER || this == other ? other : other == NEITHER ? this : BOTH;
    }
}
