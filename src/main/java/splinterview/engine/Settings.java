package splinterview.engine;

import java.math.BigInteger;
import java.util.List;
import splinterview.interpolation.Labelling;
import splinterview.search.Steering;

/**
 * Everything besides the problem that decides an answer.
 *
 * @param order the names of the variables to project first
 * @param slack how far each Close on c ≤ 0 moves its boundary, at most c − 1
 * @param strides whether the result must be in the paper's language, with no ceilings
 */
public record Settings(
        InterpolationSystem system,
        Strategy strategy,
        Labelling labelling,
        List<String> order,
        Steering steering,
        BigInteger slack,
        boolean strides) {
    public static final Settings DEFAULT = new Settings(
            InterpolationSystem.GUARDED,
            Strategy.AUTO,
            Labelling.MCMILLAN,
            List.of(),
            Steering.NONE,
            BigInteger.ZERO,
            false);

    public Settings withSystem(InterpolationSystem system) {
        return new Settings(system, strategy, labelling, order, steering, slack, strides);
    }

    public Settings withStrategy(Strategy strategy) {
        return new Settings(system, strategy, labelling, order, steering, slack, strides);
    }

    public Settings withLabelling(Labelling labelling) {
        return new Settings(system, strategy, labelling, order, steering, slack, strides);
    }

    public Settings withOrder(List<String> order) {
        return new Settings(system, strategy, labelling, order, steering, slack, strides);
    }

    public Settings withSteering(Steering steering) {
        return new Settings(system, strategy, labelling, order, steering, slack, strides);
    }

    public Settings withSlack(BigInteger slack) {
        return new Settings(system, strategy, labelling, order, steering, slack, strides);
    }

    public Settings withStrides(boolean strides) {
        return new Settings(system, strategy, labelling, order, steering, slack, strides);
    }
}
