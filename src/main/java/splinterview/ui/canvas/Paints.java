package splinterview.ui.canvas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;

/** The JavaFX colours and fonts for a figure's inks and faces. Use it on the JavaFX thread. */
public final class Paints {
    private static final Map<Face, Font> LOADED = new EnumMap<>(Face.class);

    private Paints() {}

    public static Color colour(Palette palette, Ink ink) {
        return colour(palette, ink, 1);
    }

    public static Color colour(Palette palette, Ink ink, double opacity) {
        int rgb = palette.rgb(ink);
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, opacity);
    }

    /** Loads the face on first use, after which style sheets can name it too. */
    public static Font font(Face face, double size) {
        return new Font(LOADED.computeIfAbsent(face, Paints::load).getName(), size);
    }

    private static Font load(Face face) {
        try (InputStream in = face.open()) {
            Font font = Font.loadFont(in, Font.getDefault().getSize());
            return font != null ? font : Font.getDefault();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
