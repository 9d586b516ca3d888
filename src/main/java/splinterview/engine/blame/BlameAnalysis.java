package splinterview.engine.blame;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.SolvedQuery;
import splinterview.engine.SolvedQuery.Assumption;
import splinterview.engine.blame.AtomBlame.Claim;
import splinterview.engine.guide.GuidedQuery;
import splinterview.engine.guide.QueryConjunct;
import splinterview.interpolation.simplify.BooleanImplicant;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;

/**
 * Says where the atoms of a query's interpolants come from. It keeps the proofs that it has built, so one instance
 * should serve many atoms. Any thread may use it; the methods throw {@code LimitReached} when the budget is spent.
 */
public final class BlameAnalysis {
    private static final int MOST_KEPT_PROOFS = 64;
    private static final long TICKS_FOR_A_CASE = 500_000;

    private final Query query;
    private final Settings settings;
    private final Optional<GuidedQuery> guided;
    private final BiFunction<Integer, Budget, Solution> solutions;
    private final IntFunction<List<Assumption>> assumptions;
    private final Map<Integer, ProofSources> built = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable InputIndex input;

    private BlameAnalysis(
            Query query,
            Settings settings,
            Optional<GuidedQuery> guided,
            BiFunction<Integer, Budget, Solution> solutions,
            IntFunction<List<Assumption>> assumptions) {
        this.query = query;
        this.settings = settings;
        this.guided = guided;
        this.solutions = solutions;
        this.assumptions = assumptions;
    }

    /** For the solution of a pair, whose one cut is 0. */
    public static BlameAnalysis of(Solution pair) {
        return new BlameAnalysis(
                Query.of(pair.run().problem()),
                pair.settings(),
                Optional.empty(),
                (cut, budget) -> pair,
                cut -> List.of());
    }

    public static BlameAnalysis of(SolvedQuery solved) {
        return new BlameAnalysis(
                solved.query(), solved.settings(), Optional.empty(), solved::solution, solved::assumptions);
    }

    /** For a query that was solved as a guide transformed it. Atoms and conjuncts are those of the original. */
    public static BlameAnalysis of(Query original, GuidedQuery guided, SolvedQuery solved) {
        return new BlameAnalysis(
                original, solved.settings(), Optional.of(guided), solved::solution, solved::assumptions);
    }

    /** With this solution at one cut, so that the steps there are the very objects of a proof on screen. */
    public BlameAnalysis showing(int shownCut, Solution shown) {
        return new BlameAnalysis(
                query,
                settings,
                guided,
                (cut, budget) -> cut == shownCut ? shown : solutions.apply(cut, budget),
                assumptions);
    }

    /** The solution that the steps of this cut's next blame will refer to. */
    public synchronized Solution solution(int cut, Budget budget) {
        return DeepStack.call(() -> proof(cut, budget).solution());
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
            input = new InputIndex(query, guided.map(GuidedQuery::ignored).orElse(Set.of()), budget);
        }
        Proofs proofs = new Proofs();
        Side usual = isGoalInB(cut) && !atom.equals(Formula.TRUE) ? Side.A : usualSide(atom);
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
        List<QueryConjunct> conjuncts = input.sorted(found.conjuncts());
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
    private Side usualSide(Formula atom) {
        InterpolationSystem system = settings.system();
        boolean fromB = atom instanceof Formula.Truth truth
                ? truth.value()
                : system == InterpolationSystem.DUAL || system == InterpolationSystem.WEAKEST;
        return fromB ? Side.B : Side.A;
    }

    private record Supported(Claim claim, Collection<QueryConjunct> conjuncts, List<Formula> literals) {}

    /** The strongest claim that the prover confirms, with the conjuncts of the proof wherever they suffice. */
    private static Supported find(InputIndex input, int cut, Side side, Formula goal, ProofWalk walk, Budget budget) {
        List<QueryConjunct> used = input.sorted(walk.conjuncts());
        List<QueryConjunct> all = input.in(input.parts(cut, side));
        Optional<Supported> implied = ImplyingCores.implying(used, QueryConjunct::formula, goal, budget)
                .or(() -> ImplyingCores.implying(all, QueryConjunct::formula, goal, budget))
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
    private static Optional<Supported> anyCase(List<QueryConjunct> conjuncts, Formula goal, Budget budget) {
        Formula whole =
                Formula.and(conjuncts.stream().map(QueryConjunct::formula).toList());
        return model(Formula.and(whole, goal), budget).flatMap(model -> {
            Map<Formula, QueryConjunct> holding = new LinkedHashMap<>();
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

    private static List<QueryConjunct> mentioning(List<QueryConjunct> conjuncts, Formula goal) {
        Set<Variable> variables = Variables.of(goal);
        return conjuncts.stream()
                .filter(conjunct -> !Collections.disjoint(variables, Variables.of(conjunct.formula())))
                .toList();
    }

    private final class Proofs implements ProofWalk.Proofs {
        private final Map<Integer, List<Assumption>> restored = new HashMap<>();

        @Override
        public ProofSources sources(int cut, Budget budget) {
            return proof(cut, budget);
        }

        @Override
        public List<Assumption> assumptions(int cut, Budget budget) {
            return restored.computeIfAbsent(
                    cut,
                    key -> assumptions.apply(cut).stream()
                            .map(given -> new Assumption(
                                    given.cut(), given.side(), restore(given.formula(), budget), given.negated()))
                            .toList());
        }
    }

    private ProofSources proof(int cut, Budget budget) {
        ProofSources sources = built.get(cut);
        if (sources == null) {
            Solution solution = solutions.apply(cut, budget);
            budget.check();
            sources = new ProofSources(solution, this::restore, isGoalInB(cut), budget);
            built.put(cut, sources);
            if (built.size() > MOST_KEPT_PROOFS) {
                built.remove(built.keySet().iterator().next());
            }
        }
        return sources;
    }

    private boolean isGoalInB(int cut) {
        return assumptions.apply(cut).stream().anyMatch(assumed -> assumed.cut() == cut);
    }

    private Formula restore(Formula formula, Budget budget) {
        return guided.map(guide -> guide.restore(formula, budget)).orElse(formula);
    }
}
