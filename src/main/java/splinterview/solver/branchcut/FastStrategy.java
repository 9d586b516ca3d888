package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.search.Verdict;
import splinterview.solver.omega.Omega;
import splinterview.solver.simplex.Simplex;
import splinterview.solver.simplex.Sums;

/** The {@code fast} strategy, a {@link splinterview.search.Procedure}. Each stage costs more than the one before. */
public final class FastStrategy {
    /** Above this many variables, reducing a lattice costs more than trying without. */
    private static final int SMALL = 12;

    /** With more facts, the simplex waits until elimination has shrunk them. */
    private static final int FEW_FACTS = 150;

    private static final long FIRST_TURN = 20_000;

    private final List<Fact> facts;
    private final List<Variable> variables;
    private final Locality locality;
    private final Simplex<Fact> simplex;

    private FastStrategy(List<Fact> facts, Locality locality) {
        this.facts = facts;
        SortedSet<Variable> all = new TreeSet<>();
        for (Fact fact : facts) {
            for (int i = 0; i < fact.term().size(); i++) {
                all.add(fact.term().variable(i));
            }
        }
        this.variables = List.copyOf(all);
        this.locality = locality;
        this.simplex = relaxation();
    }

    public static Verdict decide(Conjunction conjunction, Budget budget) {
        List<Fact> facts =
                normal(conjunction.hypotheses().stream().map(Fact::hypothesis).toList());
        Locality locality = conjunction.locality();
        Optional<Verdict> early =
                facts.size() <= FEW_FACTS ? new FastStrategy(facts, locality).rationally(budget) : Optional.empty();
        return early.orElseGet(() -> eliminating(facts, locality, budget));
    }

    private static List<Fact> normal(List<Fact> facts) {
        return facts.stream().map(fact -> fact.tightened().scaled()).toList();
    }

    private static Verdict eliminating(List<Fact> facts, Locality locality, Budget budget) {
        Substitutions substitutions = new Substitutions(facts, locality, budget);
        Projections projections = new Projections(normal(substitutions.facts()), locality, budget);
        Verdict verdict = new FastStrategy(projections.facts(), locality).integrally(budget);
        if (verdict instanceof Verdict.Satisfied satisfied) {
            Map<Variable, BigInteger> values = new HashMap<>(satisfied.model().values());
            projections.extend(values);
            substitutions.extend(values);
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
    private Optional<Verdict> rationally(Budget budget) {
        Optional<Fact> contradiction = facts.stream()
                .filter(fact -> fact.shown().isContradiction())
                .findFirst()
                .or(() -> simplex.check(budget).map(farkas -> Sums.replay(farkas, budget)));
        if (contradiction.isPresent()) {
            return Optional.of(new Verdict.Refuted(new Refutation.Close(contradiction.get())));
        }
        Basis standard = Basis.standard(variables);
        return standard.directions().stream().allMatch(x -> simplex.value(x).isInteger())
                ? Optional.of(new Verdict.Satisfied(standard.round(simplex)))
                : Optional.empty();
    }

    private Verdict integrally(Budget budget) {
        List<Fact> equalities = facts.stream().filter(Fact::isEquality).toList();
        return Optional.of(Omega.UNATTENDED.decide(equalities, locality, budget))
                .filter(Verdict.Refuted.class::isInstance)
                .or(() -> rationally(budget))
                .or(() -> cube(Basis.standard(variables), budget))
                .orElseGet(() -> variables.size() <= SMALL ? reduced(simplex, budget) : inTurns(budget));
    }

    private Optional<Verdict> cube(Basis basis, Budget budget) {
        return basis.cube(facts, 0, simplex, budget).map(Verdict.Satisfied::new);
    }

    /** Neither way of branching wins on all large problems, so each gets longer and longer turns. */
    private Verdict inTurns(Budget budget) {
        for (long ticks = FIRST_TURN; ; ticks *= 4) {
            long turn = ticks;
            Optional<Verdict> verdict = budget.attempt(
                            turn,
                            part -> new BranchAndCut(facts, Basis.standard(variables), relaxation(), locality, part)
                                    .byValues())
                    .or(() -> budget.attempt(8 * turn, part -> reduced(relaxation(), part)));
            if (verdict.isPresent()) {
                return verdict.get();
            }
        }
    }

    private Verdict reduced(Simplex<Fact> relaxation, Budget budget) {
        Basis basis = Flatness.basis(facts, variables, relaxation, budget);
        return cube(basis, budget)
                .orElseGet(() -> new BranchAndCut(facts, basis, relaxation, locality, budget).byRanges());
    }
}
