package splinterview.explain.figure;

import java.io.InputStream;
import java.util.Objects;

/** The bundled DejaVu fonts. */
public enum Face {
    REGULAR("DejaVuSans.ttf"),
    BOLD("DejaVuSans-Bold.ttf"),
    OBLIQUE("DejaVuSans-Oblique.ttf"),
    MONO("DejaVuSansMono.ttf");

    /** The height above the baseline, as a fraction of the size. */
    public static final double ASCENT = 0.93;

    /** The depth below the baseline, as a fraction of the size. */
    public static final double DESCENT = 0.24;

    private final String file;

    Face(String file) {
        this.file = file;
    }

    /** The TrueType file, for the caller to close. */
    public InputStream open() {
        return Objects.requireNonNull(Face.class.getResourceAsStream("/assets/fonts/" + file), file);
    }

    /** The width of a line of text, without kerning. */
    public double width(String text, double size) {
        GlyphWidths advances = GlyphWidths.of(this);
        double width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width += advances.width(text.codePointAt(i));
        }
        return width * size;
    }

    public boolean hasGlyph(int codePoint) {
        return GlyphWidths.of(this).has(codePoint);
    }
}
