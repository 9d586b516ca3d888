package splinterview.ui.strength;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.explain.comparison.Comparison;
import splinterview.explain.comparison.Diagram;
import splinterview.explain.comparison.Entry;
import splinterview.explain.comparison.Group;

/**
 * Up to two chosen interpolants. They are held by name, so that they stay chosen while the problem is edited.
 *
 * @param automatic whether the user has yet to choose
 */
record Choice(List<String> names, boolean automatic) {
    static final Choice AUTOMATIC = new Choice(List.of(), true);

    static Choice of(List<Entry> entries) {
        return new Choice(entries.stream().map(Entry::name).toList(), false);
    }

    /** Left to itself: the answer, and the nearest that differs from it, weaker if there is one. */
    List<Entry> in(Comparison comparison, String answer) {
        List<Entry> named =
                names.stream().flatMap(name -> comparison.entry(name).stream()).toList();
        if (!automatic && named.size() == names.size()) {
            return named;
        }
        Optional<Entry> first =
                comparison.entry(answer).or(() -> comparison.entries().stream().findFirst());
        return Stream.of(first, first.flatMap(entry -> neighbour(comparison.diagram(), comparison.group(entry))))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Entry> neighbour(Diagram diagram, Group group) {
        return Stream.of(
                        diagram.arrows().stream()
                                .filter(arrow -> arrow.stronger().equals(group))
                                .map(Diagram.Arrow::weaker),
                        diagram.arrows().stream()
                                .filter(arrow -> arrow.weaker().equals(group))
                                .map(Diagram.Arrow::stronger),
                        diagram.groups().stream().filter(other -> !other.equals(group)))
                .flatMap(groups -> groups)
                .findFirst()
                .map(Group::shortest);
    }

    /** A click on a group: a chosen one is let go, and any other becomes the second. */
    static Choice toggling(List<Entry> chosen, Group group, String answer) {
        List<Entry> kept = new ArrayList<>(chosen);
        if (kept.removeIf(group.entries()::contains)) {
            return of(kept);
        }
        Entry entry = group.entries().stream()
                .filter(member -> member.name().equals(answer))
                .findFirst()
                .orElseGet(group::shortest);
        return of(Stream.concat(kept.stream().limit(1), Stream.of(entry)).toList());
    }

    /** When the answer changes its name, as the slack moves, the choice goes with it. */
    Choice following(String before, String now) {
        return names.contains(now)
                ? this
                : new Choice(
                        names.stream()
                                .map(name -> name.equals(before) ? now : name)
                                .toList(),
                        automatic);
    }
}
