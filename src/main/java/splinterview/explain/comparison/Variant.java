package splinterview.explain.comparison;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.Settings;
import splinterview.engine.Strategy;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.interpolation.Labelling;
import splinterview.logic.Problem;
import splinterview.search.Steering;

/** One way to get an interpolant, named by what sets it apart. */
public record Variant(String name, Settings settings) {
    /** The quick ones come first. */
    private static final List<InterpolationSystem> SYSTEMS = List.of(
            InterpolationSystem.GUARDED,
            InterpolationSystem.ROUNDING,
            InterpolationSystem.DUAL,
            InterpolationSystem.PAPER,
            InterpolationSystem.STRONGEST,
            InterpolationSystem.WEAKEST,
            InterpolationSystem.SIMPLEST);

    /** With more variables than this, the Omega test, which alone follows an order, seldom finishes. */
    private static final int MOST_ORDERS = 12;

    private static final String ORDER = "order ";

    /** The systems, then the labellings or the orders. */
    public static List<Variant> all(SolvedExploration solved) {
        Settings plain = solved.exploration().settings().withSlack(BigInteger.ZERO);
        List<Variant> variants = new ArrayList<>();
        for (InterpolationSystem system : SYSTEMS) {
            variants.add(of(plain.withSystem(system)));
        }
        Settings guarded = plain.withSystem(InterpolationSystem.GUARDED);
        Problem problem = solved.truePair();
        if (solved.solution().run().outcome() instanceof Outcome.Resolved) {
            for (Labelling labelling : Labelling.values()) {
                variants.add(new Variant(name(labelling), guarded.withLabelling(labelling)));
            }
        } else if (problem.variables().size() <= MOST_ORDERS) {
            for (List<String> order : EliminationOrders.of(problem, MOST_ORDERS)) {
                Settings reordered =
                        guarded.withOrder(order).withStrategy(Strategy.OMEGA).withSteering(Steering.NONE);
                variants.add(new Variant(ORDER + String.join(", ", order), reordered));
            }
        }
        return variants;
    }

    /** Named by its system and its slack. */
    public static Variant of(Settings settings) {
        String system = name(settings.system());
        boolean moved = settings.slack().signum() > 0 && Slack.moves(settings.system());
        return new Variant(!moved ? system : system + ", slack " + settings.slack(), settings);
    }

    public static String name(InterpolationSystem system) {
        return system.name().toLowerCase(Locale.ROOT);
    }

    private static String name(Labelling labelling) {
        return switch (labelling) {
            case MCMILLAN -> "McMillan";
            case PUDLAK -> "Pudlák";
            case DUAL -> "dual McMillan";
        };
    }

    boolean isOrder() {
        return isOrder(name);
    }

    static boolean isOrder(String name) {
        return name.startsWith(ORDER);
    }

    /** Whether it reads the same search as these settings. */
    boolean sharesSearch(Settings other) {
        return settings.order().equals(other.order())
                && settings.strategy() == other.strategy()
                && settings.steering().equals(other.steering());
    }
}
