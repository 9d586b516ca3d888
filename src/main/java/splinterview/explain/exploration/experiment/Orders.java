package splinterview.explain.exploration.experiment;

import java.util.List;
import java.util.stream.Stream;
import splinterview.explain.comparison.EliminationOrders;
import splinterview.explain.exploration.Exploration;
import splinterview.logic.Problem;

/** The elimination orders of a problem. */
public final class Orders {
    /** All orders of five variables. */
    static final int MOST = 120;

    private Orders() {}

    /**
     * First the search's own choice, the empty order, and then every order. Where those are too many, it gives every
     * way to begin one, with as many variables as {@link #MOST} allows.
     */
    public static List<List<String>> of(Problem problem) {
        return Stream.concat(Stream.of(List.<String>of()), EliminationOrders.of(problem, MOST).stream())
                .distinct()
                .toList();
    }

    /** The exploration under each order of its problem. */
    public static List<Exploration> variants(Exploration exploration, Problem problem) {
        Exploration base = Trial.base(exploration);
        return of(problem).stream()
                .map(order -> base.withSettings(base.settings().withOrder(order)))
                .toList();
    }
}
