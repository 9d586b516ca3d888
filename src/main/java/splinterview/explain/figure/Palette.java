package splinterview.explain.figure;

import java.util.Locale;

/** The two themes. Hues are Okabe and Ito's, darkened or lightened to a contrast of 4.5 with the background. */
public enum Palette {
    LIGHT,
    DARK;

    /** The colour as 0xRRGGBB. */
    public int rgb(Ink ink) {
        return switch (ink) {
            case BACKGROUND -> pick(0xffffff, 0x0d1117);
            case SURFACE -> pick(0xf6f8fa, 0x161b22);
            case GRID -> pick(0xe8ebef, 0x21262d);
            case BORDER -> pick(0xb8c0c9, 0x484f58);
            case BAND -> pick(0xf5b800, 0xc9a227);
            case TEXT -> pick(0x24292f, 0xe6edf3);
            case MUTED -> pick(0x656d76, 0x9198a1);
            case ACCENT -> pick(0x0969da, 0x58a6ff);
            case A -> pick(0x0072b2, 0x56b4e9);
            case B -> pick(0xc05200, 0xff9147);
            case SHARED, GOOD -> pick(0x00805d, 0x2fc79c);
            case AUXILIARY, SPLINTER -> pick(0xab4a82, 0xe39cc4);
            case INTERPOLANT -> pick(0x6a45c2, 0xbda4ff);
            case THIN -> pick(0x996a00, 0xf0d442);
            case BAD -> pick(0xcf222e, 0xff6b66);
        };
    }

    /** The colour as {@code #rrggbb}. */
    public String hex(Ink ink) {
        return String.format(Locale.ROOT, "#%06x", rgb(ink));
    }

    private int pick(int light, int dark) {
        return this == LIGHT ? light : dark;
    }
}
