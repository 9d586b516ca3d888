package splinterview.explain.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.syntax.MathText;

/** Any text as ASCII that pdflatex prints with its standard fonts. A character that they lack is named by number. */
final class Tex {
    private static final Map<Integer, String> TEXT = table("", """
            \\ \\textbackslash{}  { \\{  } \\}  & \\&  # \\#  % \\%  _ \\_  ^ \\^{}  ~ \\~{}  < \\textless{}
            > \\textgreater{}  | \\textbar{}  " \\texttt{"}  ` \\`{}  - -{}  [ {[}  ] {]}  * {*}  – --{}  — ---{}
            ‘ `{}  ’ '{}  “ ``{}  ” ''{}  … \\dots{}  ß \\ss{}  æ \\ae{}  Æ \\AE{}  œ \\oe{}  Œ \\OE{}  ø \\o{}  Ø \\O{}
            ł \\l{}  Ł \\L{}  ı \\i{}  § $\\mathsection${}  $ \\textup{\\char36}""");

    private static final Map<Integer, String> SYMBOLS = table("\\", """
            ≤ leq  ≥ geq  ≠ neq  ≡ equiv  ∧ wedge  ∨ vee  ¬ neg  → rightarrow  ← leftarrow  ↔ leftrightarrow  ⊤ top
            ⊥ bot  ∃ exists  ∀ forall  ∈ in  ∣ mid  ∤ nmid  ⌈ lceil  ⌉ rceil  ⌊ lfloor  ⌋ rfloor  · cdot  × times
            ⊨ models  ⊢ vdash  ∞ infty  ± pm  ✓ checkmark  ✗ times  ⋯ cdots  ⋮ vdots  ↑ uparrow  ↓ downarrow
            α alpha  β beta  γ gamma  δ delta  ε epsilon  ζ zeta  η eta  θ theta  ι iota  κ kappa  λ lambda  μ mu  ν nu
            ξ xi  π pi  ρ rho  σ sigma  ς varsigma  τ tau  υ upsilon  φ varphi  χ chi  ψ psi  ω omega  Γ Gamma  Δ Delta
            Θ Theta  Λ Lambda  Ξ Xi  Π Pi  Σ Sigma  Φ Phi  Ψ Psi  Ω Omega""");

    /** TeX's accent commands, by Unicode combining character. */
    private static final Map<Integer, String> ACCENTS = table(
            "\\",
            "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0327 c");

    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** A stem, a subscript and primes. */
    private static final Pattern NAME = Pattern.compile("(.+?)([₀-₉]*)(['′]*)", Pattern.DOTALL);

    /** Words with the spaces around them, a run of subscript digits, or any one character. */
    private static final Pattern PIECE = Pattern.compile(" ?[A-Za-z]{2,} ?|[₀-₉]+|.", Pattern.DOTALL);

    private Tex() {}

