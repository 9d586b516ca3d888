package splinterview.explain.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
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

/** A figure as a PNG image, painted by Java 2D. */
final class Png implements Surface {
    /** Twice the screen's resolution, which stays sharp on a slide. */
    private static final double BEST_SCALE = 2;

    /** Below this, text is no longer legible. */
    private static final double LEAST_SCALE = 0.6;

    private static final double MOST_PIXELS = 40e6;
    private static final double LONGEST_SIDE = 30_000;

    private final Graphics2D graphics;
    private final Palette palette;
    private final Budget budget;
    private final Map<Face, Font> fonts = new EnumMap<>(Face.class);

    private Png(Graphics2D graphics, Palette palette, Budget budget) {
        this.graphics = graphics;
        this.palette = palette;
        this.budget = budget;
    }

    static byte[] of(Drawing drawing, Palette palette, Budget budget) {
        // Otherwise Java 2D would look for a display, and on macOS contend with JavaFX for the main thread.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(drawing, palette, budget), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static BufferedImage image(Drawing drawing, Palette palette, Budget budget) {
        Rect all = drawing.bounds();
        double scale = Math.min(
                Math.min(BEST_SCALE, LONGEST_SIDE / Math.max(all.width(), all.height())),
                Math.sqrt(MOST_PIXELS / (all.width() * all.height())));
        if (scale < LEAST_SCALE) {
            throw new Unexportable("the picture is too large for a legible PNG; export it as .svg instead");
        }
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(all.width() * scale),
                (int) Math.ceil(all.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setColor(new Color(palette.rgb(Ink.BACKGROUND)));
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(scale, scale);
            graphics.translate(-all.x(), -all.y());
            new Png(graphics, palette, budget).draw(drawing.within(all), 1);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    @Override
    public void polyline(Shape.Polyline polyline, double opacity) {
        Path2D path = new Path2D.Double();
        path.moveTo(polyline.points().get(0).x(), polyline.points().get(0).y());
        polyline.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        if (polyline.closed()) {
            path.closePath();
        }
        paint(path, polyline.style(), opacity);
    }

    @Override
    public void box(Shape.Box box, double opacity) {
        Rect r = box.rect();
        double arc = 2 * box.radius();
        paint(new RoundRectangle2D.Double(r.x(), r.y(), r.width(), r.height(), arc, arc), box.style(), opacity);
    }

    @Override
    public void dot(Shape.Dot dot, double opacity) {
        double r = dot.radius();
        paint(new Ellipse2D.Double(dot.centre().x() - r, dot.centre().y() - r, 2 * r, 2 * r), dot.style(), opacity);
    }

    @Override
    public void text(Shape.Text text, double opacity) {
        budget.tick(text.text().spans().size());
        double size = text.size();
        double x = text.x();
        for (Span span : text.text().spans()) {
            use(span.ink(), opacity);
            graphics.setFont(fonts.computeIfAbsent(span.face(), Png::load).deriveFont((float) size));
            graphics.drawString(span.text(), (float) x, (float) text.y());
            if (span.underlined()) {
                graphics.fill(new Rectangle2D.Double(
                        x, text.y() + Span.UNDERLINE_DEPTH * size, span.width(size), Span.UNDERLINE_WEIGHT * size));
            }
            x += span.width(size);
        }
    }

    private void paint(java.awt.Shape outline, Style style, double opacity) {
        budget.tick();
        if (style.fill() != null) {
            use(style.fill(), style.tint() * opacity);
            graphics.fill(outline);
        }
        if (style.stroke() != null) {
            use(style.stroke(), opacity);
            float[] dashes = style.dash() > 0 ? new float[] {(float) style.dash()} : null;
            graphics.setStroke(
                    new BasicStroke((float) style.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.draw(outline);
        }
    }

    private void use(Ink ink, double opacity) {
        graphics.setColor(new Color(((int) Math.round(255 * opacity) << 24) | palette.rgb(ink), true));
    }

    private static Font load(Face face) {
        try (InputStream in = face.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new Unexportable("Java cannot load fonts here (on Linux it needs the packages fontconfig and"
                    + " libfreetype6); export as .svg instead");
        }
    }
}
