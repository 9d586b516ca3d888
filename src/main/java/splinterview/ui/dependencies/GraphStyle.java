package splinterview.ui.dependencies;

import java.util.Locale;
import splinterview.exploration.Origin;
import splinterview.figure.Ink;
import splinterview.figure.Palette;
import splinterview.figure.graph.Derivation;
import splinterview.figure.graph.Layering;
import splinterview.ui.canvas.Paints;

/** The GraphStream style sheet. Origin has a colour and an outline of its own; a dead end is dashed. */
final class GraphStyle {
    /** Smaller labels could not be read, so the steps become plain marks. */
    private static final int SMALLEST_TEXT = 7;

    private GraphStyle() {}

    /** The size of labels at a zoom, in whole pixels so that the sheet seldom changes; 0 if there are none. */
    static int textSize(double scale) {
        int size = (int) (Layering.SIZE * scale + 1e-6);
        return size < SMALLEST_TEXT ? 0 : size;
    }

    static String styleClass(Origin origin) {
        return "from" + origin.name();
    }

    static String sheet(Palette palette, int textSize) {
        double unit = Math.max(1, textSize / Layering.SIZE);
        String body = textSize == 0
                ? "size: 9px, 7px; text-mode: hidden;"
                : "size-mode: fit; padding: " + px(Layering.PADDING * textSize / Layering.SIZE) + "; text-size: "
                        + textSize + ";";
        StringBuilder sheet =
                new StringBuilder("graph { padding: 0px; fill-color: " + palette.hex(Ink.BACKGROUND) + "; }");
        sheet.append("node { " + body + " text-font: 'DejaVu Sans'; text-color: " + palette.hex(Ink.TEXT)
                + "; fill-color: " + palette.hex(Ink.BACKGROUND) + "; stroke-mode: plain; z-index: 3; }");
        for (Origin origin : Origin.values()) {
            String ink = palette.hex(Derivation.ink(origin));
            String outline = "shape: " + (origin == Origin.B ? "box" : "rounded-box") + "; stroke-color: " + ink
                    + "; stroke-width: " + px(unit * (origin == Origin.BOTH && textSize > 0 ? 2.8 : 1.3)) + ";";
            String lit = blend(palette, Derivation.ink(origin), textSize == 0 ? 0.8 : 0.17);
            sheet.append("node." + styleClass(origin) + " { " + outline + " }");
            sheet.append("node." + styleClass(origin) + "lit { " + outline + " fill-color: " + lit + "; }");
        }
        sheet.append("node.dead { stroke-mode: dashes; text-color: " + palette.hex(Ink.MUTED) + "; }");
        sheet.append("node.current { z-index: 4; fill-color: " + palette.hex(Ink.TEXT) + "; text-color: "
                + palette.hex(Ink.BACKGROUND) + "; }");
        sheet.append("edge { arrow-shape: none; z-index: 1; size: " + px(unit) + "; fill-color: "
                + blend(palette, Ink.BORDER, 0.8) + "; }");
        sheet.append(
                "edge.lit { z-index: 2; size: " + px(1.6 * unit) + "; fill-color: " + palette.hex(Ink.MUTED) + "; }");
        return sheet.toString();
    }

    private static String px(double length) {
        return String.format(Locale.ROOT, "%.1fpx", length);
    }

    /** An opaque tint, since links pass behind the boxes. */
    private static String blend(Palette palette, Ink ink, double share) {
        return "#"
                + Paints.colour(palette, Ink.BACKGROUND)
                        .interpolate(Paints.colour(palette, ink), share)
                        .toString()
                        .substring(2, 8);
    }
}
