package splinterview.explain.comparison;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationMethod;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.SolverSettings;
import splinterview.interpolation.Annotation;
import splinterview.proof.Refutation;

/**
 * The room to move a system's boundaries. At a Close on c ≤ 0, each r − k ≤ 0 with 0 ≤ k &lt; c is an interpolant.
 *
 * @param most the largest k that still moves one
 */
public record Slack(InterpolationSystem system, BigInteger most) {
    private static final List<InterpolationSystem> MOVABLE =
            List.of(InterpolationSystem.GUARDED, InterpolationSystem.ROUNDING, InterpolationSystem.DUAL);

    /** The room of the preferred system or, if that has none, of the first in the comparison that has some. */
    public static Optional<Slack> of(Comparison comparison, InterpolationSystem preferred) {
        return Stream.concat(Stream.of(preferred).filter(Slack::moves), MOVABLE.stream())
                .flatMap(system -> comparison.entry(Variant.name(system)).flatMap(Entry::solution).stream())
                .filter(solution -> solution.method().source() == InterpolationMethod.Source.PROOF)
                .map(solution -> new Slack(solution.settings().system(), most(solution)))
                .filter(slack -> slack.most().signum() > 0)
                .findFirst();
    }

    private static BigInteger most(CutProof solution) {
        if (solution.run().outcome() instanceof Outcome.Refuted refuted) {
            return most(refuted.proof(), solution.annotation().orElseThrow());
        }
        return solution.resolution().stream()
                .flatMap(labelled -> labelled.proof().lemmas().stream()
                        .map(lemma -> most(lemma.refutation(), labelled.annotation(lemma))))
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    /** Where r is a constant, the guards hold the whole interpolant, and the leaf has no boundary. */
    private static BigInteger most(Refutation proof, Annotation annotation) {
        return proof.nodes().stream()
                .flatMap(node -> node instanceof Refutation.Close close ? Stream.of(close.fact()) : Stream.empty())
                .filter(fact -> !fact.isEquality()
                        && !annotation.partial(fact).orElseThrow().ofA().term().isConstant())
                .map(fact -> fact.term().constant().subtract(BigInteger.ONE))
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    /** Whether the system takes a slack. */
    static boolean moves(InterpolationSystem system) {
        return MOVABLE.contains(system);
    }

    /** How much of this room the settings use. */
    public BigInteger usedBy(SolverSettings settings) {
        return settings.system() == system ? settings.slack().min(most) : BigInteger.ZERO;
    }

    public SolverSettings apply(SolverSettings settings, BigInteger slack) {
        return settings.withSystem(system).withSlack(slack);
    }
}
