package splinterview.explain.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import splinterview.explain.exploration.Detail;
import splinterview.explain.figure.Palette;
import splinterview.limits.Budget;

/** The programs for which the exports are meant can read them. */
class ReadersTest {
    @TempDir
    Path folder;

    private String compile(Export export) throws Exception {
        export.write(folder.resolve("out.tex"), Budget.unlimited());
        String log = Tool.run(
                folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "out.tex");
        assertThat(log).doesNotContain("Overfull").contains("Output written on out.pdf");
        return log;
    }

    @Test
    void pdflatexCompilesProofs() throws Exception {
        Tool.requireTexPackage(folder, "bussproofs");
        compile(Cases.of(Cases.wide()).palette(Palette.DARK));
        assertThat(folder.resolve("out.tex")).content().contains("10 premises");
        compile(Cases.of(Cases.awkward()));
        compile(Cases.of(Cases.withBooleans()));
        assertThat(folder.resolve("out.tex")).content().contains("Proof of lemma");
        compile(Cases.of(Cases.wide()).detail(Detail.OUTLINE));
        assertThat(folder.resolve("out.tex")).content().contains("longtable", "no integer fits");
        compile(Cases.of(Cases.awkward()).detail(Detail.OUTLINE));
    }

    @Test
    void pdflatexCompilesTheGeometryOnOnePage() throws Exception {
        Tool.requireTexPackage(folder, "tikz");
        assertThat(compile(Cases.of(Cases.example4()).view(Export.View.GEOMETRY).step(5)))
                .contains("(1 page");
        assertThat(compile(Cases.of(Cases.awkward()).view(Export.View.GEOMETRY).step(2)))
                .contains("(1 page");
    }

    @Test
    void graphvizReadsTheDotAndShowsTheTitleAsTyped() throws Exception {
        Cases.of(Cases.awkward()).write(folder.resolve("out.dot"), Budget.unlimited());
        String svg = Tool.run(folder, "dot", "-Tsvg", "out.dot");
        assertThat(svg)
                .contains(
                        "&lt;b&gt;R&amp;D&lt;/b&gt; &quot;50%&quot; $x_1^2$ \\input{a} #~ &amp;amp;", "class=\"edge\"");
    }

    @Test
    void thePageStepsInChromium() throws Exception {
        String driver = """
                <script>
                const seen = [];
                const look = () => {
                  const shown = [...document.querySelectorAll(".step")].filter(step => step.offsetHeight > 0);
                  const pictures = [...shown[0].querySelectorAll(".picture")].filter(one => one.offsetHeight > 100);
                  seen.push([shown.map(step => step.id), pictures.map(one => one.firstChild.getAttribute("aria-label")),
                    document.querySelectorAll(".spot.current").length].join("/"));
                };
                look();
                document.getElementById("forward").click();
                look();
                document.querySelectorAll(".step.current .choices button")[1].click();
                look();
                document.dispatchEvent(new KeyboardEvent("keydown", {key: "Home"}));
                look();
                document.title = seen.join(" | ");
                </script>
                </body>""";
        String page = Cases.text(Cases.of(Cases.example4()).step(4), Format.HTML);
        assertThat(page).doesNotContainPattern("(src|href)=\"[^#]").doesNotContain("url(", "@import");
        Path file = Files.writeString(folder.resolve("out.html"), page.replace("</body>", driver));
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1024,768",
                "--dump-dom",
                file.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        assertThat(Tool.run(folder, command.toArray(String[]::new)))
                .contains("<title>step-4/Projecting y is inexact/1 | step-5/Projecting y is inexact/1"
                        + " | step-5/t₁ = x − 2,  t₂ = x + 1/1 | step-1/A says x + 3y − 2 ≤ 0/1</title>");
    }
}
