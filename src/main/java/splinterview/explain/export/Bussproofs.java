package splinterview.explain.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.graph.Derivation;
import splinterview.syntax.MathText;

/**
 * The proof as a LaTeX document of bussproofs trees. A step gets a numbered tree of its own, to which others refer,
 * if it is used twice, or if the tree that uses it would outgrow the page or the five premises that bussproofs allows.
 */
final class Bussproofs {
    private static final List<String> INFERENCES =
            List.of("UnaryInfC", "BinaryInfC", "TrinaryInfC", "QuaternaryInfC", "QuinaryInfC");

    /** In characters. A wider tree is scaled down, so these keep the type legible. */
    private static final int WIDEST = 190;

    private static final int LONGEST_FORMULA = 90;

    /** In inferences. */
    private static final int HIGHEST = 16;

    /** A subtree's source, and the room that it takes. */
    private record Tree(String source, int width, int height) {}

    private final ExportedProof proof;
    private final Map<Integer, Derivation.Inference> inferences = new LinkedHashMap<>();
    private final Map<Integer, Integer> uses = new HashMap<>();
    private final Map<Integer, Tree> trees = new HashMap<>();
    private final SortedMap<Integer, Tree> numbered = new TreeMap<>();

    /** In front of each step's number: empty, or the number of the lemma that these steps prove. */
    private final String prefix;

    private Bussproofs(ExportedProof proof, String prefix) {
        this.proof = proof;
        this.prefix = prefix;
        OptionalInt last = proof.step();
        for (Derivation.Inference inference : proof.inferences(LONGEST_FORMULA)) {
            boolean wanted = last.isPresent() ? inference.step() <= last.getAsInt() : inference.needed();
            if (wanted && inference.kind() != Derivation.Kind.FOUND) {
                inferences.put(inference.step(), inference);
                premises(inference).forEach(premise -> uses.merge(premise, 1, Integer::sum));
            }
        }
        inferences.values().forEach(this::build);
    }

    /** What ⊥ needs; or, up to a chosen step, all that the search has derived. */
    static String document(ExportedProof proof, Palette palette) {
        return Tex.preamble("bussproofs", "a4paper,landscape,margin=15mm", palette)
                + """
                \\setlength{\\parskip}{1.2ex}\\raggedright
                \\newcommand{\\interpolant}[1]{\\;\\textcolor{inkINTERPOLANT}{[#1]}}
                \\newcommand{\\by}[1]{\\RightLabel{\\scriptsize\\textcolor{inkMUTED}{#1}}}
                \\newsavebox{\\treebox}
                \\newcommand{\\showtree}[1]{\\sbox{\\treebox}{\\DisplayProof}\\par\\bigskip\\makebox[.065\\linewidth][l]{#1}%
                  \\ifdim\\wd\\treebox>.93\\linewidth\\resizebox{.93\\linewidth}{!}{\\usebox{\\treebox}}\\else\\usebox{\\treebox}\\fi\\par}
                """
                + Tex.heading(proof) + new Bussproofs(proof.withSteps(), "").body() + Tex.lastStep(proof)
                + "\\end{document}\n";
    }

    private String body() {
        StringBuilder out = new StringBuilder();
        numbered.forEach((step, tree) -> {
            out.append(tree.source()).append("\\showtree{").append(number(step)).append("}\n\n");
            List<Integer> premises = premises(inference(step));
            if (premises.size() > INFERENCES.size()) {
                out.append(premises.stream()
                        .map(this::number)
                        .collect(Collectors.joining(",\n", "The premises of " + number(step) + " are ", ".\n\n")));
            }
        });
        out.append(Tex.notes(proof, prefix));
        for (int step : inferences.keySet()) {
            proof.lemmaAt(step)
                    .ifPresent(lemma -> out.append(
                                    "\\bigskip\\textbf{Proof of lemma " + (step + 1) + "}\\nopagebreak\n\n")
                            .append(new Bussproofs(lemma, (step + 1) + ".").body()));
        }
        return out.toString();
    }

    private static List<Integer> premises(Derivation.Inference inference) {
        return inference.kind() == Derivation.Kind.ASSUMED ? List.of() : inference.premises();
    }

    private Derivation.Inference inference(int step) {
        return Objects.requireNonNull(inferences.get(step));
    }

    private void build(Derivation.Inference inference) {
        List<Integer> premises = premises(inference);
        boolean tooManyPremises = premises.size() > INFERENCES.size();
        List<Tree> above = tooManyPremises ? List.of(gathered(premises)) : fitted(premises);
        Optional<MathText> partial = proof.partial(inference.step(), LONGEST_FORMULA);
        String line = math(inference.conclusion())
                + partial.map(text -> "\\interpolant{" + math(text) + "}").orElse("");
        String source = (above.isEmpty()
                        ? "\\AxiomC{}\n"
                        : above.stream().map(Tree::source).collect(Collectors.joining()))
                + "\\by{" + Tex.text(inference.rule().toString())
                + proof.lemmaAt(inference.step())
                        .map(lemma -> " " + (inference.step() + 1))
                        .orElse("") + "}\\"
                + INFERENCES.get(Math.max(1, above.size()) - 1) + "{$" + line + "$}\n";
        int own =
                inference.conclusion().length() + partial.map(MathText::length).orElse(0) + 3;
        Tree tree = new Tree(
                source,
                Math.max(own, width(above)) + inference.rule().length() / 2,
                1 + above.stream().mapToInt(Tree::height).max().orElse(0));
        trees.put(inference.step(), tree);
        int used = uses.getOrDefault(inference.step(), 0);
        if (used == 0 || tooManyPremises || (used > 1 && !premises.isEmpty()) || tree.height() >= HIGHEST) {
            numbered.put(inference.step(), tree);
        }
    }

    /** The premises' trees, with the widest moved out until the rest fit side by side. */
    private List<Tree> fitted(List<Integer> premises) {
        List<Integer> widestFirst = new ArrayList<>(premises);
        widestFirst.sort(Comparator.comparingInt(step -> -drawn(step).width()));
        for (int step : widestFirst) {
            if (width(premises.stream().map(this::drawn).toList()) > WIDEST) {
                moveOut(step);
            }
        }
        return premises.stream().map(this::drawn).toList();
    }

    private Tree gathered(List<Integer> premises) {
        premises.forEach(this::moveOut);
        String ends = number(premises.get(0)) + " \\quad$\\cdots$\\quad " + number(premises.get(premises.size() - 1));
        return new Tree("\\AxiomC{" + ends + " \\quad " + premises.size() + " premises}\n", 36, 0);
    }

    private void moveOut(int step) {
        numbered.put(step, Objects.requireNonNull(trees.get(step)));
    }

    /** A step as it appears above a bar: its tree, or a reference to that. */
    private Tree drawn(int step) {
        MathText conclusion = inference(step).conclusion();
        return numbered.containsKey(step)
                ? new Tree("\\AxiomC{" + number(step) + " $" + math(conclusion) + "$}\n", conclusion.length() + 6, 0)
                : Objects.requireNonNull(trees.get(step));
    }

    private static int width(List<Tree> row) {
        return row.stream().mapToInt(tree -> tree.width() + 3).sum();
    }

    private String number(int step) {
        return "(" + prefix + (step + 1) + ")";
    }

    private String math(MathText text) {
        return Tex.math(text, proof.locality());
    }
}
