package splinterview.interpolation;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Splitting;

/** The {@code guarded} and {@code rounding} systems, which differ only at Tighten. */
public final class SoundAnnotation implements Annotation {
    /** What Tighten does with a bound that has the local variables of at most one side. */
    public enum Tightening {
        HAND_OVER,
        ROUND
    }

    /**
     * The annotation of a fact.
     *
     * @param r the part of tᴬ that is over shared variables
     * @param number its position in the order of derivation
     * @param guarded whether it depends on a guard other than through an assumption
     * @param assuming whether it depends on an assumption
     */
    private record Note(Fraction r, Optional<Handover> handover, int number, boolean guarded, boolean assuming) {}

    private final Locality locality;
    private final Function<Hypothesis, Side> sides;
    private final Tightening tightening;
    private final BigInteger slack;
    private final Set<Fact> seen = new HashSet<>();
    private final Map<Fact, Note> notes = new HashMap<>();
    private final Map<Split, Variable> indices = new HashMap<>();
    private final Map<Refutation, Formula> interpolants = new HashMap<>();

    /**
     * Annotates on demand.
     *
     * @param sides the side of each hypothesis, which must have no local variable of the other side
     * @param slack how far to weaken each Close on c ≤ 0, to r − k ≤ 0 with k = min(slack, c − 1)
     */
    public SoundAnnotation(
            Locality locality, Function<Hypothesis, Side> sides, Tightening tightening, BigInteger slack) {
        this.locality = locality;
        this.sides = sides;
        this.tightening = tightening;
        this.slack = slack;
    }

    public static SoundAnnotation guarded(Locality locality) {
        return new SoundAnnotation(locality, Hypothesis::side, Tightening.HAND_OVER, BigInteger.ZERO);
    }

    @Override
    public synchronized Optional<Partial> partial(Fact fact) {
        Term t = fact.plain().term();
        return Optional.of(new Partial(
                note(fact).r().plus(t.minus(withoutALocal(t))), fact.plain().relation()));
    }

    @Override
    public synchronized Optional<Handover> handover(Fact fact) {
        return note(fact).handover();
    }

    @Override
    public synchronized Handover handover(Split split) {
        if (split instanceof Split.Splin splin) {
            return handOver(splin.bound());
        }
        Term t = ((Split.Branch) split).term();
        if (locality.isMixed(t)) {
            throw new IllegalArgumentException("Branch on a mixed term: " + t);
        }
        return Handover.unguarded(locality.hasLocal(t, Side.B) ? Side.B : Side.A);
    }

    private Note note(Fact fact) {
        if (!seen.contains(fact)) {
            Fact.ancestry(List.of(fact), seen).forEach(next -> notes.put(next, annotate(next)));
        }
        return Objects.requireNonNull(notes.get(fact));
    }

    private Note annotate(Fact fact) {
        Justification rule = fact.justification();
        if (rule instanceof Justification.Assume assume) {
            return new Note(assumed(fact, assume.split()), Optional.empty(), notes.size(), false, true);
        }
        boolean guarded =
                rule.premises().stream().anyMatch(premise -> note(premise).guarded());
        boolean assuming =
                rule.premises().stream().anyMatch(premise -> note(premise).assuming());
        if (rule instanceof Justification.Tighten tighten && tightening == Tightening.HAND_OVER) {
            Handover handover = handOver(tighten.premise());
            Fraction r = handover.to().map(side -> own(fact, side)).orElseGet(() -> rounded(tighten.premise()));
            return new Note(
                    r,
                    Optional.of(handover),
                    notes.size(),
                    guarded || handover.guard().isPresent(),
                    assuming);
        }
        return new Note(derived(fact), Optional.empty(), notes.size(), guarded, assuming);
    }

    private Fraction derived(Fact fact) {
        Justification rule = fact.justification();
        if (rule instanceof Justification.Hyp hyp) {
            return own(fact, sides.apply(hyp.hypothesis()));
        }
        if (rule instanceof Justification.Sum sum) {
            return Fraction.sum(
                    sum.k1(),
                    note(sum.first()).r(),
                    sum.k2(),
                    note(sum.second()).r());
        }
        if (rule instanceof Justification.Scale scale) {
            return note(scale.premise()).r().divide(scale.g());
        }
        return rule instanceof Justification.Tighten tighten
                ? rounded(tighten.premise())
                : note(((Justification.Rename) rule).pivot()).r();
    }

    /** The shared term r of a fact that one side implies alone: tᴬ is all of t for A, and 0 for B. */
    private Fraction own(Fact fact, Side side) {
        return side == Side.A ? Fraction.of(withoutALocal(fact.plain().term())) : Fraction.ZERO;
    }

    /** The r after a Tighten, g⌈r/g⌉. The local summands are multiples of the gcd g, so each side can round its own part. */
    private Fraction rounded(Fact premise) {
        BigInteger g = premise.plain().term().gcd();
        return Fraction.of(note(premise).r().divide(g).ceiling().times(g));
    }

    private Fraction assumed(Fact assumption, Split split) {
        return handover(split).to().map(side -> own(assumption, side)).orElseGet(() -> {
            Term r = note(((Split.Splin) split).bound()).r().ceiling();
            return Fraction.of(r.plus(Term.of(index(split))));
        });
    }

