package splinterview.explain.figure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The widths of a font's characters, read from its TrueType tables. Java 2D gives the same widths, but takes five times
 * as long both to start and to measure, and fails without fontconfig, which an SVG export on a server must not need.
 */
final class GlyphWidths {
    private static final Map<Face, GlyphWidths> LOADED = new ConcurrentHashMap<>();

    /** The first two planes, which hold all of DejaVu. */
    private static final int CODE_POINTS = 0x20000;

    private final char[] glyphs = new char[CODE_POINTS];
    private final float[] widths;

    private GlyphWidths(ByteBuffer font) {
        float unitsPerEm = font.getChar(table(font, "head") + 18);
        widths = new float[font.getChar(table(font, "hhea") + 34)];
        int metrics = table(font, "hmtx");
        for (int glyph = 0; glyph < widths.length; glyph++) {
            widths[glyph] = font.getChar(metrics + 4 * glyph) / unitsPerEm;
        }
        int map = unicodeMap(font);
        for (int group = 0; group < font.getInt(map + 12); group++) {
            int at = map + 16 + 12 * group;
            int first = font.getInt(at);
            for (int c = first; c <= font.getInt(at + 4) && c < CODE_POINTS; c++) {
                glyphs[c] = (char) (font.getInt(at + 8) + c - first);
            }
        }
    }

    static GlyphWidths of(Face face) {
        return LOADED.computeIfAbsent(face, missing -> {
            try (InputStream in = missing.open()) {
                return new GlyphWidths(ByteBuffer.wrap(in.readAllBytes()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static int table(ByteBuffer font, String tag) {
        int wanted = ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)).getInt();
        for (int i = 0; i < font.getChar(4); i++) {
            if (font.getInt(12 + 16 * i) == wanted) {
                return font.getInt(20 + 16 * i);
            }
        }
        throw new IllegalStateException("the font has no table " + tag);
    }

    /** The character map in format 12: ranges of code points with consecutive glyphs. */
    private static int unicodeMap(ByteBuffer font) {
        int maps = table(font, "cmap");
        for (int i = 0; i < font.getChar(maps + 2); i++) {
            int map = maps + font.getInt(maps + 8 + 8 * i);
            if (font.getChar(map) == 12) {
                return map;
            }
        }
        throw new IllegalStateException("the font has no character map in format 12");
    }

    boolean has(int codePoint) {
        return codePoint < CODE_POINTS && glyphs[codePoint] != 0;
    }

    /** In em. A missing character counts as a full em, as a browser's substitute for it may be that wide. */
    double width(int codePoint) {
        return has(codePoint) ? widths[Math.min(glyphs[codePoint], widths.length - 1)] : 1;
    }
}
