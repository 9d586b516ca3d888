package splinterview.comparison;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.Strategy;
import splinterview.interpolation.Labelling;
import splinterview.logic.Variable;
import splinterview.search.Steering;

/** One way to get an interpolant, named by what sets it apart. */
public record Variant(String name, Settings settings) {
    /** Up to this many variables, every order is tried; with more, each variable goes first once. */
    private static final int PERMUTED_VARIABLES = 3;

    private static final int MOST_ORDERS = 8;
    private static final String ORDER = "order ";

    /** The systems, then the labellings or the orders. Those that can take long come last. */
    public static List<Variant> all(Solution solution) {
        Settings plain = solution.settings().withSlack(BigInteger.ZERO);
        List<Variant> variants = new ArrayList<>();
        Stream.of(
                        InterpolationSystem.GUARDED,
                        InterpolationSystem.ROUNDING,
                        InterpolationSystem.DUAL,
                        InterpolationSystem.PAPER)
                .forEach(system -> variants.add(of(plain.withSystem(system))));
        Settings guarded = plain.withSystem(InterpolationSystem.GUARDED);
        if (solution.run().outcome() instanceof Outcome.Refuted) {
            for (List<String> order : orders(solution)) {
                Settings reordered =
                        guarded.withOrder(order).withStrategy(Strategy.OMEGA).withSteering(Steering.NONE);
                variants.add(new Variant(ORDER + String.join(", ", order), reordered));
            }
        } else {
            for (Labelling labelling : Labelling.values()) {
                variants.add(new Variant(name(labelling), guarded.withLabelling(labelling)));
            }
        }
        Stream.of(InterpolationSystem.STRONGEST, InterpolationSystem.WEAKEST, InterpolationSystem.SIMPLEST)
                .forEach(system -> variants.add(of(plain.withSystem(system))));
        return variants;
    }

    /** Named by its system and its slack. */
    public static Variant of(Settings settings) {
        String system = settings.system().name().toLowerCase(Locale.ROOT);
        boolean moved = settings.slack().signum() > 0 && Slack.moves(settings.system());
        return new Variant(!moved ? system : system + ", slack " + settings.slack(), settings);
    }

    private static String name(Labelling labelling) {
        return switch (labelling) {
            case MCMILLAN -> "McMillan";
            case PUDLAK -> "Pudlák";
            case DUAL -> "dual McMillan";
        };
    }

    private static List<List<String>> orders(Solution solution) {
        List<String> names = solution.run().problem().variables().stream()
                .map(Variable::name)
                .toList();
        return names.size() <= PERMUTED_VARIABLES
                ? permutations(names)
                : names.stream().limit(MOST_ORDERS).map(List::of).toList();
    }

    private static List<List<String>> permutations(List<String> names) {
        if (names.size() <= 1) {
            return List.of(names);
        }
        List<List<String>> all = new ArrayList<>();
        for (String first : names) {
            for (List<String> rest : permutations(
                    names.stream().filter(name -> !name.equals(first)).toList())) {
                all.add(Stream.concat(Stream.of(first), rest.stream()).toList());
            }
        }
        return all;
    }

    boolean isOrder() {
        return name.startsWith(ORDER);
    }

    /** Whether it reads the same search as these settings. */
    boolean sharesSearch(Settings other) {
        return settings.order().equals(other.order())
                && settings.strategy() == other.strategy()
                && settings.steering().equals(other.steering());
    }
}
