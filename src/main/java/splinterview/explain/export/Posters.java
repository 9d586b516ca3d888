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
import splinterview.explain.figure.proof.TreeLayout;

/** The proof or a plot as a figure that stands alone, with the title, the notes and the answer around it. */
final class Posters {
    static final Plot.Page PAGE = new Plot.Page(640, 480, 15, true);

    private static final double SIZE = 14;
    private static final double MARGIN = 10;
    private static final double LEAST_WIDTH = 480;
    private static final double LONGEST_LINE = 1000;
    private static final int MOST_LINES = 40;

    /** Up to so many steps, a picture that can be magnified opens the families that the window starts out folding. */
    private static final int MOST_UNFOLDED = 2_000;

    private Posters() {}

    static Figure proof(Subject subject, boolean scalable) {
        Map<Integer, Boolean> folds = new HashMap<>();
        if (scalable && subject.size() <= MOST_UNFOLDED) {
            IntStream.range(0, subject.size()).forEach(step -> folds.put(step, false));
        }
        folds.putAll(subject.folds());
        TreeLayout layout =
                subject.withSteps().tree(false).layout(folds, subject.step().orElse(-1), subject.budget());
        Drawing tree = subject.step().isPresent() ? layout.at(subject.step().getAsInt()) : layout.whole();
        List<RichText> below = new ArrayList<>(List.of(RichText.of(subject.answer(), subject.locality())));
        subject.notes().keySet().forEach(step -> below.addAll(note(subject, step)));
        return framed(subject, tree, below);
    }

    static Figure geometry(Subject subject, int picture) {
        int step = subject.step().orElse(subject.size() - 1);
        List<Plot> plots = subject.plots(step);
        if (picture < 1 || picture > plots.size()) {
            throw new Unexportable("there is no picture " + picture + "; this step has "
                    + IntStream.range(0, plots.size())
                            .mapToObj(i -> (i + 1) + " (" + plots.get(i).scene().name() + ")")
                            .collect(Collectors.joining(", ")));
        }
        return framed(
                subject, plots.get(picture - 1).draw(PAGE, subject.budget()).figure(), note(subject, step));
    }

    private static List<RichText> note(Subject subject, int step) {
        String note = subject.noteAt(step);
        return note.isBlank() ? List.of() : lines("Step " + (step + 1) + ": " + note, Ink.MUTED, Face.REGULAR);
    }

    private static List<RichText> lines(String text, Ink ink, Face face) {
        return text.lines()
                .map(line -> RichText.of(line.replaceAll("\\p{Cntrl}", " "), ink, face))
                .toList();
    }

    private static Figure framed(Subject subject, Drawing drawing, List<RichText> below) {
        Rect inner = drawing.bounds();
        double width = Math.max(LEAST_WIDTH, Math.min(LONGEST_LINE, inner.width())) - 2 * MARGIN;
        List<RichText> above = new ArrayList<>(lines(subject.title(), Ink.TEXT, Face.BOLD));
        above.addAll(lines(subject.note(), Ink.MUTED, Face.REGULAR));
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
