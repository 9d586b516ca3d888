package splinterview.engine;

import java.math.BigInteger;
import java.util.List;
import splinterview.interpolation.Labelling;
import splinterview.search.Steering;

/**
 * Everything besides the query and the guide that decides an answer. It has the components of the released {@link
 * Settings}, and unlike that it may gain more.
 */
public record SolverSettings(
        InterpolationSystem system,
        SearchStrategy strategy,
        Labelling labelling,
        List<String> order,
        Steering steering,
        BigInteger slack,
        boolean strides) {
    public static final SolverSettings DEFAULT = of(Settings.DEFAULT);

    public static SolverSettings of(Settings given) {
        SearchStrategy strategy = SearchStrategy.valueOf(given.strategy().name());
        return new SolverSettings(
                given.system(),
                strategy,
                given.labelling(),
                given.order(),
                given.steering(),
                given.slack(),
                given.strides());
    }

    /** Whether the system projects one side, and so reads no proof. */
    public boolean eliminates() {
        return system == InterpolationSystem.STRONGEST || system == InterpolationSystem.WEAKEST;
    }

    public SolverSettings withSystem(InterpolationSystem system) {
        return new SolverSettings(system, strategy, labelling, order, steering, slack, strides);
    }

    public SolverSettings withStrategy(SearchStrategy strategy) {
        return new SolverSettings(system, strategy, labelling, order, steering, slack, strides);
    }

    public SolverSettings withLabelling(Labelling labelling) {
        return new SolverSettings(system, strategy, labelling, order, steering, slack, strides);
    }

    public SolverSettings withOrder(List<String> order) {
        return new SolverSettings(system, strategy, labelling, order, steering, slack, strides);
    }

    public SolverSettings withSteering(Steering steering) {
        return new SolverSettings(system, strategy, labelling, order, steering, slack, strides);
    }

    public SolverSettings withSlack(BigInteger slack) {
        return new SolverSettings(system, strategy, labelling, order, steering, slack, strides);
    }

    public SolverSettings withStrides(boolean strides) {
        return new SolverSettings(system, strategy, labelling, order, steering, slack, strides);
    }
}
