package splinterview.explain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.solver.Satisfiability;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

class ExportTest {
    private static final String NAME = Printer.name(Variable.integer("<i>a&b\"%$#{_^"));

    @TempDir
    Path folder;

    private static Document xml(Export export, Format format) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(export.bytes(format, Budget.unlimited())));
    }

    private static List<Element> elements(Document document, String tag) {
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static List<String> texts(Document document, String tag) {
        return elements(document, tag).stream().map(Element::getTextContent).toList();
    }

    private static JsonObject json(Exploration exploration) {
        return JsonParser.parseString(Cases.text(Cases.of(exploration), Format.JSON))
                .getAsJsonObject();
    }

    @Test
    void svgHasRealText() throws Exception {
        Export export = Cases.of(Cases.example4());
        assertThat(texts(xml(export, Format.SVG), "text"))
                .contains("6x − 3 ≤ 0", "Splin", "Interpolant (guarded): x ≤ −1");
        assertThat(texts(xml(export.view(Export.View.GEOMETRY).step(5), Format.SVG), "text"))
                .contains("hole at x = 0");
        assertThat(texts(xml(export.view(Export.View.GEOMETRY).step(5).picture(2), Format.SVG), "text"))
                .contains("thin band");
    }

    @ParameterizedTest
    @EnumSource(Palette.class)
    void pngIsPaintedInTheChosenTheme(Palette palette) throws IOException {
        Path file = folder.resolve("a picture é.PNG");
        Cases.of(Cases.example4())
                .view(Export.View.GEOMETRY)
                .step(5)
                .palette(palette)
                .write(file, Budget.unlimited());
        BufferedImage image = ImageIO.read(file.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(pixels[0] & 0xffffff).isEqualTo(palette.rgb(Ink.BACKGROUND));
        assertThat(Arrays.stream(pixels)
                        .filter(pixel -> (pixel & 0xffffff) == palette.rgb(Ink.BAD))
                        .count())
                .isGreaterThan(500);
    }

    @Test
    void graphMlHasEveryStepAndItsDeadEnds() throws Exception {
        Document graph = xml(Cases.of(Cases.example4()), Format.GRAPHML);
        List<String> ids = elements(graph, "node").stream()
                .map(node -> node.getAttribute("id"))
                .toList();
        assertThat(elements(graph, "edge"))
                .hasSizeGreaterThan(ids.size())
                .allMatch(edge -> ids.indexOf(edge.getAttribute("source")) >= 0
                        && ids.indexOf(edge.getAttribute("source")) < ids.indexOf(edge.getAttribute("target")));
        assertThat(texts(graph, "data")).contains("6x − 3 ≤ 0", "Hole: no y fits", "false", "true", "both");
    }

    @Test
    void jsonHasTheVerdictAndInferencesThatReadBack() {
        JsonObject proof = json(Cases.example4());
        assertThat(proof.get("interpolants").toString())
                .isEqualTo("[\"" + SmtPrinter.term(Itp.formula("x <= -1"), Budget.unlimited()) + "\"]");
        List<JsonElement> steps = proof.getAsJsonArray("steps").asList();
        JsonObject last = steps.get(steps.size() - 1).getAsJsonObject();
        assertThat(last.get("rule").getAsString()).isEqualTo("Splin");
        assertThat(last.getAsJsonArray("premises")).hasSize(4);
        assertThat(Itp.formula(last.get("interpolant").getAsString())).isEqualTo(Itp.formula("x <= -1"));
        assertThat(json(Cases.consistent()).getAsJsonObject("model").keySet()).containsExactly("x", "y");
        assertThat(json(Cases.withBooleans()).getAsJsonArray("steps").asList().stream()
                        .map(JsonElement::getAsJsonObject))
                .filteredOn(step -> step.get("rule").getAsString().equals("Lemma"))
                .isNotEmpty()
                .allMatch(lemma -> !lemma.getAsJsonArray("steps").isEmpty());
    }

    @ParameterizedTest
    @EnumSource(names = {"OUTLINE", "STEPS"})
    void aCoarserGraphHasTrueInferencesWithTheNumbersOfTheirRules(Detail detail) {
        Export export = Cases.of(Cases.example4());
        Map<Integer, JsonObject> rules = inferences(export);
        Map<Integer, JsonObject> coarse = inferences(export.detail(detail));
        assertThat(coarse).hasSizeLessThan(rules.size() * 2 / 3).containsKey(40);
        coarse.forEach((number, step) -> {
            assertThat(step.get("conclusion")).isEqualTo(rules.get(number).get("conclusion"));
            List<Formula> premises = step.getAsJsonArray("premises").asList().stream()
                    .map(premise -> conclusion(coarse.get(premise.getAsInt())))
                    .toList();
            if (!step.get("rule").getAsString().matches("Hyp.*|Hole.*|splinter.*|rest")) {
                assertThat(Z3.implies(Formula.and(premises), conclusion(step))).isTrue();
            }
        });
    }

    private static Map<Integer, JsonObject> inferences(Export export) {
        return JsonParser.parseString(Cases.text(export, Format.JSON))
                .getAsJsonObject()
                .getAsJsonArray("steps")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .collect(Collectors.toMap(step -> step.get("step").getAsInt(), step -> step));
    }

    private static Formula conclusion(JsonObject step) {
        return Itp.formula(step.get("conclusion").getAsString());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SMTLIB")
    void anOutlineIsShorterInEveryFormat(Format format) {
        Export export = Cases.of(Cases.wide());
        assertThat(export.detail(Detail.OUTLINE).bytes(format, Budget.unlimited()))
                .hasSizeLessThan(export.bytes(format, Budget.unlimited()).length);
        assertThat(Cases.of(Cases.withBooleans()).detail(Detail.OUTLINE).bytes(format, Budget.unlimited()))
                .hasSizeGreaterThan(200);
    }

    @Test
    void aHeadingOfTheHtmlOutlineIsSetOffFromItsRemark() {
        String text = Cases.text(Cases.of(Cases.example4()), Format.HTML).replaceAll("<[^>]*>", "");
        assertThat(text).contains("If x − 3y = −2: y = 2/3 is no integer");
    }

    @Test
    void smtLibReadsBackAsTheSamePairWhateverTheNotesSay() {
        for (Exploration original : List.of(Cases.awkward(), Cases.withBooleans(), Cases.consistent())) {
            Problem before = Cases.solve(original).run().problem();
            Problem after = Source.Script.of(Cases.text(Cases.of(original), Format.SMTLIB))
                    .query(Budget.unlimited())
                    .pair(0);
            for (Side side : Side.values()) {
                assertThat(Satisfiability.satisfiable(
                                Formula.not(Formula.iff(before.formula(side), after.formula(side))),
                                Budget.unlimited()))
                        .isFalse();
            }
        }
    }

    @Test
    void wordsAndNamesStayText() throws Exception {
        Export export = Cases.of(Cases.awkward());
        for (Export.View view : List.of(Export.View.PROOF, Export.View.GEOMETRY)) {
            Document svg = xml(export.view(view), Format.SVG);
            assertThat(texts(svg, "title")).containsExactly(Cases.AWKWARD);
            assertThat(texts(svg, "tspan")).anyMatch(text -> text.contains(NAME));
        }
        assertThat(texts(xml(export, Format.GRAPHML), "data")).contains(Cases.AWKWARD, "Look: " + Cases.AWKWARD);
        assertThat(json(Cases.awkward()).get("title").getAsString()).isEqualTo(Cases.AWKWARD);
        assertThat(Cases.text(export, Format.HTML))
                .doesNotContain("<b>R", "<i>a")
                .containsOnlyOnce("</script>")
                .contains("Look: &lt;b&gt;R&amp;D");
        assertThat(Cases.text(export, Format.LATEX)).matches("\\p{ASCII}*").doesNotContain("\\input");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void everyFormatTakesBooleanStructureAndConsistentPairs(Format format) {
        assertThat(Cases.of(Cases.withBooleans()).bytes(format, Budget.unlimited()))
                .hasSizeGreaterThan(200);
        assertThat(Cases.of(Cases.consistent()).bytes(format, Budget.unlimited()))
                .hasSizeGreaterThan(200);
        Export stepless = Cases.of(Cases.pair("x >= 3 or x <= -3", "x >= 0"));
        if (Set.of(Format.HTML, Format.JSON, Format.SMTLIB).contains(format)) {
            assertThat(Cases.text(stepless, format)).containsPattern("consistent|\"sat\"");
        } else {
            assertThatThrownBy(() -> stepless.bytes(format, Budget.unlimited()))
                    .hasMessageContaining("no proof to draw");
        }
        if (format.hasViews()) {
            assertThat(stepless.view(Export.View.GEOMETRY).bytes(format, Budget.unlimited()))
                    .hasSizeGreaterThan(200);
        }
    }

    @Test
    void aRefusalSaysWhyAndLeavesTheOldFile() throws IOException {
        Export export = Cases.of(Cases.example4());
        Path old = Files.writeString(folder.resolve("old.svg"), "old");
        Map<Export, String> refusals = Map.of(
                export.step(0), "the steps are 1 to",
                export.step(1000), "there is no step 1000",
                export.lemma(2), "not a lemma",
                export.view(Export.View.GEOMETRY).step(5).picture(3), "1 (Variables), 2 (Bounds)");
        refusals.forEach((refused, reason) -> assertThatThrownBy(() -> refused.write(old, Budget.unlimited()))
                .isInstanceOf(Unexportable.class)
                .hasMessageContaining(reason));
        assertThatThrownBy(() -> export.write(folder.resolve("a.pdf"), Budget.unlimited()))
                .hasMessageContaining(".svg, .png");
        assertThatThrownBy(() -> export.view(Export.View.GEOMETRY).write(folder.resolve("a.dot"), Budget.unlimited()))
                .hasMessageContaining("cannot hold the geometry");
        assertThatThrownBy(() -> export.write(old, Budget.unlimited().part(10))).isInstanceOf(LimitReached.class);
        assertThat(folder.toFile().list()).containsExactly("old.svg");
        assertThat(old).hasContent("old");
    }
}