    /** The j of a mixed Splin: A's part of the slack, capped at s + 1. */
    private Variable index(Split split) {
        return indices.computeIfAbsent(split, key -> Variable.numbered("j", indices.size() + 1, Variable.Kind.INDEX));
    }

    private Handover handOver(Fact bound) {
        Term t = bound.plain().term();
        Fraction r = note(bound).r();
        Fraction excess = r.plus(withoutALocal(t).negate());
        boolean hasBLocal = locality.hasLocal(t, Side.B);
        if (!hasBLocal && excess.equals(Fraction.ZERO)) {
            return Handover.unguarded(Side.A);
        }
        if (!locality.hasLocal(t, Side.A)) {
            return r.equals(Fraction.ZERO) ? Handover.unguarded(Side.B) : guardedBy(Side.B, r);
        }
        return hasBLocal ? Handover.MIXED : guardedBy(Side.A, excess.plus(Term.constant(1)));
    }

    private static Handover guardedBy(Side to, Fraction guard) {
        return new Handover(Optional.of(to), Optional.of(Constraint.atMostZero(guard.numerator())));
    }

    /** The term without the summands that are local to A. */
    private Term withoutALocal(Term t) {
        return t.filter(symbol -> !locality.isLocal(symbol, Side.A));
    }

    @Override
    public synchronized Formula interpolant(Refutation node, Budget budget) {
        Formula result = interpolants.get(node);
        if (result == null) {
            node.premises().forEach(this::note);
            result = node instanceof Refutation.Cases cases
                    ? joined(cases, budget)
                    : closed(((Refutation.Close) node).fact());
            List<Fact> used = cone(node.premises(), fact -> note(fact).guarded());
            budget.tick(10L + used.size());
            // Guards nest in the order of derivation, the earliest outermost.
            for (int i = used.size() - 1; i >= 0; i--) {
                Optional<Handover> handover = note(used.get(i)).handover();
                result = handover.isPresent() ? handover.get().wrap(result) : result;
            }
            interpolants.put(node, result);
        }
        return result;
    }

    private Formula closed(Fact contradiction) {
        Term t = contradiction.plain().term();
        Fraction r = note(contradiction).r();
        if (!contradiction.isEquality()) {
            BigInteger k = slack.min(t.constant().subtract(BigInteger.ONE));
            return Constraint.atMostZero(r.plus(Term.constant(k.negate())).numerator());
        }
        return t.isConstant()
                ? Constraint.zero(r.numerator())
                : new Formula.Stride(t.gcd().multiply(r.denominator()), r.numerator());
    }

    private Formula joined(Refutation.Cases cases, Budget budget) {
        List<Formula> parts = new ArrayList<>();
        cases.branches().forEach(branch -> parts.add(interpolant(branch, budget)));
        Handover handover = handover(cases.split());
        if (handover.to().isPresent()) {
            return handover.wrap(handover.to().get() == Side.A ? Formula.or(parts) : Formula.and(parts));
        }
        // ∃ j ∈ {0…s+1}. ⋀ᵢ (j ≤ i → Iᵢ) ∧ I_rest
        Variable j = index(cases.split());
        int rest = parts.size() - 1;
        for (int i = 0; i < rest; i++) {
            parts.set(i, Formula.implies(Constraint.atMostZero(Term.of(j).plus(-i)), parts.get(i)));
        }
        return new Formula.Exists(j, BigInteger.ZERO, BigInteger.valueOf(rest), Formula.and(parts));
    }

    @Override
    public synchronized Context context(Fact fact) {
        List<Fact> used = cone(
                List.of(fact),
                premise -> note(premise).guarded() || note(premise).assuming());
        Context context = assumptionParts(used);
        for (Fact premise : used) {
            note(premise)
                    .handover()
                    .ifPresent(handover -> handover.guard().ifPresent(guard -> {
                        if (handover.to().orElseThrow() == Side.B) {
                            context.b().add(guard);
                        } else {
                            context.a().add(Formula.not(guard));
                        }
                    }));
        }
        return context;
    }

    @Override
    public synchronized Context context(Refutation node) {
        List<Fact> used = cone(
                node.nodes().stream().flatMap(next -> next.premises().stream()).toList(), premise -> true);
        used.removeAll(Splitting.discharged(node));
        return assumptionParts(used);
    }

    /** An assumption is divided between the sides as its partial interpolant says. */
    private Context assumptionParts(List<Fact> facts) {
        Context context = new Context(new ArrayList<>(), new ArrayList<>());
        for (Fact fact : facts) {
            if (fact.justification() instanceof Justification.Assume) {
                Partial partial = partial(fact).orElseThrow();
                context.a().add(partial.ofA());
                context.b().add(partial.ofB(fact.plain()));
            }
        }
        return context;
    }

    /** The roots and their ancestors that pass the test, without going above an assumption; premises first. */
    private List<Fact> cone(List<Fact> roots, Predicate<Fact> wanted) {
        Set<Fact> found = new HashSet<>();
        Deque<Fact> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Fact fact = open.pop();
            if (wanted.test(fact) && found.add(fact) && !(fact.justification() instanceof Justification.Assume)) {
                open.addAll(fact.justification().premises());
            }
        }
        roots.forEach(this::note);
        List<Fact> cone = new ArrayList<>(found);
        cone.sort(Comparator.comparingInt(fact -> note(fact).number()));
        return cone;
    }
}
