package splinterview.explain.figure;

import java.util.ArrayList;
import java.util.List;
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

    /** Splits the longer side at the middle of the entries' centres; or, where they pile up, their list in two. */
    private static Cell cell(List<Entry> entries) {
        if (entries.size() <= LEAF) {
            return new Cell(Rect.around(entries.stream().map(Entry::bounds)), entries, List.of());
        }
        Rect spread = Rect.around(
                entries.stream().map(entry -> entry.bounds().centre()).toList());
        Point middle = spread.centre();
        List<Entry> low = new ArrayList<>();
        List<Entry> high = new ArrayList<>();
        for (Entry entry : entries) {
            Point centre = entry.bounds().centre();
            boolean isLow = spread.width() > spread.height() ? centre.x() < middle.x() : centre.y() < middle.y();
            (isLow ? low : high).add(entry);
        }
        int half = entries.size() / 2;
        boolean piled = Math.min(low.size(), high.size()) < entries.size() / 20 + 1;
        Cell first = cell(piled ? entries.subList(0, half) : low);
        Cell second = cell(piled ? entries.subList(half, entries.size()) : high);
        return new Cell(first.bounds().union(second.bounds()), List.of(), List.of(first, second));
    }

    /** The items that touch the area, in their given order. */
    public List<T> within(Rect area) {
        IntStream.Builder found = IntStream.builder();
        collect(root, area, found);
        return found.build().sorted().mapToObj(items::get).toList();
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
