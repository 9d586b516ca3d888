package splinterview.explain.export;

import static splinterview.explain.export.Markup.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Span;
import splinterview.explain.figure.Style;
import splinterview.explain.figure.Surface;

/** A figure as a TikZ picture, on a page of its own size. One pixel is one point. */
final class Tikz implements Surface {
    /** TeX's lengths end at 16,384 pt. */
    private static final double LARGEST = 16_000;

    private final StringBuilder out = new StringBuilder();

    private Tikz() {}

    static String document(Figure figure, Palette palette) {
        Rect all = figure.bounds();
        if (all.height() > LARGEST) {
            throw new Unexportable("the notes are too long for one page of LaTeX; export as .svg or .html instead");
        }
        Tikz tikz = new Tikz();
        tikz.draw(figure.shapes(), 1);
        String paper = "paperwidth=" + number(all.width() + 2) + "pt,paperheight=" + number(all.height() + 2)
                + "pt,margin=0pt";
        return Tex.preamble("tikz", paper, palette)
                + "% \\fitted{width}{scale}{text} gives text the room that the layout has measured for it.\n"
                + "\\newcommand{\\fitted}[3]{\\resizebox{#1pt}{#2\\height}{\\sffamily#3}}\n"
                + "\\begin{tikzpicture}[x=1pt,y=-1pt,line join=round,every node/.style={anchor=base west,inner sep=0pt}]\n"
                + "\\useasboundingbox " + rectangle(all) + ";\n"
                + tikz.out
                + "\\end{tikzpicture}\n\\end{document}\n";
    }

    @Override
    public void polyline(Shape.Polyline polyline, double opacity) {
        String path = polyline.points().stream().map(Tikz::at).collect(Collectors.joining(" -- "));
        path(polyline.style(), opacity, "", path + (polyline.closed() ? " -- cycle" : ""));
    }

    @Override
    public void box(Shape.Box box, double opacity) {
        path(
                box.style(),
                opacity,
                box.radius() > 0 ? "rounded corners=" + number(box.radius()) + "pt" : "",
                rectangle(box.rect()));
    }

    @Override
    public void dot(Shape.Dot dot, double opacity) {
        path(dot.style(), opacity, "", at(dot.centre()) + " circle[radius=" + number(dot.radius()) + "pt]");
    }

    @Override
    public void text(Shape.Text text, double opacity) {
        if (text.text().plain().isBlank()) {
            return;
        }
        String words = text.text().spans().stream().map(Tikz::styled).collect(Collectors.joining());
        out.append("\\node" + (opacity < 1 ? "[opacity=" + number(opacity) + "]" : "") + " at "
                + at(new Point(text.x(), text.y())) + " {\\fitted{"
                + number(text.text().width(text.size())) + "}{" + number(text.size() / 9.5) + "}{" + words + "}};\n");
    }

    private static String styled(Span span) {
        String words = Tex.text(span.text()).replace(" ", "\\ ");
        String faced = switch (span.face()) {
            case REGULAR -> words;
            case BOLD -> "\\textbf{" + words + "}";
            case OBLIQUE -> "\\textsl{" + words + "}";
            case MONO -> "\\texttt{" + words + "}";
        };
        return "\\textcolor{" + Tex.colour(span.ink()) + "}{"
                + (span.underlined() ? "\\underline{" + faced + "}" : faced) + "}";
    }

    private void path(Style style, double opacity, String more, String path) {
        List<String> options = new ArrayList<>();
        if (style.fill() != null) {
            options.add("fill=" + Tex.colour(style.fill()));
            options.add(style.tint() * opacity < 1 ? "fill opacity=" + number(style.tint() * opacity) : "");
        }
        if (style.stroke() != null) {
            options.add("draw=" + Tex.colour(style.stroke()) + ",line width=" + number(style.width()) + "pt");
            options.add(opacity < 1 ? "draw opacity=" + number(opacity) : "");
            String dash = number(style.dash()) + "pt";
            options.add(style.dash() > 0 ? "dash pattern=on " + dash + " off " + dash : "");
        }
        options.add(more);
        options.removeIf(String::isEmpty);
        out.append("\\path[")
                .append(String.join(",", options))
                .append("] ")
                .append(path)
                .append(";\n");
    }

    private static String rectangle(Rect r) {
        return at(new Point(r.x(), r.y())) + " rectangle " + at(new Point(r.right(), r.bottom()));
    }

    private static String at(Point point) {
        return "(" + number(point.x()) + "," + number(point.y()) + ")";
    }
}
