package splinterview.explain.export;

import static splinterview.explain.export.Markup.number;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import splinterview.explain.figure.Drawing;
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
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;
    private final Palette palette;
    private final Budget budget;

    /** The attributes of the open group. Neighbours with the same style share one, which halves a lattice's size. */
    private Map<String, String> group = Map.of();

    @FunctionalInterface
    private interface Writing {
        void run() throws XMLStreamException;
    }

    private Svg(Palette palette, Budget budget) throws XMLStreamException {
        this.xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        this.palette = palette;
        this.budget = budget;
    }

    static String document(Drawing drawing, String title, Palette palette, Budget budget) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(drawing, title, "", palette, budget) + "\n";
    }

    /** The svg element alone, with more markup of the caller's on top of the drawing. */
    static String element(Drawing drawing, String title, String overlay, Palette palette, Budget budget) {
        try {
            return new Svg(palette, budget).write(drawing, title, overlay);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private String write(Drawing drawing, String title, String overlay) throws XMLStreamException {
        Rect all = drawing.bounds();
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        attribute("width", all.width());
        attribute("height", all.height());
        xml.writeAttribute(
                "viewBox",
                String.join(" ", number(all.x()), number(all.y()), number(all.width()), number(all.height())));
        xml.writeAttribute("font-family", "DejaVu Sans, Verdana, sans-serif");
        xml.writeAttribute("stroke-linejoin", "round");
        xml.writeCharacters("\n");
        if (!title.isBlank()) {
            xml.writeStartElement("title");
            xml.writeCharacters(Markup.legal(title));
            endLine();
        }
        box(new Shape.Box(all, 0, Style.filled(Ink.BACKGROUND)), 1);
        draw(drawing.within(all), 1);
        endLine();
        xml.flush();
        text.write(overlay);
        xml.writeEndElement();
        xml.flush();
        return text.toString();
    }

    /** The attributes that place a rectangle, for an overlay. */
    static String place(Rect r) {
        return String.format(
                " x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"",
                number(r.x()), number(r.y()), number(r.width()), number(r.height()));
    }

    @Override
    public void polyline(Shape.Polyline polyline, double opacity) {
        add(style(polyline.style(), opacity), () -> {
            xml.writeEmptyElement(polyline.closed() ? "polygon" : "polyline");
            xml.writeAttribute(
                    "points",
                    polyline.points().stream()
                            .map(point -> number(point.x()) + "," + number(point.y()))
                            .collect(Collectors.joining(" ")));
        });
    }

    @Override
    public void box(Shape.Box box, double opacity) {
        add(style(box.style(), opacity), () -> {
            xml.writeEmptyElement("rect");
            attribute("x", box.rect().x());
            attribute("y", box.rect().y());
            attribute("width", box.rect().width());
            attribute("height", box.rect().height());
            if (box.radius() > 0) {
                attribute("rx", box.radius());
            }
        });
    }

    @Override
    public void dot(Shape.Dot dot, double opacity) {
        add(style(dot.style(), opacity), () -> {
            xml.writeEmptyElement("circle");
            attribute("cx", dot.centre().x());
            attribute("cy", dot.centre().y());
            attribute("r", dot.radius());
        });
    }

    @Override
    public void text(Shape.Text line, double opacity) {
        Map<String, String> style = new LinkedHashMap<>(Map.of("font-size", number(line.size())));
        fade(style, "fill", opacity);
        add(style, () -> {
            xml.writeStartElement("text");
            xml.writeAttribute("xml:space", "preserve");
            attribute("x", line.x());
            attribute("y", line.y());
            attribute("textLength", line.text().width(line.size()));
            xml.writeAttribute("lengthAdjust", "spacingAndGlyphs");
            for (Span span : line.text().spans()) {
                span(span);
            }
            xml.writeEndElement();
        });
    }

    private void span(Span span) throws XMLStreamException {
        xml.writeStartElement("tspan");
        xml.writeAttribute("fill", palette.hex(span.ink()));
        switch (span.face()) {
            case REGULAR -> {}
            case BOLD -> xml.writeAttribute("font-weight", "bold");
            case OBLIQUE -> xml.writeAttribute("font-style", "italic");
            case MONO -> xml.writeAttribute("font-family", "DejaVu Sans Mono, monospace");
        }
        if (span.underlined()) {
            xml.writeAttribute("text-decoration", "underline");
        }
        xml.writeCharacters(Markup.legal(span.text()));
        xml.writeEndElement();
    }

    private Map<String, String> style(Style style, double opacity) {
        Map<String, String> attributes = new LinkedHashMap<>(Map.of("fill", "none"));
        if (style.fill() != null) {
            attributes.put("fill", palette.hex(style.fill()));
            fade(attributes, "fill", style.tint() * opacity);
        }
        if (style.stroke() != null) {
            attributes.put("stroke", palette.hex(style.stroke()));
            attributes.put("stroke-width", number(style.width()));
            fade(attributes, "stroke", opacity);
            if (style.dash() > 0) {
                attributes.put("stroke-dasharray", number(style.dash()));
            }
        }
        return attributes;
    }

    private static void fade(Map<String, String> attributes, String paint, double opacity) {
        if (opacity < 1) {
            attributes.put(paint + "-opacity", number(opacity));
        }
    }

    private void attribute(String name, double value) throws XMLStreamException {
        xml.writeAttribute(name, number(value));
    }

    private void endLine() throws XMLStreamException {
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }

    private void add(Map<String, String> style, Writing element) {
        budget.tick();
        try {
            if (!style.equals(group)) {
                if (!group.isEmpty()) {
                    endLine();
                }
                xml.writeStartElement("g");
                for (Map.Entry<String, String> attribute : style.entrySet()) {
                    xml.writeAttribute(attribute.getKey(), attribute.getValue());
                }
                group = style;
            }
            element.run();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }
}
