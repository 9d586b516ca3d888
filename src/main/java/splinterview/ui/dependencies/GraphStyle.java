package splinterview.ui.dependencies;

import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.graph.Layering;
import splinterview.ui.canvas.Paints;

/** The GraphStream style sheet. Origin gives the colour, and a dead end is dashed. */
final class GraphStyle {
    /** Below this zoom a box would be too small to see, so it becomes a mark of a fixed size. */
    static final double BOXES_FROM = 0.16;

    private GraphStyle() {}

    /** A box's style classes. GraphStream lets the first win. */
    static String classes(Layering.Box box, boolean current, boolean lit) {
        return (current ? "current," : "")
                + (box.inference().needed() ? "" : "dead,")
                + "from" + box.inference().origin() + (lit ? "lit" : "")
                + ",width" + Math.round(box.rect().width());
    }

    static String sheet(Palette palette, boolean boxes) {
        String paper = palette.hex(Ink.BACKGROUND);
        StringBuilder sheet = new StringBuilder("graph { padding: 0px; fill-color: " + paper + "; }");
        sheet.append("node { shape: box; size: 7px, 6px; fill-color: " + paper
                + "; stroke-mode: plain; stroke-width: 1.4px; z-index: 3; }");
        for (int width = Layering.WIDTH_STEP; boxes && width <= Layering.WIDEST; width += Layering.WIDTH_STEP) {
            sheet.append("node.width" + width + " { size: " + width + "gu, " + Layering.HEIGHT + "gu; }");
        }
        for (Origin origin : Origin.values()) {
            Ink ink = Ink.of(origin);
            String outline = "stroke-color: " + palette.hex(ink) + ";";
            sheet.append("node.from" + origin + " { " + outline + " }");
            sheet.append("node.from" + origin + "lit { " + outline + " fill-color: "
                    + blend(palette, ink, boxes ? 0.13 : 0.8) + "; }");
        }
        sheet.append("node.dead { stroke-mode: dashes; }");
        sheet.append("node.current { z-index: 4; stroke-mode: plain; stroke-width: 3.5px; stroke-color: "
                + palette.hex(Ink.TEXT) + "; }");
        sheet.append("edge { shape: polyline; z-index: 1; size: 1px; fill-color: " + blend(palette, Ink.BORDER, 0.8)
                + "; }");
        sheet.append("edge.lit { z-index: 2; size: " + (boxes ? "1.6" : "1") + "px; fill-color: "
                + palette.hex(Ink.MUTED) + "; }");
        return sheet.toString();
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
