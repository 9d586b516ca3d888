package splinterview.explain.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.OptionalInt;
import splinterview.engine.Solution;
import splinterview.explain.exploration.AtomicFile;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Palette;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;

/** What to export. It is immutable: each choice gives a copy. */
public final class Export {
    /** What a picture or a LaTeX document shows. */
    public enum View {
        PROOF,
        GEOMETRY
    }

    private final Exploration exploration;
    private final Solution solution;
    private final View view;
    private final OptionalInt lemma;
    private final OptionalInt step;
    private final int picture;
    private final Palette palette;

    /** The whole proof, in the light theme. The exploration gives the title, the notes and the folds. */
    public Export(Exploration exploration, Solution solution) {
        this(exploration, solution, View.PROOF, OptionalInt.empty(), OptionalInt.empty(), 1, Palette.LIGHT);
    }

    private Export(
            Exploration exploration,
            Solution solution,
            View view,
            OptionalInt lemma,
            OptionalInt step,
            int picture,
            Palette palette) {
        this.exploration = exploration;
        this.solution = solution;
        this.view = view;
        this.lemma = lemma;
        this.step = step;
        this.picture = picture;
        this.palette = palette;
    }

    public Export view(View other) {
        return new Export(exploration, solution, other, lemma, step, picture, palette);
    }

    /** The arithmetic proof of the lemma at this step of a resolution proof, counted from 1, in place of that proof. */
    public Export lemma(int number) {
        return new Export(exploration, solution, view, OptionalInt.of(number), step, picture, palette);
    }

    /** The step, counted from 1, whose geometry is drawn, up to which the proof is, or at which the page opens. */
    public Export step(int number) {
        return new Export(exploration, solution, view, lemma, OptionalInt.of(number), picture, palette);
    }

    /** Which of the step's pictures, counted from 1. A projection has two: Variables, and Bounds. */
    public Export picture(int number) {
        return new Export(exploration, solution, view, lemma, step, number, palette);
    }

    public Export palette(Palette other) {
        return new Export(exploration, solution, view, lemma, step, picture, other);
    }

    /**
     * Writes the file whole or not at all, in the format that its extension names. Throws {@link Unexportable} if
     * that cannot show what is asked for, and {@link LimitReached} if the budget runs out.
     */
    public void write(Path file, Budget budget) throws IOException {
        AtomicFile.write(file, bytes(Format.of(file), budget));
    }

    byte[] bytes(Format format, Budget budget) {
        if (view == View.GEOMETRY && !format.hasViews() && format != Format.HTML) {
            throw new Unexportable(
                    "a ." + format.extension() + " file cannot hold the geometry; use .svg, .png, .tex or .html");
        }
        return DeepStack.call(() -> {
            Subject subject = Subject.of(exploration, solution, lemma, step, budget);
            return switch (format) {
                case PNG -> Png.of(figure(subject, false), palette, budget);
                case SVG -> utf8(Svg.document(figure(subject, true), subject.title(), palette, budget));
                case LATEX ->
                    utf8(
                            view == View.PROOF
                                    ? Bussproofs.document(subject, palette)
                                    : Tikz.document(figure(subject, true), palette));
                case HTML -> utf8(Html.page(subject, palette));
                case DOT -> utf8(Graphs.dot(subject, palette));
                case GRAPHML -> utf8(Graphs.graphMl(subject));
                case JSON -> utf8(Data.json(subject));
                case SMTLIB -> utf8(Data.smtLib(subject));
            };
        });
    }

    private Figure figure(Subject subject, boolean scalable) {
        return view == View.PROOF ? Posters.proof(subject, scalable) : Posters.geometry(subject, picture);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
