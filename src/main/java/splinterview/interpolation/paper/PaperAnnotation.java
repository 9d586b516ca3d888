package splinterview.interpolation.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Context;
import splinterview.interpolation.Handover;
import splinterview.interpolation.Partial;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Integers;
import splinterview.logic.Locality;
import splinterview.logic.Relation;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Splitting;

/**
 * The {@code paper} system: HypEq, ElimEq, HypIn, Proj, Splin and Comb, flaws included.
 *
 * <p>Only inequalities carry a term. The equalities share one partial interpolant, the conjunction E_A, which enters
 * where a branch closes: by ElimEq on an equality, and by Comb on an inequality.
 */
public final class PaperAnnotation implements Annotation {
    private final Locality locality;
    private final Function<Hypothesis, Side> sides;
    private final List<Variable> localToA;
    private final List<Hypothesis> equalitiesOfA;
    private final Set<Fact> seen = new HashSet<>();
    /** The paper's form of each inequality, and of each splinter's assumption. */
    private final Map<Fact, UnscaledInequality> readings = new HashMap<>();

    private final Map<Refutation, Formula> interpolants = new HashMap<>();

    /** Each hypothesis belongs to the given side: its own, or in a lemma of a Boolean proof, that of the labelling. */
    public PaperAnnotation(Conjunction conjunction, Function<Hypothesis, Side> sides) {
        this.sides = sides;
        locality = conjunction.locality();
        localToA = locality.local(Side.A);
        equalitiesOfA = conjunction.hypotheses().stream()
                .filter(given ->
                        sides.apply(given) == Side.A && given.constraint().isEquality())
                .toList();
    }

    private synchronized UnscaledInequality reading(Fact fact) {
        for (Fact next : Fact.ancestry(List.of(fact), seen)) {
            if (!next.isEquality() || next.justification() instanceof Justification.Assume) {
                readings.put(next, read(next));
            }
        }
        return Objects.requireNonNull(readings.get(fact));
    }

    private UnscaledInequality read(Fact fact) {
        Justification rule = fact.justification();
        if (rule instanceof Justification.Hyp hyp) {
            return UnscaledInequality.given(fact.term(), sides.apply(hyp.hypothesis()) == Side.A);
        }
        if (rule instanceof Justification.Scale scale) {
            return reading(scale.premise()).unscaled(scale.g());
        }
        if (rule instanceof Justification.Tighten tighten) {
            return reading(tighten.premise())
                    .tightened(fact.term().minus(tighten.premise().term()).constant());
        }
        if (rule instanceof Justification.Assume assume) {
            return assume.split() instanceof Split.Splin splin
                    ? reading(splin.bound()).shifted(assume.branch())
                    : UnscaledInequality.given(fact.term(), owner(assume.split()) == Side.A);
        }
        Justification.Sum sum = (Justification.Sum) rule;
        if (sum.first().isEquality()) {
            return reading(sum.second()).postponing(sum.k2());
        }
        return sum.second().isEquality()
                ? reading(sum.first()).postponing(sum.k1())
                : UnscaledInequality.projected(fact, reading(sum.first()), reading(sum.second()));
    }

    private Optional<UnscaledInequality> ofInequality(Fact fact) {
        return fact.isEquality() ? Optional.empty() : Optional.of(reading(fact));
    }

    @Override
    public Constraint conclusion(Fact fact) {
        return ofInequality(fact)
                .map(reading -> fact.shown().with(fact.term().times(reading.scale())))
                .orElse(fact.shown());
    }

    @Override
    public Constraint plain(Fact fact) {
        return ofInequality(fact)
                .map(reading -> fact.plain().with(reading.whole()))
                .orElse(fact.plain());
    }

    @Override
    public Optional<Partial> partial(Fact fact) {
        return ofInequality(fact).map(reading -> new Partial(Fraction.of(reading.partial()), Relation.AT_MOST));
    }

    /** At a Proj, the factors of its two premises as {@link #conclusion} writes them; elsewhere empty. */
    public List<BigInteger> factors(Fact fact) {
        return ofInequality(fact).map(UnscaledInequality::factors).orElse(List.of());
    }

    /** The run of Algorithm 1 behind the fact's partial interpolant, at an inexact Proj. */
    public Optional<ConvexProjection> convexProjection(Fact fact) {
        return ofInequality(fact).flatMap(UnscaledInequality::convex);
    }

    /** The substitutions that an inequality has had and its partial interpolant has not. */
    public List<Replacement> postponed(Fact fact) {
        if (ofInequality(fact).filter(UnscaledInequality::substituted).isEmpty()) {
            return List.of();
        }
        List<Replacement> postponed = new ArrayList<>();
        for (Fact step : fact.ancestry()) {
            if (!step.isEquality()
                    && step.justification() instanceof Justification.Sum sum
                    && sum.second().isEquality()) {
                sum.eliminated()
                        .filter(x -> Integers.isUnit(sum.second().term().coefficient(x)))
                        .ifPresent(x ->
                                postponed.add(Replacement.solving(sum.second().term(), x)));
            }
        }
        return postponed.stream().distinct().toList();
    }

    /** E_A in the fact's branch: the partial interpolant of every equality there, by Definition 2. */
    public List<Constraint> equalities(Fact fact) {
        List<Constraint> equalities = new ArrayList<>();
        equalitiesOfA.forEach(equality -> equalities.add(equality.constraint()));
        equalities.addAll(splintersOfA(fact.ancestry()));
        return equalities;
    }

