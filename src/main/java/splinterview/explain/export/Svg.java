package splinterview.explain.export;

import static splinterview.explain.export.Markup.number;

import java.util.stream.Collectors;
import splinterview.explain.figure.Drawing;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Span;
import splinterview.explain.figure.Style;
import splinterview.explain.figure.Surface;
import splinterview.limits.Budget;

/** A figure as SVG, in which text stays text. Each line states its length, so the layout survives another font. */
final class Svg implements Surface {
    private final StringBuilder out = new StringBuilder();
    private final Palette palette;
    private final Budget budget;

    /** The attributes of the open group. Neighbours with the same style share one, which halves a lattice's size. */
    private String group = "";

    private Svg(Palette palette, Budget budget) {
        this.palette = palette;
        this.budget = budget;
    }

    static String document(Drawing drawing, String title, Palette palette, Budget budget) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(drawing, title, "", palette, budget) + "\n";
    }

    /** The svg element alone, with more markup of the caller's on top of the drawing. */
    static String element(Drawing drawing, String title, String overlay, Palette palette, Budget budget) {
        Rect all = drawing.bounds();
        Svg svg = new Svg(palette, budget);
        svg.box(new Shape.Box(all, 0, Style.filled(Ink.BACKGROUND)), 1);
        svg.draw(drawing.within(all), 1);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + number(all.width()) + "\" height=\""
                + number(all.height()) + "\" viewBox=\""
                + String.join(" ", number(all.x()), number(all.y()), number(all.width()), number(all.height()))
                + "\" font-family=\"DejaVu Sans, Verdana, sans-serif\" stroke-linejoin=\"round\">\n"
                + (title.isBlank() ? "" : "<title>" + Markup.escaped(title) + "</title>\n")
                + svg.out + "</g>\n" + overlay + "</svg>";
    }

    /** The attributes that place a rectangle. */
    static String place(Rect r) {
        return attribute("x", r.x())
                + attribute("y", r.y())
                + attribute("width", r.width())
                + attribute("height", r.height());
    }

    @Override
    public void polyline(Shape.Polyline polyline, double opacity) {
        String points = polyline.points().stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" "));
        add(
                style(polyline.style(), opacity),
                (polyline.closed() ? "<polygon" : "<polyline") + attribute("points", points) + "/>");
    }

    @Override
    public void box(Shape.Box box, double opacity) {
        add(
                style(box.style(), opacity),
                "<rect" + place(box.rect()) + (box.radius() > 0 ? attribute("rx", box.radius()) : "") + "/>");
    }

    @Override
    public void dot(Shape.Dot dot, double opacity) {
        add(
                style(dot.style(), opacity),
                "<circle" + attribute("cx", dot.centre().x())
                        + attribute("cy", dot.centre().y()) + attribute("r", dot.radius()) + "/>");
    }

    @Override
    public void text(Shape.Text text, double opacity) {
        StringBuilder line =
                new StringBuilder("<text xml:space=\"preserve\"" + attribute("x", text.x()) + attribute("y", text.y()));
        line.append(attribute("textLength", text.text().width(text.size())))
                .append(" lengthAdjust=\"spacingAndGlyphs\">");
        for (Span span : text.text().spans()) {
            line.append("<tspan")
                    .append(attribute("fill", palette.hex(span.ink())))
                    .append(face(span.face()));
            line.append(span.underlined() ? " text-decoration=\"underline\">" : ">");
            line.append(Markup.escaped(span.text())).append("</tspan>");
        }
        add(attribute("font-size", text.size()) + translucent("fill", opacity), line + "</text>");
    }

    private static String face(Face face) {
        return switch (face) {
            case REGULAR -> "";
            case BOLD -> " font-weight=\"bold\"";
            case OBLIQUE -> " font-style=\"italic\"";
            case MONO -> " font-family=\"DejaVu Sans Mono, monospace\"";
        };
    }

    private String style(Style style, double opacity) {
        String fill = style.fill() == null
                ? attribute("fill", "none")
                : attribute("fill", palette.hex(style.fill())) + translucent("fill", style.tint() * opacity);
        return style.stroke() == null
                ? fill
                : fill
                        + attribute("stroke", palette.hex(style.stroke()))
                        + attribute("stroke-width", style.width())
                        + translucent("stroke", opacity)
                        + (style.dash() > 0 ? attribute("stroke-dasharray", style.dash()) : "");
    }

    private static String translucent(String paint, double opacity) {
        return opacity < 1 ? attribute(paint + "-opacity", opacity) : "";
    }

    private static String attribute(String name, double value) {
        return attribute(name, number(value));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private void add(String style, String element) {
        budget.tick();
        if (!style.equals(group)) {
            out.append(group.isEmpty() ? "" : "</g>\n")
                    .append("<g")
                    .append(style)
                    .append('>');
            group = style;
        }
        out.append(element);
    }
}
