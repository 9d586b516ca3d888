package splinterview.explain.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Equivalent interpolants, in the order in which they were added. */
public record Group(List<Entry> entries) {
    /** The one that stands for them all. */
    public Entry shortest() {
        return entries.stream().min(Comparator.comparingLong(Entry::size)).orElseThrow();
    }

    Group with(Entry entry) {
        return new Group(Stream.concat(entries.stream(), Stream.of(entry)).toList());
    }
}
