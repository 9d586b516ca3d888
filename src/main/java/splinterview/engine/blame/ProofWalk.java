package splinterview.engine.blame;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.engine.Assumption;
import splinterview.engine.blame.AtomIndex.Likeness;
import splinterview.engine.blame.ProofSources.Premise;
import splinterview.interpolation.simplify.NegationNormalForm;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.syntax.source.Conjunct;

/** Follows one atom back through the proofs of the cuts to the input. */
final class ProofWalk {
    /** The proofs of the cuts. */
    interface Proofs {
        ProofSources sources(int cut, Budget budget);

        List<Assumption> assumptions(int cut, Budget budget);
    }

    /** A literal that one side of a cut gives. The first case of each proof is the main one. */
    private record Goal(int cut, Side side, Formula literal, boolean main) {}

    private final InputIndex input;
    private final Proofs proofs;
    private final Budget budget;
    private final Set<Goal> seen = new HashSet<>();
    private final Map<Integer, Set<AtomSource>> steps = new LinkedHashMap<>();
    private final Set<Conjunct> conjuncts = new LinkedHashSet<>();
    private final Set<Formula> literals = new LinkedHashSet<>();

    /** Follows a formula that the side gives: an atom for A, and the negation of one for B. */
    ProofWalk(InputIndex input, Proofs proofs, int cut, Side side, Formula given, Budget budget) {
        this.input = input;
        this.proofs = proofs;
        this.budget = budget;
        NegationNormalForm.literals(given).forEach(literal -> follow(new Goal(cut, side, literal, true)));
    }

    /** The conjuncts that any case uses. */
    Set<Conjunct> conjuncts() {
        return conjuncts;
    }

    /** The literals of the input that the main case uses. */
    List<Formula> literals() {
        return List.copyOf(literals);
    }

    Map<Integer, List<AtomSource>> steps() {
        Map<Integer, List<AtomSource>> lists = new LinkedHashMap<>();
        steps.forEach((cut, sources) -> lists.put(cut, List.copyOf(sources)));
        return Collections.unmodifiableMap(lists);
    }

    private void follow(Goal goal) {
        if (!seen.add(goal)) {
            return;
        }
        ProofSources proof = proofs.sources(goal.cut(), budget);
        Formula atom = goal.side() == Side.A ? goal.literal() : Formula.not(goal.literal());
        List<AtomSource> sources = proof.sources(atom, goal.side(), budget);
        if (sources.isEmpty()) {
            // The side implies the atom, but the proof may have taken it from the other one.
            proof.sources(atom, budget).forEach(source -> record(goal.cut(), source));
        }
        Set<Formula> written = new HashSet<>();
        for (AtomSource source : sources) {
            record(goal.cut(), source);
            // An equality can be made of two bounds, and then the first source of each is needed.
            boolean main = goal.main() && written.add(Simplifier.normal(source.raw(), budget));
            for (Premise premise : proof.premises(source, budget)) {
                follow(goal, premise, main && !premise.alternative());
            }
        }
    }

    private void record(int cut, AtomSource source) {
        steps.computeIfAbsent(cut, key -> new LinkedHashSet<>()).add(source);
    }

    private void follow(Goal goal, Premise premise, boolean main) {
        budget.tick();
        List<Assumption> assumptions = proofs.assumptions(goal.cut(), budget);
        BitSet parts = input.parts(goal.cut(), goal.side());
        assumptions.forEach(assumed -> parts.andNot(input.parts(assumed.cut(), standsFor(assumed))));
        List<Conjunct> found = input.having(premise.literal(), premise.line(), parts, budget);
        List<Goal> earlier =
                premise.line() == 0 ? assumed(premise.literal(), goal.side(), assumptions, main) : List.of();
        if (found.isEmpty() && earlier.isEmpty()) {
            found = input.covering(premise.literal(), premise.line(), parts, budget);
        }
        if (found.isEmpty()) {
            earlier.forEach(this::follow);
        } else {
            conjuncts.addAll(found);
            if (main && ProofSources.isOverInput(premise.literal())) {
                literals.add(premise.literal());
            }
        }
    }

    /** The literal as a goal at each other cut whose interpolant supplies it. */
    private List<Goal> assumed(Formula literal, Side side, List<Assumption> assumptions, boolean main) {
        AtomIndex<Goal> index = new AtomIndex<>();
        for (Assumption assumed : assumptions) {
            if (assumed.side() == side) {
                for (Formula own : NegationNormalForm.literals(assumed.formula())) {
                    index.add(own, new Goal(assumed.cut(), standsFor(assumed), own, main), budget);
                }
            }
        }
        return index.closest(literal, Likeness.SAME_VARIABLES, goal -> true, budget);
    }

    /** The side of its own cut that an assumption takes the place of. */
    private static Side standsFor(Assumption assumed) {
        return assumed.kind() == Assumption.Kind.INTERPOLANT ? Side.A : Side.B;
    }
}
