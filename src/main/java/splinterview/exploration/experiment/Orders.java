package splinterview.exploration.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import splinterview.exploration.Exploration;
import splinterview.logic.Problem;
import splinterview.logic.Variable;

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
        List<String> names = problem.variables().stream()
                .filter(variable -> variable.kind() == Variable.Kind.INTEGER)
                .map(Variable::name)
                .toList();
        List<List<String>> orders = List.of(List.of());
        for (int length = 0; length < names.size(); length++) {
            if (length > 0 && orders.size() * (long) (names.size() - length) > MOST) {
                break;
            }
            orders = orders.stream()
                    .flatMap(order -> extensions(order, names))
                    .limit(MOST)
                    .toList();
        }
        return Stream.concat(Stream.of(List.<String>of()), orders.stream())
                .distinct()
                .toList();
    }

    private static Stream<List<String>> extensions(List<String> order, List<String> names) {
        return names.stream().filter(name -> !order.contains(name)).map(name -> {
            List<String> longer = new ArrayList<>(order);
            longer.add(name);
            return List.copyOf(longer);
        });
    }

    /** The exploration under each order of its problem. */
    public static List<Exploration> variants(Exploration exploration, Problem problem) {
        Exploration base = Trial.base(exploration);
        return of(problem).stream()
                .map(order -> base.withSettings(base.settings().withOrder(order)))
                .toList();
    }
}
