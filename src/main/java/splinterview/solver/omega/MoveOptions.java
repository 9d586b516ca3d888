package splinterview.solver.omega;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.search.Step;

/** The moves open on one system, and the search's own preference among them. */
final class MoveOptions {
    /** The most splinters of one Splin; its rest branch covers the remainder. */
    private static final int MOST_SPLINTERS = 1_000_000;

    private final List<Fact> system;
    private final boolean hasEquality;
    private final SortedMap<Variable, VariableBounds> bounds;

    MoveOptions(List<Fact> system) {
        this.system = system;
        this.hasEquality = smallestEquality() >= 0;
        this.bounds = VariableBounds.all(hasEquality ? List.of() : system);
    }

    List<Option> all() {
        if (hasEquality) {
            return equalities().mapToObj(this::pivot).toList();
        }
        List<Option> all = new ArrayList<>(projections());
        bounds.values()
                .forEach(x -> Stream.concat(x.lower().stream(), x.upper().stream())
                        .filter(bound -> x.splinters(bound).signum() > 0)
                        .forEach(bound -> all.add(splinter(x, bound))));
        all.addAll(bands());
        return all;
    }

    /** The option that a user's move stands for, if it can be made here. Splin is valid for any bound and any s. */
    Optional<Option> resolve(Move move) {
        Optional<Option> listed =
                all().stream().filter(option -> option.move().equals(move)).findFirst();
        if (listed.isEmpty()
                && move instanceof Move.Splinter split
                && split.bound() >= 0
                && split.bound() < system.size()
                && !system.get(split.bound()).isEquality()
                && split.s() >= 0) {
            return Optional.of(splinter(split.bound(), BigInteger.valueOf(split.s() + 1L), Optional.empty()));
        }
        return listed;
    }

    /**
     * The equality with the smallest coefficient; else the next variable of the order; else the cheapest projection,
     * exact if possible. Two bounds that make an equality are taken before an inexact projection.
     */
    Option preferred(List<String> order) {
        if (hasEquality) {
            return pivot(smallestEquality());
        }
        Option best = null;
        for (Option projection : projections()) {
            best = best == null || compare(projection, best, order) < 0 ? projection : best;
        }
        Option projection = Objects.requireNonNull(best);
        Optional<Option> band = projection.exact() ? Optional.empty() : narrowestBand();
        return band.isPresent() && Integers.isUnit(band.get().splinters()) ? band.get() : projection;
    }

    /** The index of the first equality with the smallest coefficient, or −1. */
    private int smallestEquality() {
        int best = -1;
        BigInteger least = null;
        for (int i = 0; i < system.size(); i++) {
            BigInteger size = system.get(i).isEquality()
                    ? smallestCoefficient(system.get(i).term())
                    : null;
            if (size != null && (least == null || size.compareTo(least) < 0)) {
                best = i;
                least = size;
            }
        }
        return best;
    }

    private static int compare(Option first, Option second, List<String> order) {
        int sign = Integer.compare(rank(first, order), rank(second, order));
        sign = sign != 0 ? sign : Boolean.compare(second.exact(), first.exact());
        sign = sign != 0 ? sign : Long.compare(first.facts(), second.facts());
        return sign != 0 ? sign : first.splinters().compareTo(second.splinters());
    }

    private static int rank(Option projection, List<String> order) {
        int rank = order.indexOf(projection.variable().orElseThrow().name());
        return rank < 0 ? order.size() : rank;
    }

    /** After a hole in the real shadow of x: a band, if it has fewer branches than the bounds of x; else those. */
    Option afterHole(Variable variable) {
        VariableBounds x = bounds(variable).orElseThrow();
        List<Fact> side = x.cheaperSide();
        return narrowestBand()
                .filter(band -> band.splinters().compareTo(x.splinters(side)) < 0)
                .orElseGet(() -> next(variable, side).orElseThrow());
    }

