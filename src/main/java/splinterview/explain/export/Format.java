package splinterview.explain.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The kinds of file that can be exported. */
public enum Format {
    SVG("svg", "SVG picture"),
    PNG("png", "PNG picture"),
    LATEX("tex", "LaTeX document"),
    HTML("html", "HTML page that steps"),
    DOT("dot", "Graphviz graph"),
    GRAPHML("graphml", "GraphML graph"),
    JSON("json", "JSON data"),
    SMTLIB("smt2", "SMT-LIB script");

    private final String extension;
    private final String description;

    Format(String extension, String description) {
        this.extension = extension;
        this.description = description;
    }

    /** The format that a file's extension names. Throws {@link Unexportable} if it names none. */
    public static Format of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.names(file))
                .findFirst()
                .orElseThrow(() -> new Unexportable("cannot tell the format of " + file + "; end its name in one of "
                        + Arrays.stream(values())
                                .map(format -> "." + format.extension)
                                .collect(Collectors.joining(", "))));
    }

    /** Whether the file has this format's extension. */
    public boolean names(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String description() {
        return description;
    }

    /** Whether it is one picture or document, of either the proof or the geometry. */
    public boolean hasViews() {
        return this == SVG || this == PNG || this == LATEX;
    }

    /** Whether it can show the proof at a level of detail. */
    public boolean hasLevels() {
        return this != SMTLIB;
    }

    public boolean hasColours() {
        return hasViews() || this == HTML || this == DOT;
    }
}
