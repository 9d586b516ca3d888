package splinterview.modelcheck.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.modelcheck.system.Assignment;

/** The phases of one location in which a state has been seen. Its states are those of any phase. */
final class PhaseSet {
    private final Domain domain;
    private final Thresholds thresholds;
    private final Map<List<Formula>, Phase> phases = new LinkedHashMap<>();

    PhaseSet(Domain domain, Thresholds thresholds) {
        this.domain = domain;
        this.thresholds = thresholds;
    }

    /** The phase that had to grow to hold the state, if any. */
    Optional<Phase> add(Model state, Budget budget) {
        List<Formula> cube = domain.splits().stream()
                .map(split -> state.satisfies(split, budget) ? split : Formula.not(split))
                .toList();
        Phase phase = phases.get(cube);
        if (phase == null) {
            phase = new Phase(domain, thresholds, cube, state);
            phases.put(cube, phase);
            return Optional.of(phase);
        }
        return phase.add(state, budget) ? Optional.of(phase) : Optional.empty();
    }

    /** The states of the source phase that a step maps into this set. What evidently holds there is left out. */
    Formula preimage(Assignment backward, Phase source, Budget budget) {
        List<Formula> cases = new ArrayList<>();
        for (Phase phase : phases.values()) {
            List<Formula> cube = phase.cube().stream().map(backward::apply).toList();
            if (cube.stream().noneMatch(literal -> source.entails(Formula.not(literal)))) {
                budget.tick(phase.conjuncts().size());
                cases.add(Formula.and(
                        Stream.concat(cube.stream(), phase.conjuncts().stream().map(backward::apply))
                                .filter(conjunct -> !source.entails(conjunct))
                                .toList()));
            }
        }
        return Formula.or(cases);
    }

    /** Facts whose conjunction is this set. A fact of a phase holds under as few of its conditions as will do. */
    List<InductiveFact> facts(Budget budget) {
        List<InductiveFact> facts = new ArrayList<>();
        excludeOtherCubes(List.of(), List.copyOf(phases.values()), facts);
        for (Phase phase : phases.values()) {
            for (InductiveFact fact : phase.facts()) {
                budget.tick(phases.size());
                List<Phase> others = phases.values().stream()
                        .filter(other -> !other.equals(phase) && !other.entails(fact.formula()))
                        .toList();
                facts.add(others.isEmpty() ? fact : conditional(phase.cube(), others, fact.formula()));
            }
        }
        return facts;
    }

    /** Adds a fact that excludes each combination of the splits' truth values in which no state has been seen. */
    private void excludeOtherCubes(List<Formula> prefix, List<Phase> below, List<InductiveFact> facts) {
        if (below.isEmpty()) {
            facts.add(conditional(prefix, List.copyOf(phases.values()), Formula.FALSE));
        } else if (prefix.size() < domain.splits().size()) {
            Formula split = domain.splits().get(prefix.size());
            for (Formula literal : List.of(split, Formula.not(split))) {
                excludeOtherCubes(
                        Stream.concat(prefix.stream(), Stream.of(literal)).toList(),
                        below.stream()
                                .filter(phase -> phase.cube().get(prefix.size()).equals(literal))
                                .toList(),
                        facts);
            }
        }
    }

    /** Literals → conclusion, with literals chosen greedily from the cube until each of the other phases breaks one. */
    private static InductiveFact conditional(List<Formula> cube, List<Phase> others, Formula conclusion) {
        List<Formula> clause = new ArrayList<>();
        List<Phase> left = new ArrayList<>(others);
        while (!left.isEmpty()) {
            int best = IntStream.range(0, cube.size())
                    .boxed()
                    .min(Comparator.comparingLong(i -> left.stream()
                            .filter(phase -> phase.cube().get(i).equals(cube.get(i)))
                            .count()))
                    .orElseThrow();
            left.removeIf(phase -> !phase.cube().get(best).equals(cube.get(best)));
            clause.add(Formula.not(cube.get(best)));
        }
        clause.add(conclusion);
        Formula formula = Formula.or(clause);
        return new InductiveFact(
                formula, formula instanceof Junction ? InductiveFact.Origin.PHASE : InductiveFact.Origin.KEPT);
    }
}
