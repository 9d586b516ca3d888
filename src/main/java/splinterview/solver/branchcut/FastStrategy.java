package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;
import splinterview.proof.Refutation;
import splinterview.search.Verdict;
import splinterview.solver.simplex.FarkasReplay;
import splinterview.solver.simplex.Simplex;

/** The {@code fast} strategy, a {@link splinterview.search.Procedure}. Each stage costs more than the one before. */
public final class FastStrategy {
    /** Above this many variables, reducing a lattice costs more than trying without. */
    private static final int SMALL = 12;

    /** With more facts, presolving comes before the first call of the simplex. */
    private static final int FEW_FACTS = 150;

    private static final long FIRST_SLICE = 20_000;

    private final List<Fact> facts;
    private final List<Variable> variables;
    private final Locality locality;
    private final Simplex<Fact> simplex;

    private FastStrategy(List<Fact> facts, Locality locality) {
        this.facts = facts;
        SortedSet<Variable> all = new TreeSet<>();
        for (Fact fact : facts) {
            Terms.addVariables(fact.term(), all);
        }
        this.variables = List.copyOf(all);
        this.locality = locality;
        this.simplex = relaxation();
    }

    public static Verdict decide(Conjunction conjunction, Budget budget) {
        List<Fact> facts =
                normal(conjunction.hypotheses().stream().map(Fact::hypothesis).toList(), budget);
        Locality locality = conjunction.locality();
        Optional<Verdict> early =
                facts.size() <= FEW_FACTS ? new FastStrategy(facts, locality).overRationals(budget) : Optional.empty();
        return early.orElseGet(() -> afterPresolve(facts, locality, budget));
    }

    private static List<Fact> normal(List<Fact> facts, Budget budget) {
        List<Fact> normal = new ArrayList<>(facts.size());
        for (Fact fact : facts) {
            budget.tick(LongNumbers.ticks(fact.term()));
            normal.add(fact.tightened().scaled());
        }
        return normal;
    }

    private static Verdict afterPresolve(List<Fact> facts, Locality locality, Budget budget) {
        EqualityElimination elimination = new EqualityElimination(facts, locality, budget);
        FourierMotzkin fourierMotzkin = new FourierMotzkin(normal(elimination.facts(), budget), locality, budget);
        Verdict verdict = new FastStrategy(fourierMotzkin.facts(), locality).overIntegers(budget);
        if (verdict instanceof Verdict.Satisfied satisfied) {
            Map<Variable, BigInteger> values = new HashMap<>(satisfied.model().values());
            fourierMotzkin.extend(values);
            elimination.extend(values);
            return new Verdict.Satisfied(new Model(values));
        }
        return verdict;
    }

    private Simplex<Fact> relaxation() {
        Simplex<Fact> relaxation = new Simplex<>();
        facts.stream().filter(fact -> !fact.term().isConstant()).forEach(fact -> relaxation.assume(fact.shown(), fact));
        return relaxation;
    }

    /** A verdict, if there is no rational solution or the first one found is integral. */
    private Optional<Verdict> overRationals(Budget budget) {
        Optional<Fact> contradiction = facts.stream()
                .filter(fact -> fact.shown().isContradiction())
                .findFirst()
                .or(() -> simplex.check(budget).map(farkas -> FarkasReplay.replay(farkas, budget)));
        if (contradiction.isPresent()) {
            return Optional.of(new Verdict.Refuted(new Refutation.Close(contradiction.get())));
        }
        LatticeBasis standard = LatticeBasis.standard(variables);
        return standard.directions().stream().allMatch(x -> simplex.value(x).isInteger())
                ? Optional.of(new Verdict.Satisfied(standard.round(simplex)))
                : Optional.empty();
    }

    private Verdict overIntegers(Budget budget) {
        return Diophantine.refute(facts, locality, budget)
                .or(() -> overRationals(budget))
                .or(() -> cube(LatticeBasis.standard(variables), budget))
                .orElseGet(() -> variables.size() <= SMALL
                        ? inReducedBasis(simplex, budget)
                        : afterMixing(budget).orElseGet(() -> portfolio(budget)));
    }

    /** A refutation, if eliminating shared variables too and tightening what is left gives a rational conflict. */
    private Optional<Verdict> afterMixing(Budget budget) {
        List<Fact> mixed = new EqualityElimination(facts, new Locality(Set.of(), Set.of()), budget).facts();
        return mixed.size() == facts.size()
                ? Optional.empty()
                : new FastStrategy(normal(mixed, budget), locality)
                        .overRationals(budget)
                        .filter(Verdict.Refuted.class::isInstance);
    }

    private Optional<Verdict> cube(LatticeBasis basis, Budget budget) {
        return basis.cube(facts, 0, simplex, budget).map(Verdict.Satisfied::new);
    }

    /** Alternates plain branch and bound with branch and cut in an LLL-reduced basis, on growing budgets. */
    private Verdict portfolio(Budget budget) {
        for (long ticks = FIRST_SLICE; ; ticks *= 4) {
            long slice = ticks;
            Optional<Verdict> verdict = budget.attempt(
                            slice,
                            part -> new BranchAndCut(
                                            facts, LatticeBasis.standard(variables), relaxation(), locality, part)
                                    .branchAndBound())
                    .or(() -> budget.attempt(8 * slice, part -> inReducedBasis(relaxation(), part)));
            if (verdict.isPresent()) {
                return verdict.get();
            }
        }
    }

    private Verdict inReducedBasis(Simplex<Fact> relaxation, Budget budget) {
        LatticeBasis basis = FlatDirections.basis(facts, variables, relaxation, budget);
        return cube(basis, budget)
                .orElseGet(() -> new BranchAndCut(facts, basis, relaxation, locality, budget).branchAndCut());
    }
}
