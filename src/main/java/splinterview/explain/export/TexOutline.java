package splinterview.explain.export;

import java.util.List;
import java.util.stream.Collectors;
import splinterview.explain.exploration.Detail;
import splinterview.explain.figure.Palette;
import splinterview.explain.narration.WrittenStep;
import splinterview.syntax.MathText;

/** The outline as a LaTeX table, which may run over several pages. */
final class TexOutline {
    private static final int LONGEST_FORMULA = 240;

    private TexOutline() {}

    /** All steps, or those up to the chosen one. */
    static String document(ExportedProof proof, Palette palette) {
        List<WrittenStep> rows = WrittenStep.all(proof.withSteps().outline(), Detail.OUTLINE, proof.budget());
        int last = proof.step().orElse(proof.size());
        return Tex.preamble("array,longtable", "a4paper,landscape,margin=15mm", palette)
                + """
                \\setlength{\\parskip}{1.2ex}\\raggedright\\renewcommand{\\arraystretch}{1.25}
                \\newcolumntype{P}[1]{>{\\raggedright\\arraybackslash}p{#1\\linewidth}}
                """
                + Tex.heading(proof)
                + """
                \\begin{longtable}{@{}P{.08}P{.36}P{.24}P{.26}@{}}
                \\textbf{Rules} & \\textbf{Step} & \\textbf{Result} & \\textbf{Partial interpolant} \\\\ \\hline\\endhead
                """
                + rows.stream()
                        .filter(row -> Math.min(row.step().first(), row.step().anchor()) <= last)
                        .map(row -> row(proof, row))
                        .collect(Collectors.joining())
                + "\\end{longtable}\n"
                + Tex.lastStep(proof) + Tex.notes(proof, "")
                + "\\end{document}\n";
    }

    private static String row(ExportedProof proof, WrittenStep row) {
        return String.join(
                        " & ",
                        Tex.text(row.number()),
                        (row.isBranch() ? "\\quad " : "")
                                + Tex.prose(row.summary().heading(), proof.locality())
                                + " \\quad\\textcolor{inkMUTED}{"
                                + Tex.prose(row.summary().note(), proof.locality()) + "}",
                        formula(proof, row.summary().result()),
                        "\\leavevmode\\color{inkINTERPOLANT}" + formula(proof, row.partial()))
                + " \\\\\n";
    }

    /** A list of formulas may break after its commas. */
    private static String formula(ExportedProof proof, MathText text) {
        return "$" + Tex.math(text.capped(LONGEST_FORMULA), proof.locality()).replace(",", ",\\allowbreak\\;") + "$";
    }
}
