package splinterview.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.explain.figure.Face;

/** A bundled font falls back on no other, so a symbol that it lacks would show as an empty box. */
class GlyphTest {
    /** These name symbols that the program reads, and never prints. */
    private static final Set<String> READ_ONLY = Set.of("Ascii.java", "Sections.java");

    @Test
    void everySymbolInTheProgramsTextAndSamplesHasAGlyph() throws IOException {
        Map<String, String> symbols = new TreeMap<>();
        for (String folder : List.of("src/main/java", "samples")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (!READ_ONLY.contains(file.getFileName().toString())) {
                        Files.readString(file)
                                .replaceAll("(?s)/\\*.*?\\*/|(?m)^\\s*//[^\\n]*", "")
                                .codePoints()
                                .filter(c -> c > '~')
                                .forEach(c -> symbols.put(Character.toString(c), file.toString()));
                    }
                }
            }
        }
        assertThat(symbols).containsKeys("≤", "⊥", "⌈", "∣", "σ", "✓");
        symbols.keySet()
                .removeIf(symbol ->
                        Stream.of(Face.REGULAR, Face.BOLD).allMatch(face -> face.hasGlyph(symbol.codePointAt(0))));
        assertThat(symbols).isEmpty();
    }
}
