package splinterview.explain.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.explain.exploration.AtomicFile;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Palette;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;

/** What to export. It is immutable: each choice gives a copy. */
public final class Export {
    /** What the file shows. */
    public enum View {
        PROOF,
        GEOMETRY,
        /** The parts of a query, with the interpolants between them. */
        CUTS,
        /** The rounds of a loop; in a picture, the current one. */
        ROUNDS;

        /** Whether a file of this format can show it. */
        public boolean fits(Format format) {
            return switch (this) {
                case PROOF -> true;
                case GEOMETRY -> format.hasViews() || format == Format.HTML;
                case CUTS, ROUNDS -> format != Format.DOT && format != Format.GRAPHML;
            };
        }
    }

    private final SolvedExploration solved;
    private final Exploration exploration;

    // A choice sets these on a copy before anyone else sees it.
    private View view = View.PROOF;
    private OptionalInt lemma = OptionalInt.empty();
    private OptionalInt step = OptionalInt.empty();
    private Detail detail = Detail.RULES;
    private int picture = 1;
    private Palette palette = Palette.LIGHT;

    /** Every rule of the proof, in the light theme. The exploration gives the title, the notes and the folds. */
    public Export(Exploration exploration, SolvedExploration solved) {
        this.exploration = exploration;
        this.solved = solved;
    }

    private Export with(Consumer<Export> choice) {
        Export copy = new Export(exploration, solved);
        copy.view = view;
        copy.lemma = lemma;
        copy.step = step;
        copy.detail = detail;
        copy.picture = picture;
        copy.palette = palette;
        choice.accept(copy);
        return copy;
    }

    public Export view(View other) {
        return with(copy -> copy.view = other);
    }

    /** The arithmetic proof of the lemma at this step of a resolution proof, counted from 1, in place of that proof. */
    public Export lemma(int number) {
        return with(copy -> copy.lemma = OptionalInt.of(number));
    }

    /** The step, counted from 1, whose geometry is drawn, up to which the proof is, or at which the page opens. */
    public Export step(int number) {
        return with(copy -> copy.step = OptionalInt.of(number));
    }

    /** How much one step of the proof is. Steps keep the numbers of their rules. */
    public Export detail(Detail level) {
        return with(copy -> copy.detail = level);
    }

    /** Which of the step's pictures, counted from 1. A projection has two: Variables, and Bounds. */
    public Export picture(int number) {
        return with(copy -> copy.picture = number);
    }

    public Export palette(Palette other) {
        return with(copy -> copy.palette = other);
    }

    /**
     * Writes the file whole or not at all, in the format that its extension names. Throws {@link Unexportable} if
     * that cannot show what is asked for, and {@link LimitReached} if the budget runs out.
     */
    public void write(Path file, Budget budget) throws IOException {
        AtomicFile.write(file, bytes(Format.of(file), budget));
    }

    byte[] bytes(Format format, Budget budget) {
        if (!view.fits(format)) {
            throw new Unexportable("a ." + format.extension() + " file cannot hold the "
                    + view.name().toLowerCase(Locale.ROOT) + "; use "
                    + Stream.of(Format.values())
                            .filter(view::fits)
                            .map(other -> "." + other.extension())
                            .collect(Collectors.joining(", ")));
        }
        if (view == View.CUTS || view == View.ROUNDS) {
            return DeepStack.call(() -> sequence(format, budget));
        }
        return DeepStack.call(() -> {
            SolutionSteps steps = SolutionSteps.of(solved.solution());
            ExportedProof proof = ExportedProof.of(exploration, steps, lemma, step, detail, budget);
            return switch (format) {
                case PNG -> Png.of(figure(proof, false), palette, budget);
                case SVG -> utf8(Svg.document(figure(proof, true), proof.title(), palette, budget));
                case LATEX -> utf8(latex(proof));
                case HTML -> utf8(HtmlPage.page(proof, palette));
                case DOT -> utf8(Dot.document(proof, palette));
                case GRAPHML -> utf8(GraphMl.document(proof));
                case JSON -> utf8(DataFormats.json(proof));
                case SMTLIB -> utf8(DataFormats.smtLib(proof));
            };
        });
    }

    private byte[] sequence(Format format, Budget budget) {
        SequenceExport sequence = new SequenceExport(exploration, solved, view == View.ROUNDS, budget);
        return switch (format) {
            case PNG -> Png.of(sequence.figure(), palette, budget);
            case LATEX -> utf8(Tikz.document(sequence.figure(), palette));
            case HTML -> utf8(sequence.html(palette));
            case JSON -> utf8(sequence.json());
            case SMTLIB -> utf8(sequence.smtLib());
            default -> utf8(Svg.document(sequence.figure(), exploration.title(), palette, budget));
        };
    }

    private String latex(ExportedProof proof) {
        if (view != View.PROOF) {
            return Tikz.document(figure(proof, true), palette);
        }
        return detail == Detail.OUTLINE ? TexOutline.document(proof, palette) : Bussproofs.document(proof, palette);
    }

    private Figure figure(ExportedProof proof, boolean scalable) {
        return view == View.PROOF ? CaptionedFigures.proof(proof, scalable) : CaptionedFigures.geometry(proof, picture);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
