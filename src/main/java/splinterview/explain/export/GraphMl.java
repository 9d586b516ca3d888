package splinterview.explain.export;

import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import splinterview.explain.figure.graph.Derivation;
import splinterview.syntax.MathText;

/** The whole derivation, dead ends included, as GraphML. An edge leads from a premise to its conclusion. */
final class GraphMl {
    private static final int LONGEST_FORMULA = 10_000;

    private final ExportedProof proof;
    private final XMLStreamWriter xml;

    private GraphMl(ExportedProof proof, XMLStreamWriter xml) {
        this.proof = proof;
        this.xml = xml;
    }

    static String document(ExportedProof proof) {
        StringWriter text = new StringWriter();
        try {
            new GraphMl(proof.withSteps(), XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void write() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        newLine(0);
        xml.writeStartElement("graphml");
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        keys("graph", "string", List.of("title", "about", "answer"));
        keys("node", "string", List.of("label", "rule", "interpolant", "origin", "note"));
        keys("node", "int", List.of("step"));
        keys("node", "boolean", List.of("needed"));
        newLine(1);
        xml.writeStartElement("graph");
        xml.writeAttribute("id", "proof");
        xml.writeAttribute("edgedefault", "directed");
        newLine(2);
        data("title", proof.title());
        data("about", proof.note());
        data("answer", proof.answer());
        for (Derivation.Inference inference : proof.inferences(LONGEST_FORMULA)) {
            node(inference, proof.partial(inference.step(), LONGEST_FORMULA).orElse(MathText.EMPTY));
        }
        newLine(1);
        xml.writeEndElement();
        newLine(0);
        xml.writeEndDocument();
        xml.flush();
    }

    private void keys(String owner, String type, List<String> names) throws XMLStreamException {
        for (String name : names) {
            newLine(1);
            xml.writeEmptyElement("key");
            xml.writeAttribute("id", name);
            xml.writeAttribute("for", owner);
            xml.writeAttribute("attr.name", name);
            xml.writeAttribute("attr.type", type);
        }
    }

    private void node(Derivation.Inference inference, MathText interpolant) throws XMLStreamException {
        newLine(2);
        xml.writeStartElement("node");
        xml.writeAttribute("id", InferenceGraph.id(inference.step()));
        data("step", inference.step() + 1);
        data("rule", inference.rule());
        data("label", inference.conclusion());
        data("interpolant", interpolant);
        data("origin", InferenceGraph.origin(inference));
        data("needed", inference.needed());
        data("note", proof.noteAt(inference.step()));
        xml.writeEndElement();
        for (int premise : inference.premises()) {
            newLine(2);
            xml.writeEmptyElement("edge");
            xml.writeAttribute("source", InferenceGraph.id(premise));
            xml.writeAttribute("target", InferenceGraph.id(inference.step()));
        }
    }

    private void data(String key, Object value) throws XMLStreamException {
        String text = value.toString();
        if (!text.isEmpty()) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", key);
            xml.writeCharacters(Markup.legal(text));
            xml.writeEndElement();
        }
    }

    private void newLine(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
