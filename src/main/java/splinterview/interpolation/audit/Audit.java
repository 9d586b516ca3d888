package splinterview.interpolation.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Context;
import splinterview.interpolation.Partial;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Refutation;

/** Checks the nodes of one annotated search, each against its own definition. Safe to use from any thread. */
public final class Audit {
    private final Annotation annotation;
    private final Locality locality;
    private final Map<Side, Set<Constraint>> inputs = new EnumMap<>(Side.class);
    /** What has been proved of each fact: the formula that follows from A, and the one that follows from B. */
    private final Map<Fact, Proved> proved = new ConcurrentHashMap<>();

    private record Proved(Context context, Constraint ofA, Constraint ofB) {}

    public Audit(Conjunction conjunction, Annotation annotation) {
        this(conjunction, Hypothesis::side, annotation);
    }

    /** For a lemma of a Boolean proof, where the labelling assigns each hypothesis to a side. */
    public Audit(Conjunction conjunction, Function<Hypothesis, Side> sides, Annotation annotation) {
        this.annotation = annotation;
        this.locality = conjunction.locality();
        for (Side side : Side.values()) {
            inputs.put(
                    side,
                    conjunction.hypotheses().stream()
                            .filter(hypothesis -> sides.apply(hypothesis) == side)
                            .map(Hypothesis::constraint)
                            .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
    }

    /** Definition 3, or Definition 2 for an equality under the paper's rules. Check the premises first: their results are reused. */
    public Optional<Report> check(Fact fact, Budget budget) {
        return DeepStack.call(() -> annotation instanceof PaperAnnotation paper && fact.isEquality()
                ? Optional.of(partialEquality(fact, Formula.and(paper.equalities(fact)), budget))
                : annotation.partial(fact).map(partial -> partialInequality(fact, partial, budget)));
    }

    /** Definition 1, for A and B as they stand in the node's branch. */
    public Report check(Refutation node, Budget budget) {
        return Craig.undecidedAtLimit(() -> {
            Context context = annotation.context(node);
            return Craig.check(
                    given(Side.A, context),
                    given(Side.B, context),
                    annotation.interpolant(node, budget),
                    variable -> locality.isShared(variable) || isOpenIndex(variable, context),
                    isAssuming(context),
                    budget);
        });
    }

    /** The j of an enclosing mixed Splin is shared until that Splin binds it. */
    private static boolean isOpenIndex(Variable variable, Context context) {
        return variable.kind() == Variable.Kind.INDEX
                && Variables.of(Formula.and(context.a())).contains(variable);
    }

    private Report partialInequality(Fact fact, Partial partial, Budget budget) {
        Context context = annotation.context(fact);
        Constraint ofA = partial.ofA();
        Constraint ofB = partial.ofB(annotation.plain(fact));
        List<Variable> strays =
                Stream.concat(locals(ofA, Side.B), locals(ofB, Side.A)).sorted().toList();
        Report report = new Report(
                3,
                List.of(
                        new Finding(Condition.FOLLOWS_FROM_A, ofA, follows(fact, Side.A, context, ofA, budget)),
                        new Finding(Condition.FOLLOWS_FROM_B, ofB, follows(fact, Side.B, context, ofB, budget)),
                        new Finding(Condition.OWN_VARIABLES, fact.plain(), Craig.absent(strays))),
                isAssuming(context));
        if (report.status() == Status.HOLDS) {
            proved.put(fact, new Proved(context, ofA, ofB));
        }
        return report;
    }

    private Stream<Variable> locals(Formula formula, Side side) {
        return Variables.of(formula).stream().filter(variable -> locality.isLocal(variable, side));
    }

    /** Tries the premises' partial interpolants first, as a sound rule needs no more, and then the whole side. */
    private Evidence follows(Fact fact, Side side, Context context, Constraint claim, Budget budget) {
        Collection<Formula> assumed = new HashSet<>(extra(side, context));
        List<Formula> known = new ArrayList<>();
        for (Fact premise : fact.justification().premises()) {
            Proved earlier = proved.get(premise);
            if (earlier != null && assumed.containsAll(extra(side, earlier.context()))) {
                known.add(side == Side.A ? earlier.ofA() : earlier.ofB());
            }
        }
        boolean shown = (claim.term().isConstant() && !claim.isContradiction())
                || input(side).contains(claim)
                || known.contains(claim)
                || assumed.contains(claim)
                || (!known.isEmpty()
                        && Evidence.of(Formula.and(known), claim, budget).status() == Status.HOLDS);
        return shown ? new Evidence.Proved() : Evidence.of(given(side, context), claim, budget);
    }

    /** Conditions 1 and 2 of Definition 2. Its condition 3 is about the Close, which is checked against Definition 1. */
    private Report partialEquality(Fact fact, Formula ofA, Budget budget) {
        Context context = annotation.context(fact);
        return new Report(
                2,
                List.of(
                        new Finding(Condition.FOLLOWS_FROM_A, ofA, Evidence.of(given(Side.A, context), ofA, budget)),
                        new Finding(
                                Condition.GIVES_THE_FACT,
                                fact.plain(),
                                Evidence.of(Formula.and(given(Side.B, context), ofA), fact.plain(), budget))),
                isAssuming(context));
    }

    private Formula given(Side side, Context context) {
        return Formula.and(Formula.and(input(side)), Formula.and(extra(side, context)));
    }

    private Set<Constraint> input(Side side) {
        return Objects.requireNonNull(inputs.get(side));
    }

    private static List<Formula> extra(Side side, Context context) {
        return side == Side.A ? context.a() : context.b();
    }

    private static boolean isAssuming(Context context) {
        return !context.a().isEmpty() || !context.b().isEmpty();
    }
}
