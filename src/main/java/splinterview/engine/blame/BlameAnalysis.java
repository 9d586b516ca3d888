package splinterview.engine.blame;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import splinterview.engine.Assumption;
import splinterview.engine.CutPair;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationMethod;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.QueryResult;
import splinterview.engine.blame.AtomBlame.Claim;
import splinterview.interpolation.simplify.BooleanImplicant;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;
import splinterview.syntax.source.Conjunct;

/**
 * Says where the atoms of a query's interpolants come from. It keeps the proofs that it has built, so one instance
 * should serve many atoms. Any thread may use it; the methods throw {@code LimitReached} when the budget is spent.
 */
public final class BlameAnalysis {
    private static final int MOST_KEPT_PROOFS = 64;
    private static final long TICKS_FOR_A_CASE = 500_000;

    private final QueryResult result;
    private final Map<Integer, CutProof> shown = new HashMap<>();

    private final Map<Integer, ProofSources> built = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable InputIndex input;

    /** With the proof of one cut if it is on screen, so that the steps there are the very objects of that proof. */
    public BlameAnalysis(QueryResult result, Optional<CutProof> shown) {
        this.result = result;
        shown.ifPresent(proof -> this.shown.put(proof.result().pair().cut(), proof));
    }

    /** The proof that the steps of this cut's next blame will refer to. */
    public synchronized CutProof proof(int cut, Budget budget) {
        return DeepStack.call(() -> sources(cut, budget).solution());
    }

    /** The blame for each atom of a cut's interpolant. */
    public List<AtomBlame> blameAll(int cut, Formula interpolant, Budget budget) {
        return ProofSources.atoms(interpolant).stream()
                .map(atom -> blame(cut, atom, budget))
                .toList();
    }

    /** The atom has the sign that it has in the interpolant. A range such as 1 ≤ y ≤ 2 may be given as one atom. */
    public synchronized AtomBlame blame(int cut, Formula atom, Budget budget) {
        return DeepStack.call(() -> analyse(cut, atom, budget));
    }

    private AtomBlame analyse(int cut, Formula atom, Budget budget) {
        if (input == null) {
            input = new InputIndex(result.guided(), budget);
        }
        Proofs proofs = new Proofs();
        Side usual = isGoalInB(cut) && !atom.equals(Formula.TRUE) ? Side.A : usualSide(atom, cut, budget);
        AtomBlame blame = analyse(input, proofs, cut, atom, usual, budget);
        List<AtomSource> sources = proofs.sources(cut, budget).sources(atom, budget);
        boolean foreign = !sources.isEmpty() && sources.stream().noneMatch(source -> source.side() == usual);
        return foreign && !isGoalInB(cut) && blame.claim() != Claim.IMPLIED
                ? analyse(input, proofs, cut, atom, usual.other(), budget)
                : blame;
    }

    private static AtomBlame analyse(InputIndex input, Proofs proofs, int cut, Formula atom, Side side, Budget budget) {
        Formula goal = side == Side.A ? atom : Formula.not(atom);
        ProofWalk walk = new ProofWalk(input, proofs, cut, side, goal, budget);
        Supported found = find(input, cut, side, goal, walk, budget);
        List<Conjunct> conjuncts = input.sorted(found.conjuncts());
        Map<Integer, List<AtomSource>> steps = walk.steps();
        Optional<AtomSource> source = steps.getOrDefault(cut, List.of()).stream()
                .filter(place -> place.side() == side)
                .findFirst();
        String sentence = new BlameSentence(atom, side, conjuncts, budget)
                .write(
                        found.claim(),
                        found.claim() == Claim.ONE_CASE ? found.literals() : walk.literals(),
                        source,
                        source.flatMap(first -> proofs.sources(cut, budget).share(first, budget)));
        return new AtomBlame(cut, atom, side, found.claim(), conjuncts, found.literals(), steps, sentence);
    }

    /** The side that the system reads its atoms from. A guard or a shared literal can come from the other one. */
    private Side usualSide(Formula atom, int cut, Budget budget) {
        InterpolationMethod method = sources(cut, budget).solution().method();
        // A formula that a proof only confirms follows from A, whichever system reads that proof.
        InterpolationSystem system =
                method.source() == InterpolationMethod.Source.BOUNDS ? InterpolationSystem.GUARDED : method.system();
        boolean fromB = atom instanceof Formula.Truth truth
                ? truth.value()
                : system == InterpolationSystem.DUAL || system == InterpolationSystem.WEAKEST;
        return fromB ? Side.B : Side.A;
    }