    /** The paper's name for the rule at a node. */
    public String rule(Refutation node) {
        return node instanceof Refutation.Close close ? (close.fact().isEquality() ? "ElimEq" : "Comb") : node.rule();
    }

    @Override
    public Optional<Handover> handover(Fact fact) {
        return Optional.empty();
    }

    @Override
    public Handover handover(Split split) {
        return new Handover(Optional.of(owner(split)), Optional.empty());
    }

    /** Splin treats every bound as A's. The paper has no Branch, which gets the usual rule. */
    private Side owner(Split split) {
        return split instanceof Split.Branch branch && locality.hasLocal(branch.term(), Side.B) ? Side.B : Side.A;
    }

    @Override
    public synchronized Formula interpolant(Refutation node, Budget budget) {
        Formula result = interpolants.get(node);
        if (result == null) {
            result = node instanceof Refutation.Close close
                    ? projection(close, budget).result()
                    : joined((Refutation.Cases) node, budget);
            interpolants.put(node, result);
        }
        return result;
    }

    /** The call of {@code proj} at a leaf: on E_A for ElimEq, and on tᴬ ≤ 0 ∧ E_A for Comb. */
    public ExactProjection projection(Refutation.Close leaf, Budget budget) {
        return ExactProjection.of(contribution(leaf), localToA, budget);
    }

    /** Whether that call has a variable to eliminate. */
    public boolean eliminates(Refutation.Close leaf) {
        return Variables.of(Formula.and(contribution(leaf))).stream().anyMatch(x -> locality.isLocal(x, Side.A));
    }

    private List<Formula> contribution(Refutation.Close leaf) {
        return withEqualities(partial(leaf.fact()).map(Partial::ofA).stream().toList(), leaf.fact());
    }

    private List<Formula> withEqualities(List<Constraint> own, Fact where) {
        List<Constraint> splinters = splintersOfA(where.ancestry());
        Set<Variable> spokenOf = Variables.of(Formula.and(Formula.and(own), Formula.and(splinters)));
        List<Formula> conjuncts = new ArrayList<>(own);
        equalitiesOfA.forEach(equality -> conjuncts.add(asWritten(equality, spokenOf)));
        conjuncts.addAll(splinters);
        return conjuncts;
    }

    /** dσ + t = 0 goes back to d ∣ t, unless σ occurs elsewhere. */
    private static Formula asWritten(Hypothesis equality, Set<Variable> spokenOf) {
        if (equality.source() instanceof Formula.Stride stride) {
            Term multiple = equality.constraint().term().minus(stride.term());
            if (multiple.size() == 1 && !spokenOf.contains(multiple.variable(0))) {
                return stride;
            }
        }
        return equality.constraint();
    }

    private List<Constraint> splintersOfA(List<Fact> facts) {
        return facts.stream()
                .filter(fact -> fact.isEquality() && fact.justification() instanceof Justification.Assume)
                .map(fact -> Constraint.zero(reading(fact).partial()))
                .toList();
    }

    private Formula joined(Refutation.Cases cases, Budget budget) {
        List<Formula> parts = new ArrayList<>();
        cases.branches().forEach(branch -> parts.add(interpolant(branch, budget)));
        if (cases.split() instanceof Split.Splin splin) {
            parts.add(skippedSplinters(splin, budget));
        }
        return owner(cases.split()) == Side.A ? Formula.or(parts) : Formula.and(parts);
    }

    /**
     * The proof splits t/g, so it skips the paper's splinters t + k = 0 with g ∤ k. ElimEq closes them all at once. They
     * are empty if tᴬ is a multiple of g.
     */
    private Formula skippedSplinters(Split.Splin splin, Budget budget) {
        UnscaledInequality bound = reading(splin.bound());
        BigInteger g = bound.scale();
        if (Integers.divides(
                g, Integers.gcd(bound.partial().gcd(), bound.partial().constant()))) {
            return Formula.FALSE;
        }
        Variable k = new Variable("k", Variable.Kind.INDEX);
        Constraint splinter = Constraint.zero(bound.partial().plus(Term.of(k)));
        Formula skipped = Formula.not(new Formula.Stride(g, Term.of(k)));
        return new Formula.Exists(
                k,
                BigInteger.ONE,
                g.multiply(BigInteger.valueOf(splin.s() + 1L)).subtract(BigInteger.ONE),
                Formula.and(
                        skipped,
                        ExactProjection.of(withEqualities(List.of(splinter), splin.bound()), localToA, budget)
                                .result()));
    }

    /** Under postponed substitutions, Comb needs condition 2 only modulo A's equalities, so B may use those. */
    @Override
    public Context context(Fact fact) {
        Context context = shares(fact.ancestry());
        if (ofInequality(fact).filter(UnscaledInequality::substituted).isPresent()) {
            context.b().addAll(equalities(fact));
        }
        return context;
    }

    @Override
    public Context context(Refutation node) {
        List<Fact> facts = new ArrayList<>(node.facts());
        facts.removeAll(Splitting.discharged(node));
        return shares(facts);
    }

    /** The pairs (A, B)ᵢ: A assumes tᴬ + i ⋈ 0, and B assumes t − tᴬ ⋈ 0. */
    private Context shares(List<Fact> facts) {
        Context context = new Context(new ArrayList<>(), new ArrayList<>());
        for (Fact fact : facts) {
            if (fact.justification() instanceof Justification.Assume) {
                context.a().add(fact.plain().with(reading(fact).partial()));
                context.b().add(fact.plain().with(reading(fact).remainder()));
            }
        }
        return context;
    }
}
