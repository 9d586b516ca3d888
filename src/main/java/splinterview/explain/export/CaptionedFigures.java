package splinterview.explain.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import splinterview.explain.figure.Drawing;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.figure.proof.ProofTree;
import splinterview.explain.figure.proof.TreeLayout;

/** The proof or a plot as a figure that stands alone, with the title, the notes and the answer around it. */
final class CaptionedFigures {
    static final Plot.Page PAGE = new Plot.Page(640, 480, 15, true);

    private static final double SIZE = 14;
    private static final double MARGIN = 10;
    private static final double LEAST_WIDTH = 480;
    private static final double LONGEST_LINE = 1000;
    private static final int MOST_LINES = 40;

    /** Up to so many steps, a picture that can be magnified opens the families that the window starts out folding. */
    private static final int MOST_UNFOLDED = 2_000;

    private CaptionedFigures() {}

    static Figure proof(ExportedProof proof, boolean scalable) {
        Map<Integer, Boolean> folds = new HashMap<>();
        if (scalable && proof.size() <= MOST_UNFOLDED) {
            IntStream.range(0, proof.size()).forEach(node -> folds.put(node, false));
        }
        folds.putAll(proof.folds());
        int step = proof.step().orElse(-1);
        ProofTree forest = proof.withSteps().tree(false);
        forest = step < 0 ? forest : forest.openedAt(step);
        TreeLayout layout = forest.layout(folds, step < 0 ? step : forest.shownAt(step), proof.budget());
        Drawing tree = step < 0 ? layout.whole() : layout.at(forest.shownAt(step));
        List<RichText> below = new ArrayList<>(List.of(RichText.of(proof.answer(), proof.locality())));
        proof.notes().keySet().forEach(noted -> below.addAll(note(proof, noted)));
        return framed(proof, tree, below);
    }

    static Figure geometry(ExportedProof proof, int picture) {
        int step = proof.step().orElse(proof.size() - 1);
        List<Plot> plots = proof.plots(step);
        if (picture < 1 || picture > plots.size()) {
            throw new Unexportable("there is no picture " + picture + "; this step has "
                    + IntStream.range(0, plots.size())
                            .mapToObj(i -> (i + 1) + " (" + plots.get(i).scene().name() + ")")
                            .collect(Collectors.joining(", ")));
        }
        return framed(proof, plots.get(picture - 1).draw(PAGE, proof.budget()).figure(), note(proof, step));
    }

    private static List<RichText> note(ExportedProof proof, int step) {
        String note = proof.noteAt(step);
        return note.isBlank() ? List.of() : lines("Step " + (step + 1) + ": " + note, Ink.MUTED, Face.REGULAR);
    }

    private static List<RichText> lines(String text, Ink ink, Face face) {
        return text.lines()
                .map(line -> RichText.of(line.replaceAll("\\p{Cntrl}", " "), ink, face))
                .toList();
    }

    private static Figure framed(ExportedProof proof, Drawing drawing, List<RichText> below) {
        Rect inner = drawing.bounds();
        double width = Math.max(LEAST_WIDTH, Math.min(LONGEST_LINE, inner.width())) - 2 * MARGIN;
        List<RichText> above = new ArrayList<>(lines(proof.title(), Ink.TEXT, Face.BOLD));
        above.addAll(lines(proof.note(), Ink.MUTED, Face.REGULAR));
        List<RichText> head = wrapped(above, width);
        List<Shape> words = new ArrayList<>();
        write(head, inner.x() + MARGIN, inner.y() - head.size() * 1.4 * SIZE, words);
        write(wrapped(below, width), inner.x() + MARGIN, inner.bottom(), words);
        Rect all = words.stream().map(line -> line.bounds().grown(MARGIN)).reduce(inner, Rect::union);
        words.addAll(drawing.within(inner));
        return new Figure(all, words);
    }

    private static List<RichText> wrapped(List<RichText> paragraphs, double width) {
        return paragraphs.stream()
                .flatMap(paragraph -> paragraph.wrapped(width, SIZE, MOST_LINES).stream())
                .toList();
    }

    private static void write(List<RichText> lines, double x, double top, List<Shape> shapes) {
        for (int i = 0; i < lines.size(); i++) {
            shapes.add(Shape.Text.starting(x, top + (i + 0.5) * 1.4 * SIZE, lines.get(i), SIZE));
        }
    }
}
