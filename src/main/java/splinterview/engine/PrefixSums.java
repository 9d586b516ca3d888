package splinterview.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Junction;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;
import splinterview.solver.simplex.Rational;

/**
 * Reads candidates for all cuts off one proof, in linear time. A Close adds up multiples of hypotheses, and the sum of
 * those below a cut is an interpolant there (Farkas' lemma). The proof may use the whole root, but of the other parts
 * only the linear constraints that hold unconditionally.
 */
final class PrefixSums {
    /** Each Close adds an atom to every candidate. */
    private static final int MOST_SUMS = 16;

    private static final long LEAST_TICKS = 20_000;
    private static final long TICKS_PER_CONSTRAINT = 200;

    private final Query query;
    private final List<SortedSet<Variable>> shared;
    private final List<List<Formula>> atoms = new ArrayList<>();

    private PrefixSums(Query query) {
        this.query = query;
        this.shared = query.shared();
        shared.forEach(unused -> atoms.add(new ArrayList<>()));
    }

    /** Empty if those constraints and the root are not refuted at once. A proof that rounds gives too weak a result. */
    static Optional<List<Formula>> candidates(Query query, Budget budget) {
        Map<Formula, Integer> parts = new LinkedHashMap<>();
        for (int part = 0; part < query.cuts(); part++) {
            for (Assertion assertion : query.parts().get(part).assertions()) {
                addLinear(assertion.formula(), part, parts, new HashSet<>());
            }
        }
        List<Assertion> below = parts.keySet().stream().map(Assertion::of).toList();
        List<Assertion> root = new ArrayList<>(query.background());
        root.addAll(query.parts().get(query.cuts()).assertions());
        Budget share = budget.part(LEAST_TICKS + TICKS_PER_CONSTRAINT * below.size());
        Outcome outcome = Prover.search(
                        new Problem(below, root),
                        SolverSettings.DEFAULT.withStrategy(SearchStrategy.FAST),
                        Optional.empty(),
                        share)
                .run()
                .outcome();
        if (outcome instanceof Outcome.Refuted refuted) {
            return new PrefixSums(query)
                    .read(
                            List.of(refuted.proof()),
                            used -> used.side() == Side.A ? parts.get(used.source()) : null,
                            budget);
        }
        if (outcome instanceof Outcome.Resolved resolved) {
            Map<Formula, Integer> ofClauses = new HashMap<>();
            for (Clause clause : resolved.proof().nodes()) {
                if (clause instanceof Clause.Input input && input.side() == Side.A) {
                    ofClauses.put(
                            input.formula(),
                            parts.get(below.get(input.assertion()).formula()));
                }
            }
            List<Refutation> lemmas = resolved.proof().lemmas().stream()
                    .map(Clause.Lemma::refutation)
                    .toList();
            return new PrefixSums(query).read(lemmas, used -> ofClauses.get(used.constraint()), budget);
        }
        return Optional.empty();
    }

    private static void addLinear(Formula formula, int part, Map<Formula, Integer> found, Set<Formula> seen) {
        if (formula instanceof Junction junction && junction.isAnd() && seen.add(formula)) {
            junction.parts().forEach(conjunct -> addLinear(conjunct, part, found, seen));
        } else if (formula instanceof Constraint constraint
                && !constraint.term().isConstant()
                && constraint.term().symbol(constraint.term().size() - 1) instanceof Variable) {
            found.putIfAbsent(constraint, part);
        }
    }

    private Optional<List<Formula>> read(
            List<Refutation> proofs, Function<Hypothesis, @Nullable Integer> parts, Budget budget) {
        List<Fact> contradictions = proofs.stream()
                .flatMap(proof -> proof.nodes().stream())
                .flatMap(node -> node instanceof Refutation.Close close ? Stream.of(close.fact()) : Stream.empty())
                .toList();
        if (contradictions.size() > MOST_SUMS) {
            return Optional.empty();
        }
        contradictions.forEach(contradiction -> add(contradiction, parts, budget));
        return Optional.of(atoms.stream().map(Formula::and).toList());
    }

    private void add(Fact contradiction, Function<Hypothesis, @Nullable Integer> parts, Budget budget) {
        Fraction[] sums = new Fraction[query.parts().size()];
        Arrays.fill(sums, Fraction.ZERO);
        multipliers(contradiction, budget).forEach((hypothesis, k) -> {
            Integer part = parts.apply(hypothesis);
            if (part != null) {
                Fraction multiple = new Fraction(hypothesis.constraint().term().times(k.numerator()), k.denominator());
                sums[part] = Fraction.sum(BigInteger.ONE, sums[part], BigInteger.ONE, multiple);
            }
        });
        for (int cut = 0; cut < query.cuts(); cut++) {
            for (int child : query.parts().get(cut).children()) {
                sums[cut] = Fraction.sum(BigInteger.ONE, sums[cut], BigInteger.ONE, sums[child]);
            }
            Formula atom = Simplifier.normal(atom(sums[cut], contradiction.plain()), budget);
            if (shared.get(cut).containsAll(Variables.of(atom))) {
                atoms.get(cut).add(atom);
            }
        }
    }

    /** What Close makes of the sum below a cut. */
    private static Formula atom(Fraction sum, Constraint contradiction) {
        return contradiction.term().isConstant()
                ? contradiction.with(sum.numerator())
                : new Formula.Stride(contradiction.term().gcd().multiply(sum.denominator()), sum.numerator());
    }

    /** The factor of each hypothesis in a fact, from the conclusion up. */
    private static Map<Hypothesis, Rational> multipliers(Fact conclusion, Budget budget) {
        Map<Fact, Rational> factors = new HashMap<>(Map.of(conclusion, Rational.of(BigInteger.ONE)));
        Map<Hypothesis, Rational> multipliers = new LinkedHashMap<>();
        List<Fact> facts = conclusion.ancestry();
        for (int i = facts.size() - 1; i >= 0; i--) {
            budget.tick();
            Rational k = factors.getOrDefault(facts.get(i), Rational.of(BigInteger.ZERO));
            Justification rule = facts.get(i).justification();
            if (rule instanceof Justification.Hyp hyp) {
                multipliers.merge(hyp.hypothesis(), k, Rational::plus);
            } else if (rule instanceof Justification.Sum sum) {
                factors.merge(sum.first(), k.times(sum.k1()), Rational::plus);
                factors.merge(sum.second(), k.times(sum.k2()), Rational::plus);
            } else if (rule instanceof Justification.Scale scale) {
                factors.merge(
                        scale.premise(),
                        new Rational(k.numerator(), k.denominator().multiply(scale.g())),
                        Rational::plus);
            } else if (!(rule instanceof Justification.Assume)) {
                factors.merge(rule.premises().get(0), k, Rational::plus);
            }
        }
        return multipliers;
    }
}