    private static Map<Integer, String> table(String prefix, String pairs) {
        String[] words = pairs.split("\\s+", -1);
        Map<Integer, String> table = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i].codePointAt(0), prefix + words[i + 1]);
        }
        return Map.copyOf(table);
    }

    /** For text mode, on one line. */
    static String text(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Tex::character)
                .collect(Collectors.joining());
    }

    private static String character(int c) {
        if (TEXT.containsKey(c)) {
            return TEXT.get(c);
        }
        if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
            return " ";
        }
        if (c < 128) {
            return Character.toString(c);
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        if (parts.length() == 2 && parts.charAt(0) < 128 && ACCENTS.containsKey((int) parts.charAt(1))) {
            return ACCENTS.get((int) parts.charAt(1)) + "{" + parts.charAt(0) + "}";
        }
        return symbol(c).map(math -> "$" + math + "${}").orElseGet(() -> String.format(Locale.ROOT, "{[}U+%04X{]}", c));
    }

    private static Optional<String> symbol(int c) {
        if (SUBSCRIPTS.indexOf(c) >= 0) {
            return Optional.of("{}_{" + SUBSCRIPTS.indexOf(c) + "}");
        }
        if (SUPERSCRIPTS.indexOf(c) >= 0) {
            return Optional.of("{}^{" + SUPERSCRIPTS.indexOf(c) + "}");
        }
        return Optional.ofNullable(c == '−' ? "-" : c == '′' ? "{}'" : SYMBOLS.get(c));
    }

    /** For math mode, with each variable in the macro for its role, which {@link #preamble} defines. */
    static String math(MathText text, Locality locality) {
        StringBuilder out = new StringBuilder();
        for (MathText.Span span : text.spans()) {
            if (span.variable() != null) {
                out.append(macro(locality.role(span.variable())))
                        .append('{')
                        .append(name(span.text()))
                        .append('}');
            } else {
                PIECE.matcher(span.text()).results().forEach(piece -> out.append(piece(piece.group())));
            }
        }
        // Empty text would give $$, which starts a displayed formula.
        return out.isEmpty() ? "{}" : out.toString();
    }

    private static String macro(Locality.Role role) {
        return switch (role) {
            case A_LOCAL -> "\\localA";
            case SHARED -> "\\shared";
            case B_LOCAL -> "\\localB";
            case AUXILIARY -> "\\auxiliary";
        };
    }

    private static String piece(String piece) {
        int c = piece.codePointAt(0);
        if (SUBSCRIPTS.indexOf(c) >= 0) {
            return "{}_{" + digits(piece) + "}";
        }
        if (piece.matches("[0-9A-Za-z +=()/,.:<>\\[\\]]")) {
            return piece;
        }
        if (piece.matches("[{}]")) {
            return "\\" + piece;
        }
        return symbol(c)
                .map(math -> math.matches("\\\\[a-zA-Z]+") ? math + " " : math)
                .orElseGet(() -> "\\mbox{" + text(piece) + "}");
    }

    private static String name(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return "";
        }
        String stem = parts.group(1);
        boolean letter = stem.matches("[A-Za-z]")
                || (stem.length() == 1
                        && Character.isLetter(stem.charAt(0))
                        && SYMBOLS.containsKey(stem.codePointAt(0)));
        return (letter ? piece(stem) : "\\mbox{\\itshape " + text(stem) + "}")
                + (parts.group(2).isEmpty() ? "" : "_{" + digits(parts.group(2)) + "}")
                + "'".repeat(parts.group(3).length());
    }

    private static String digits(String subscripts) {
        return subscripts
                .chars()
                .mapToObj(c -> Integer.toString(SUBSCRIPTS.indexOf(c)))
                .collect(Collectors.joining());
    }

    /** For text mode: words with formulas among them. */
    static String prose(MathText text, Locality locality) {
        return text.spans().stream()
                .map(span -> span.variable() == null
                        ? text(span.text())
                        : "$" + math(new MathText(List.of(span)), locality) + "${}")
                .collect(Collectors.joining());
    }

    /** The step after the proof as a paragraph, if there is one and the document goes that far. */
    static String lastStep(ExportedProof proof) {
        return proof.lastStep()
                .filter(any -> proof.step().orElse(proof.size()) >= proof.size() - 1)
                .map(last -> last.lines().stream()
                        .map(line -> line.isDisplayed()
                                ? "$" + math(line.text(), proof.locality()) + "$."
                                : prose(line.text(), proof.locality()))
                        .collect(Collectors.joining(
                                " ",
                                "\\textbf{(" + (proof.size() + 1) + ") "
                                        + text(last.title().toString()) + ".} ",
                                "\n\n")))
                .orElse("");
    }

    /** The title, the pair, the answer, and what the auxiliary variables stand for. */
    static String heading(ExportedProof proof) {
        StringBuilder out = new StringBuilder();
        if (!proof.title().isBlank()) {
            out.append("{\\Large\\bfseries ").append(text(proof.title())).append("\\par}\n");
        }
        proof.note().lines().forEach(line -> out.append(text(line)).append("\n\n"));
        for (Side side : Side.values()) {
            out.append("$" + side + "$: $" + math(proof.side(side), proof.locality()) + "$\n\n");
        }
        out.append(text(proof.verdict()) + " $" + math(proof.result(), proof.locality()) + "$\n\n");
        proof.auxiliaries().forEach(line -> out.append("$" + math(line, proof.locality()) + "$\n\n"));
        return out.toString();
    }

    /** The user's notes on steps, whose numbers follow the prefix. */
    static String notes(ExportedProof proof, String prefix) {
        return proof.notes().entrySet().stream()
                .map(note -> "\\textit{Note on step (" + prefix + (note.getKey() + 1) + "):} " + text(note.getValue())
                        + "\n\n")
                .collect(Collectors.joining());
    }

    static String colour(Ink ink) {
        return "ink" + ink.name();
    }

    /** Everything up to and including the start of the document. */
    static String preamble(String packages, String paper, Palette palette) {
        StringBuilder out = new StringBuilder("\\documentclass{article}\n\\usepackage[" + paper + "]{geometry}\n");
        out.append("\\usepackage{amsmath,amssymb,graphicx,xcolor,")
                .append(packages)
                .append("}\n");
        for (Ink ink : Ink.values()) {
            out.append(String.format(Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", colour(ink), palette.rgb(ink)));
        }
        for (Locality.Role role : Locality.Role.values()) {
            String cue = role == Locality.Role.SHARED
                    ? "\\boldsymbol{#1}"
                    : role == Locality.Role.B_LOCAL ? "\\underline{#1}" : "#1";
            out.append("\\newcommand{" + macro(role) + "}[1]{{\\color{" + colour(Ink.of(role)) + "}" + cue + "}}\n");
        }
        return out + "\\setlength{\\parindent}{0pt}\n\\pagestyle{empty}\n\\begin{document}\n"
                + "\\pagecolor{inkBACKGROUND}\\color{inkTEXT}\n";
    }
}
