package splinterview.interpolation.resolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Junction.Connective;
import splinterview.logic.Side;
import splinterview.proof.Conjunction;
import splinterview.proof.Hypothesis;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;
import splinterview.proof.resolution.Resolution;

/** The partial interpolants of a resolution proof under one labelling. Nothing here is simplified. Safe to use from any thread. */
public final class ResolutionAnnotation {
    /** A system for the arithmetic lemmas. */
    @FunctionalInterface
    public interface LemmaSystem {
        /** The annotation of one lemma, whose hypotheses belong to the given sides and not to their own. */
        Annotation annotate(Conjunction lemma, Function<Hypothesis, Side> sides);
    }

    private final Resolution proof;
    private final Labelling labelling;
    private final LemmaSystem system;
    private final Map<Clause, Formula> interpolants = new HashMap<>();
    /** How many of the proof's clauses, in their order, have their interpolants. */
    private int done;

    private final Map<Clause.Lemma, Annotation> lemmaAnnotations = new HashMap<>();

    public ResolutionAnnotation(Resolution proof, Labelling labelling, LemmaSystem system) {
        this.proof = proof;
        this.labelling = labelling;
        this.system = system;
    }

    public Resolution proof() {
        return proof;
    }

    /** The side of a literal; empty if it belongs to both, as a shared literal is under Pudlák's labelling. */
    public Optional<Side> label(Literal literal) {
        return proof.clauses().owner(literal.atom()).or(() -> switch (labelling) {
            case MCMILLAN -> Optional.of(Side.B);
            case PUDLAK -> Optional.empty();
            case DUAL -> Optional.of(Side.A);
        });
    }

    /** The side of a lemma's hypothesis. Under Pudlák's labelling a shared one may go to either side, and goes to B. */
    public Side side(Hypothesis hypothesis) {
        return labelling == Labelling.DUAL && isShared(hypothesis) ? Side.A : hypothesis.side();
    }

    /** Whether neither side owns the hypothesis's atom. That atom is the constraint or its negation, so both are looked up. */
    private boolean isShared(Hypothesis hypothesis) {
        return proof.clauses().owner(hypothesis.constraint()).isEmpty()
                && proof.clauses().owner(Formula.not(hypothesis.constraint())).isEmpty();
    }

    /** The annotation of a lemma's own proof, whose root gives the lemma's partial interpolant. */
    public synchronized Annotation annotation(Clause.Lemma lemma) {
        return lemmaAnnotations.computeIfAbsent(lemma, this::annotate);
    }

    private Annotation annotate(Clause.Lemma lemma) {
        return system.annotate(lemma.conjunction(), this::side);
    }

    /** The partial interpolant of a clause of the proof. At the root it is the result. */
    public synchronized Formula interpolant(Clause clause, Budget budget) {
        while (!interpolants.containsKey(clause)) {
            Clause next = proof.nodes().get(done);
            budget.tick();
            interpolants.put(next, derive(next, budget));
            done++;
        }
        return known(clause);
    }

    private Formula known(Clause clause) {
        return Objects.requireNonNull(interpolants.get(clause));
    }

    private Formula derive(Clause clause, Budget budget) {
        if (clause instanceof Clause.Lemma lemma) {
            return annotate(lemma).interpolant(lemma.refutation(), budget);
        }
        return clause instanceof Clause.Input input ? given(input) : resolved((Clause.Resolvent) clause, budget);
    }

    /** For A's clause, those of its literals that are B's alone; for B's, the negation of those that are A's alone. */
    private Formula given(Clause.Input input) {
        Optional<Side> other = Optional.of(input.side().other());
        List<Literal> foreign = input.literals().stream()
                .filter(literal -> label(literal).equals(other))
                .toList();
        return input.side() == Side.A
                ? Formula.or(foreign.stream().map(Literal::formula).toList())
                : Formula.and(foreign.stream()
                        .map(Literal::negate)
                        .map(Literal::formula)
                        .toList());
    }

    /** ∨ on a pivot of A's, ∧ on one of B's, and a case distinction on one of both. Runs of one kind stay flat. */
    private Formula resolved(Clause.Resolvent resolvent, Budget budget) {
        List<Formula> parts = new ArrayList<>(List.of(known(resolvent.first())));
        Connective connective = Connective.AND;
        for (Clause.Step step : resolvent.steps()) {
            budget.tick();
            Formula premise = known(step.premise());
            Optional<Side> label = label(step.pivot());
            Connective next = label.equals(Optional.of(Side.A)) ? Connective.OR : Connective.AND;
            if (label.isPresent() && premise.equals(next.neutral())) {
                continue;
            }
            if (label.isEmpty() || next != connective) {
                Formula soFar = Junction.of(connective, parts);
                parts.clear();
                parts.add(label.isEmpty() ? select(step.pivot(), soFar, premise) : soFar);
                connective = next;
            }
            if (label.isPresent()) {
                parts.add(premise);
            }
        }
        return Junction.of(connective, parts);
    }

    private static Formula select(Literal pivot, Formula ifTrue, Formula ifFalse) {
        return ifTrue.equals(ifFalse) ? ifTrue : Formula.ite(pivot.formula(), ifTrue, ifFalse);
    }
}