    /** A split on the first of these bounds of x that needs one. */
    Optional<Option> next(Variable variable, List<Fact> candidates) {
        return bounds(variable)
                .flatMap(x -> candidates.stream()
                        .filter(bound ->
                                system.contains(bound) && x.splinters(bound).signum() > 0)
                        .findFirst()
                        .map(bound -> splinter(x, bound)));
    }

    Optional<VariableBounds> bounds(Variable variable) {
        return Optional.ofNullable(bounds.get(variable));
    }

    Optional<Option> projection(Variable variable) {
        return bounds(variable).map(x -> projection(x, bounds.headMap(variable).size()));
    }

    Step.Reason reason(Option split) {
        Fact bound = split.fact().orElseThrow();
        Optional<VariableBounds> x = split.variable().flatMap(this::bounds);
        if (x.isPresent()) {
            return new Step.Thin(
                    x.get().variable(), x.get().size(bound), x.get().n(bound));
        }
        Term opposite = bound.term().negate().plus(BigInteger.ONE.subtract(split.splinters()));
        return system.stream()
                .filter(fact -> !fact.isEquality() && fact.term().equals(opposite))
                .findFirst()
                .<Step.Reason>map(Step.Band::new)
                .orElseGet(Step.Chosen::new);
    }

    /** The first variable with the smallest coefficient. */
    static Variable pivotVariable(Term equality) {
        return equality.variable(Terms.smallest(equality));
    }

    private static BigInteger smallestCoefficient(Term term) {
        return term.coefficient(Terms.smallest(term)).abs();
    }

    private IntStream equalities() {
        return IntStream.range(0, system.size()).filter(i -> system.get(i).isEquality());
    }

    private Option pivot(int index) {
        Fact equality = system.get(index);
        Variable x = pivotVariable(equality.term());
        long uses = 0;
        for (Fact fact : system) {
            uses += fact.term().contains(x) ? 1 : 0;
        }
        // A Rename adds the mod-hat equality, and rewrites the pivot too.
        long facts = Integers.isUnit(equality.term().coefficient(x)) ? uses - 1 : uses + 1;
        return new Option(new Move.Pivot(index), Optional.of(x), Optional.of(equality), true, facts, BigInteger.ZERO);
    }

    private List<Option> projections() {
        List<Option> projections = new ArrayList<>();
        for (VariableBounds x : bounds.values()) {
            projections.add(projection(x, projections.size()));
        }
        return projections;
    }

    private static Option projection(VariableBounds x, int index) {
        boolean exact = x.isExact();
        BigInteger splinters = exact ? BigInteger.ZERO : x.splinters(x.cheaperSide());
        return new Option(
                new Move.Project(index), Optional.of(x.variable()), Optional.empty(), exact, x.pairs(), splinters);
    }

    private Option splinter(VariableBounds x, Fact bound) {
        return splinter(system.indexOf(bound), x.splinters(bound), Optional.of(x.variable()));
    }

    private Option splinter(int bound, BigInteger splinters, Optional<Variable> variable) {
        int s = splinters.min(BigInteger.valueOf(MOST_SPLINTERS)).intValueExact() - 1;
        return new Option(
                new Move.Splinter(bound, s), variable, Optional.of(system.get(bound)), true, s + 2L, splinters);
    }

    private Optional<Option> narrowestBand() {
        Option narrowest = null;
        for (Option band : bands()) {
            narrowest = narrowest == null || band.splinters().compareTo(narrowest.splinters()) < 0 ? band : narrowest;
        }
        return Optional.ofNullable(narrowest);
    }

    /** For each pair −w ≤ t ≤ 0, the split of its first bound with s = w. */
    private List<Option> bands() {
        List<Option> bands = new ArrayList<>();
        Map<Term, Integer> earlier = new HashMap<>();
        for (int i = 0; i < system.size(); i++) {
            Term term = system.get(i).term();
            Integer opposite = earlier.get(term.linear().negate());
            if (opposite != null) {
                BigInteger w = term.plus(system.get(opposite).term()).constant().negate();
                bands.add(splinter(opposite, w.add(BigInteger.ONE), Optional.empty()));
            }
            earlier.put(term.linear(), i);
        }
        return bands;
    }
}
