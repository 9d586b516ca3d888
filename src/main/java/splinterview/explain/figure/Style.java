package splinterview.explain.figure;

import org.jspecify.annotations.Nullable;

/**
 * How a shape is filled and outlined.
 *
 * @param tint the opacity of the fill
 * @param dash the length of each dash and gap of the outline; 0 for a solid one
 */
public record Style(
        @Nullable Ink fill, double tint, @Nullable Ink stroke, double width, double dash) {
    public static Style filled(Ink ink) {
        return tinted(ink, 1);
    }

    public static Style tinted(Ink ink, double opacity) {
        return new Style(ink, opacity, null, 0, 0);
    }

    public static Style stroked(Ink ink, double width) {
        return new Style(null, 0, ink, width, 0);
    }

    public Style outlined(Ink ink, double lineWidth) {
        return new Style(fill, tint, ink, lineWidth, dash);
    }

    public Style dashed(double length) {
        return new Style(fill, tint, stroke, width, length);
    }
}
