package splinterview.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Items found by place, for culling and picking: a binary tree of bounding rectangles. */
public final class RectIndex<T> {
    private static final int LEAF = 8;

    private record Entry(int position, Rect bounds) {}

    private record Cell(Rect bounds, List<Entry> entries, List<Cell> halves) {}

    private final List<T> items;
    private final Cell root;

    public RectIndex(List<T> items, Function<? super T, Rect> bounds) {
        this.items = List.copyOf(items);
        List<Entry> entries = new ArrayList<>();
        items.forEach(item -> entries.add(new Entry(entries.size(), bounds.apply(item))));
        root = cell(entries);
    }

    private static Cell cell(List<Entry> entries) {
        Rect bounds = entries.stream().map(Entry::bounds).reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
        if (entries.size() <= LEAF) {
            return new Cell(bounds, List.copyOf(entries), List.of());
        }
        boolean wide = bounds.width() > bounds.height();
        entries.sort(Comparator.comparingDouble(
                entry -> wide ? entry.bounds().x() : entry.bounds().y()));
        int half = entries.size() / 2;
        return new Cell(
                bounds,
                List.of(),
                List.of(cell(entries.subList(0, half)), cell(entries.subList(half, entries.size()))));
    }

    /** The items that touch the area, in their given order. */
    public List<T> within(Rect area) {
        IntStream.Builder found = IntStream.builder();
        collect(root, area, found);
        return found.build().sorted().mapToObj(items::get).toList();
    }

    /** The last item under the point, which is the one painted on top. */
    public Optional<T> at(Point point) {
        return within(new Rect(point.x(), point.y(), 0, 0)).stream().reduce((below, above) -> above);
    }

    private static void collect(Cell cell, Rect area, IntStream.Builder found) {
        if (cell.bounds().intersects(area)) {
            cell.entries().stream()
                    .filter(entry -> entry.bounds().intersects(area))
                    .forEach(entry -> found.add(entry.position()));
            cell.halves().forEach(half -> collect(half, area, found));
        }
    }
}
