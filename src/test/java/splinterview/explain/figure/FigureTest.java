package splinterview.explain.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import splinterview.logic.Locality;

class FigureTest {
    @ParameterizedTest
    @EnumSource(Face.class)
    void measuresTextAsJava2dDoes(Face face) throws IOException, FontFormatException {
        String text = "⌈(x₁ − 3σ)/4⌉ ≤ 0 ∧ ∃ Wij";
        try (InputStream in = face.open()) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(100f);
            String covered = text.codePoints()
                    .filter(font::canDisplay)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            double expected = font.getStringBounds(covered, new FontRenderContext(null, true, true))
                    .getWidth();
            assertThat(covered).contains("Wij", "σ");
            assertThat(face.width(covered, 100)).isCloseTo(expected, within(0.5));
        }
    }

    @Test
    void knowsWhichGlyphsAFontHas() {
        assertThat("≤⌈∤₁σ✓✗←→…⊥−".codePoints()).allMatch(Face.REGULAR::hasGlyph);
        assertThat(Face.MONO.hasGlyph('∤')).isFalse();
        assertThat(Face.REGULAR.hasGlyph('中')).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Palette.class)
    void everyInkForTextContrastsWithTheBackground(Palette palette) {
        double background = luminance(palette.rgb(Ink.BACKGROUND));
        for (Ink ink : EnumSet.range(Ink.TEXT, Ink.BAD)) {
            double text = luminance(palette.rgb(ink));
            double contrast = (Math.max(text, background) + 0.05) / (Math.min(text, background) + 0.05);
            assertThat(contrast).as("%s", ink).isGreaterThanOrEqualTo(4.5);
        }
    }

    /** As the Web Content Accessibility Guidelines define it. */
    private static double luminance(int rgb) {
        DoubleUnaryOperator linear = c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble((rgb >> 16) / 255.0)
                + 0.7152 * linear.applyAsDouble(((rgb >> 8) & 255) / 255.0)
                + 0.0722 * linear.applyAsDouble((rgb & 255) / 255.0);
    }

    @Test
    void rolesDifferWithoutColour() {
        assertThat(Arrays.stream(Locality.Role.values())
                        .map(role -> Span.variable("x", role))
                        .map(span -> List.of(span.face(), span.underlined())))
                .doesNotHaveDuplicates();
    }

    @Test
    void wrappingLosesNothingAndElidingSaysSo() {
        RichText text = RichText.of("the real shadow ")
                .plus(RichText.of("has a hole 𝒯𝒯𝒯𝒯𝒯𝒯𝒯𝒯𝒯𝒯", Ink.BAD, Face.BOLD));
        for (int limit = 20; limit < 300; limit += 7) {
            double most = limit;
            List<RichText> lines = text.wrapped(limit, 13, 100);
            assertThat(lines).allMatch(line -> line.width(13) <= most);
            assertThat(lines.stream()
                            .map(RichText::plain)
                            .collect(Collectors.joining())
                            .replace(" ", ""))
                    .isEqualTo(text.plain().replace(" ", ""));
        }
        assertThat(text.elided(70, 13).plain()).isEqualTo("the real …");
    }

    @Test
    void theIndexFindsWhatASearchOfAllDoes() {
        Random random = new Random(1);
        Supplier<Rect> rect =
                () -> new Rect(random.nextInt(1000), random.nextInt(300), random.nextInt(90), random.nextInt(40));
        List<Rect> all = Stream.generate(rect).limit(500).toList();
        RectIndex<Rect> index = new RectIndex<>(all, Function.identity());
        for (int i = 0; i < 200; i++) {
            Rect area = rect.get();
            assertThat(index.within(area))
                    .isEqualTo(all.stream().filter(area::intersects).toList());
        }
    }

    @Test
    void anAxisStaysExactFarFromZero() {
        BigInteger far = BigInteger.TEN.pow(30).add(BigInteger.ONE);
        Axis axis = new Axis(far, -3.5, 16.5, 0, 200);
        assertThat(axis.pixel(far.add(BigInteger.TWO))).isCloseTo(55, within(1e-9));
        assertThat(axis.nearest(58)).isEqualTo(far.add(BigInteger.TWO));
        assertThat(axis.ticks(45).stream().map(tick -> tick.subtract(far).intValue()))
                .containsExactly(-1, 4, 9, 14);
    }
}
