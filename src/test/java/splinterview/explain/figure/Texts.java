package splinterview.explain.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the words of a drawing, for tests. */
public final class Texts {
    private Texts() {}

    public static Stream<Shape> flat(List<Shape> shapes) {
        return shapes.stream()
                .flatMap(shape -> shape instanceof Shape.Faded faded ? flat(faded.shapes()) : Stream.of(shape));
    }

    public static List<Shape.Text> in(List<Shape> shapes) {
        return flat(shapes)
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast)
                .toList();
    }

    public static List<String> of(Drawing drawing) {
        return in(drawing.within(drawing.bounds())).stream()
                .map(text -> text.text().plain())
                .toList();
    }

    /** Each pair of texts that cover each other by more than a pixel. */
    public static List<String> overlapping(List<Shape> shapes) {
        List<Shape.Text> texts = in(shapes).stream()
                .filter(text -> !text.text().plain().isBlank())
                .toList();
        List<Rect> rects = texts.stream().map(text -> text.bounds().grown(-0.5)).toList();
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < rects.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (rects.get(i).intersects(rects.get(j))) {
                    pairs.add(texts.get(i).text().plain() + " | "
                            + texts.get(j).text().plain());
                }
            }
        }
        return pairs;
    }
}
