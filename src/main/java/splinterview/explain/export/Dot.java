package splinterview.explain.export;

import static splinterview.explain.export.InferenceGraph.id;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.graph.Derivation;

/** The whole derivation, dead ends included, as DOT. An edge leads from a premise to its conclusion. */
final class Dot {
    private static final int LONGEST_LABEL = 80;

    /** Graphviz limits the length of one quoted string, but joins several. */
    private static final int DOT_PIECE = 1_000;

    private Dot() {}

    static String document(ExportedProof proof, Palette palette) {
        String heading = Stream.of(proof.title(), proof.note(), proof.answer().toString())
                .filter(text -> !text.isBlank())
                .flatMap(String::lines)
                .flatMap(line -> RichText.of(line).wrapped(60, 1, 40).stream())
                .map(RichText::plain)
                .collect(Collectors.joining("\n"));
        String type = "fontname=\"DejaVu Sans\", fontcolor=" + quoted(palette.hex(Ink.TEXT));
        StringBuilder out = new StringBuilder("digraph proof {\n");
        out.append("  graph [label=" + quoted(heading) + ", labelloc=t, bgcolor=" + quoted(palette.hex(Ink.BACKGROUND))
                + ", " + type + "];\n");
        out.append("  node [shape=box, style=rounded, penwidth=2, " + type + "];\n");
        out.append("  edge [color=" + quoted(palette.hex(Ink.MUTED)) + "];\n");
        for (Derivation.Inference inference : proof.withSteps().inferences(LONGEST_LABEL)) {
            String label =
                    (inference.step() + 1) + ". " + inference.rule() + " (" + InferenceGraph.origin(inference) + ")\n"
                            + inference.conclusion()
                            + proof.partial(inference.step(), LONGEST_LABEL)
                                    .map(text -> "\n[" + text + "]")
                                    .orElse("");
            String note = proof.noteAt(inference.step());
            out.append("  " + id(inference.step()) + " [label=" + quoted(label) + ", color="
                    + quoted(palette.hex(Ink.of(inference.origin())))
                    + (inference.needed()
                            ? ""
                            : ", style=\"rounded,dashed\", penwidth=1, fontcolor=" + quoted(palette.hex(Ink.MUTED)))
                    + (note.isBlank() ? "" : ", xlabel=" + quoted(note)) + "];\n");
            inference
                    .premises()
                    .forEach(premise -> out.append("  " + id(premise) + " -> " + id(inference.step()) + ";\n"));
        }
        return out + "}\n";
    }

    /** Graphviz reads backslash escapes and HTML entities in a label, so both are escaped. */
    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        int[] characters = text.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            out.append(i > 0 && i % DOT_PIECE == 0 ? "\" + \"" : "");
            switch (characters[i]) {
                case '\\' -> out.append("\\\\");
                case '"' -> out.append("\\\"");
                case '&' -> out.append("&amp;");
                case '\n' -> out.append("\\n");
                default -> out.appendCodePoint(Character.isISOControl(characters[i]) ? ' ' : characters[i]);
            }
        }
        return out + "\"";
    }
}
