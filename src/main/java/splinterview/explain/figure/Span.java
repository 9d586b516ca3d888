package splinterview.explain.figure;

import splinterview.logic.Locality;

/** A stretch of text in one style. */
public record Span(String text, Ink ink, Face face, boolean underlined) {
    /** From the baseline down to the underline, as a fraction of the size. */
    public static final double UNDERLINE_DEPTH = 0.13;

    /** The underline's thickness, as a fraction of the size. */
    public static final double UNDERLINE_WEIGHT = 0.07;

    /** A variable, with a cue besides its colour: shared is bold, local is slanted, and B-local is underlined too. */
    public static Span variable(String name, Locality.Role role) {
        Face face = switch (role) {
            case SHARED -> Face.BOLD;
            case A_LOCAL, B_LOCAL -> Face.OBLIQUE;
            case AUXILIARY -> Face.REGULAR;
        };
        boolean covered = name.codePoints().allMatch(face::hasGlyph);
        return new Span(name, Ink.of(role), covered ? face : Face.REGULAR, role == Locality.Role.B_LOCAL);
    }

    public double width(double size) {
        return face.width(text, size);
    }

    Span withText(String other) {
        return new Span(other, ink, face, underlined);
    }
}
