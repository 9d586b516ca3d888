package splinterview.explain.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;

/** Formulas under implication, with equivalent ones merged. An implication is drawn only if it has been proved. */
public final class Diagram {
    static final Diagram EMPTY = new Diagram(List.of(), Set.of(), Set.of(), List.of());

    private static final long TICKS_PER_IMPLICATION = 1_000_000;

    /** The first group implies the second. */
    public record Arrow(Group stronger, Group weaker) {}

    /** Two positions in {@link #groups}. */
    private record Link(int from, int to) {}

    private final List<Group> groups;
    /** Strict, and closed under transitivity. */
    private final Set<Link> implied;

    private final Set<Link> undecided;
    /** Earlier counter-models, which refute most false implications without a search. */
    private final List<Model> points;

    private Diagram(List<Group> groups, Set<Link> implied, Set<Link> undecided, List<Model> points) {
        this.groups = groups;
        this.implied = implied;
        this.undecided = undecided;
        this.points = points;
    }

    Diagram with(Entry entry, Budget budget) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).entries().stream()
                    .anyMatch(other -> other.formula().equals(entry.formula()))) {
                return merging(i, entry);
            }
        }
        int added = groups.size();
        Diagram next = new Diagram(
                new ArrayList<>(groups), new HashSet<>(implied), new HashSet<>(undecided), new ArrayList<>(points));
        next.groups.add(new Group(List.of(entry)));
        for (int i = 0; i < added; i++) {
            next.decide(new Link(i, added), budget);
            next.decide(new Link(added, i), budget);
            for (int j = 0; j < added; j++) {
                if (next.implies(j, added) && next.implies(added, j)) {
                    return merging(j, entry);
                }
            }
        }
        return next;
    }

    private Diagram merging(int index, Entry entry) {
        List<Group> merged = new ArrayList<>(groups);
        merged.set(index, groups.get(index).with(entry));
        return new Diagram(merged, implied, undecided, points);
    }

    private void decide(Link link, Budget budget) {
        Formula premise = groups.get(link.from()).shortest().formula();
        Formula conclusion = groups.get(link.to()).shortest().formula();
        Formula doubt = Formula.and(premise, Formula.not(conclusion));
        if (implied.contains(link)
                || budget.attempt(
                                TICKS_PER_IMPLICATION,
                                part -> points.stream().anyMatch(point -> point.satisfies(doubt, part)))
                        .orElse(false)) {
            return;
        }
        Evidence evidence = Evidence.of(premise, conclusion, budget.part(TICKS_PER_IMPLICATION));
        evidence.counterModel().ifPresent(points::add);
        if (evidence.status() == Status.UNDECIDED) {
            undecided.add(link);
        } else if (evidence.status() == Status.HOLDS) {
            List<Link> links = allLinks().stream()
                    .filter(other -> implies(other.from(), link.from()) && implies(link.to(), other.to()))
                    .toList();
            implied.addAll(links);
        }
    }

    private boolean implies(int from, int to) {
        return from == to || implied.contains(new Link(from, to));
    }

    private List<Link> allLinks() {
        List<Link> links = new ArrayList<>();
        for (int from = 0; from < groups.size(); from++) {
            for (int to = 0; to < groups.size(); to++) {
                if (from != to) {
                    links.add(new Link(from, to));
                }
            }
        }
        return links;
    }

    /** Each group comes before all that it implies. */
    public List<Group> groups() {
        return groups.stream()
                .sorted(Comparator.comparingInt((Group group) -> level(group)))
                .toList();
    }

    /** The length of the longest chain of stronger groups. */
    public int level(Group group) {
        return level(groups.indexOf(group), new HashMap<>());
    }

    private int level(int index, Map<Integer, Integer> known) {
        Integer level = known.get(index);
        if (level == null) {
            level = 0;
            for (int other = 0; other < groups.size(); other++) {
                if (other != index && implies(other, index)) {
                    level = Math.max(level, level(other, known) + 1);
                }
            }
            known.put(index, level);
        }
        return level;
    }

    /** The implications that do not follow from others. */
    public List<Arrow> arrows() {
        return arrows(link -> implied.contains(link) && !isTransitive(link));
    }

    /** The implications that the prover could neither prove nor refute within its budget. */
    public List<Arrow> undecided() {
        return arrows(link -> undecided.contains(link) && !implied.contains(link));
    }

    private boolean isTransitive(Link link) {
        return IntStream.range(0, groups.size())
                .anyMatch(between -> implied.contains(new Link(link.from(), between))
                        && implied.contains(new Link(between, link.to())));
    }

    private List<Arrow> arrows(Predicate<Link> wanted) {
        return allLinks().stream()
                .filter(wanted)
                .map(link -> new Arrow(groups.get(link.from()), groups.get(link.to())))
                .sorted(Comparator.comparingInt(arrow -> level(arrow.stronger())))
                .toList();
    }

    /** Whether the implication has been proved. */
    public boolean implies(Group premise, Group conclusion) {
        return implies(groups.indexOf(premise), groups.indexOf(conclusion));
    }
}
