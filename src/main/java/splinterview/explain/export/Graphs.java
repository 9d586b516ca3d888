package splinterview.explain.export;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.graph.Derivation;
import splinterview.syntax.MathText;

/** The whole derivation, dead ends included, as DOT or GraphML. An edge leads from a premise to its conclusion. */
final class Graphs {
    private static final int LONGEST_LABEL = 80;
    private static final int LONGEST_DATUM = 10_000;

    /** Graphviz limits the length of one quoted string, but joins several. */
    private static final int DOT_PIECE = 1_000;

    private Graphs() {}

    static String dot(Subject subject, Palette palette) {
        Derivation derivation = subject.withSteps().derivation(LONGEST_LABEL);
        String heading = Stream.of(
                        subject.title(), subject.note(), subject.answer().toString())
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
        for (Derivation.Inference inference : derivation.inferences()) {
            String label = (inference.step() + 1) + ". " + inference.rule() + " (" + origin(inference) + ")\n"
                    + inference.conclusion()
                    + derivation
                            .interpolant(inference, subject.budget())
                            .map(text -> "\n[" + text + "]")
                            .orElse("");
            String note = subject.noteAt(inference.step());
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

    static String graphMl(Subject subject) {
        Derivation derivation = subject.withSteps().derivation(LONGEST_DATUM);
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        Stream.of("title", "about", "answer").forEach(name -> out.append(key(name, "graph", "string")));
        Stream.of("label", "rule", "interpolant", "origin", "note")
                .forEach(name -> out.append(key(name, "node", "string")));
        out.append(key("step", "node", "int")).append(key("needed", "node", "boolean"));
        out.append("  <graph id=\"proof\" edgedefault=\"directed\">\n    ");
        out.append(data("title", subject.title()) + data("about", subject.note()) + data("answer", subject.answer())
                + "\n");
        for (Derivation.Inference inference : derivation.inferences()) {
            out.append("    <node id=\"" + id(inference.step()) + "\">"
                    + data("step", inference.step() + 1)
                    + data("rule", inference.rule())
                    + data("label", inference.conclusion())
                    + data(
                            "interpolant",
                            derivation.interpolant(inference, subject.budget()).orElse(MathText.EMPTY))
                    + data("origin", origin(inference))
                    + data("needed", inference.needed())
                    + data("note", subject.noteAt(inference.step()))
                    + "</node>\n");
            for (int premise : inference.premises()) {
                out.append("    <edge source=\"" + id(premise) + "\" target=\"" + id(inference.step()) + "\"/>\n");
            }
        }
        return out + "  </graph>\n</graphml>\n";
    }

    private static String key(String name, String owner, String type) {
        return "  <key id=\"" + name + "\" for=\"" + owner + "\" attr.name=\"" + name + "\" attr.type=\"" + type
                + "\"/>\n";
    }

    private static String data(String key, Object value) {
        String text = value.toString();
        return text.isEmpty() ? "" : "<data key=\"" + key + "\">" + Markup.escaped(text) + "</data>";
    }

    private static String id(int step) {
        return "s" + (step + 1);
    }

    static String origin(Derivation.Inference inference) {
        return switch (inference.origin()) {
            case A -> "A";
            case B -> "B";
            case BOTH -> "both";
            case NEITHER -> "neither";
        };
    }
}