    private record Supported(Claim claim, Collection<Conjunct> conjuncts, List<Formula> literals) {}

    /** The strongest claim that the prover confirms, with the conjuncts of the proof wherever they suffice. */
    private static Supported find(InputIndex input, int cut, Side side, Formula goal, ProofWalk walk, Budget budget) {
        List<Conjunct> used = input.sorted(walk.conjuncts());
        List<Conjunct> all = input.in(input.parts(cut, side));
        Optional<Supported> implied = ImplyingCores.implying(used, Conjunct::formula, goal, budget)
                .or(() -> ImplyingCores.implying(all, Conjunct::formula, goal, budget))
                .map(core -> new Supported(Claim.IMPLIED, core, List.of()));
        return implied.or(() -> oneCase(walk.literals(), goal, budget)
                        .map(literals -> new Supported(Claim.ONE_CASE, used, literals)))
                .or(() -> used.isEmpty() ? anyCase(all, goal, budget) : anyCase(used, goal, budget))
                .orElseGet(() -> used.isEmpty()
                        ? new Supported(Claim.MENTIONED, mentioning(all, goal), List.of())
                        : new Supported(Claim.COMPUTED, used, List.of()));
    }

    /** Literals that contradict each other imply anything, and explain nothing. */
    private static Optional<List<Formula>> oneCase(List<Formula> literals, Formula goal, Budget budget) {
        return ImplyingCores.implying(literals, literal -> literal, goal, budget)
                .filter(core -> model(Formula.and(core), budget).isPresent());
    }

    /** The case of the conjuncts that one of their models with the goal lies in. */
    private static Optional<Supported> anyCase(List<Conjunct> conjuncts, Formula goal, Budget budget) {
        Formula whole = Formula.and(conjuncts.stream().map(Conjunct::formula).toList());
        return model(Formula.and(whole, goal), budget).flatMap(model -> {
            Map<Formula, Conjunct> holding = new LinkedHashMap<>();
            conjuncts.forEach(conjunct -> BooleanImplicant.of(conjunct.formula(), model, budget)
                    .forEach(literal -> holding.putIfAbsent(literal, conjunct)));
            return ImplyingCores.implying(List.copyOf(holding.keySet()), literal -> literal, goal, budget)
                    .map(core -> new Supported(
                            Claim.ONE_CASE, core.stream().map(holding::get).toList(), core));
        });
    }

    private static Optional<Model> model(Formula formula, Budget budget) {
        return budget.attempt(TICKS_FOR_A_CASE, part -> Satisfiability.model(formula, part))
                .flatMap(model -> model);
    }

    private static List<Conjunct> mentioning(List<Conjunct> conjuncts, Formula goal) {
        Set<Variable> variables = Variables.of(goal);
        return conjuncts.stream()
                .filter(conjunct -> !Collections.disjoint(variables, Variables.of(conjunct.formula())))
                .toList();
    }

    private final class Proofs implements ProofWalk.Proofs {
        private final Map<Integer, List<Assumption>> restored = new HashMap<>();

        @Override
        public ProofSources sources(int cut, Budget budget) {
            return BlameAnalysis.this.sources(cut, budget);
        }

        @Override
        public List<Assumption> assumptions(int cut, Budget budget) {
            return restored.computeIfAbsent(
                    cut,
                    key -> pair(cut).assumptions().stream()
                            .filter(given -> given.kind() != Assumption.Kind.GUIDE_TERM)
                            .map(given -> new Assumption(
                                    given.kind(),
                                    given.cut(),
                                    given.side(),
                                    Assertion.of(result.guided().restore(given.formula(), budget))))
                            .toList());
        }
    }

    private ProofSources sources(int cut, Budget budget) {
        ProofSources sources = built.get(cut);
        if (sources == null) {
            CutProof solution = shown.containsKey(cut)
                    ? shown.get(cut)
                    : result.cuts().get(cut).proof(budget);
            budget.check();
            sources = new ProofSources(solution, result.guided()::restore, isGoalInB(cut), budget);
            built.put(cut, sources);
            if (built.size() > MOST_KEPT_PROOFS) {
                built.remove(built.keySet().iterator().next());
            }
        }
        return sources;
    }

    private boolean isGoalInB(int cut) {
        return pair(cut).assumes(Assumption.Kind.NEGATED_CANDIDATE, Side.B);
    }

    private CutPair pair(int cut) {
        return result.cuts().get(cut).pair();
    }
}
