package splinterview.explain.comparison;

import java.util.List;
import java.util.stream.Stream;
import splinterview.logic.Problem;
import splinterview.logic.Variable;

/** The orders in which a problem's variables can be projected. */
public final class EliminationOrders {
    private EliminationOrders() {}

    /** Every order. Where those are too many, every way to begin one, with as many variables as the limit allows. */
    public static List<List<String>> of(Problem problem, int most) {
        List<String> names = problem.variables().stream()
                .filter(variable -> variable.kind() == Variable.Kind.INTEGER)
                .map(Variable::name)
                .toList();
        List<List<String>> orders = List.of(List.of());
        for (int left = names.size();
                left > 0 && (left == names.size() || (long) orders.size() * left <= most);
                left--) {
            orders = orders.stream()
                    .flatMap(order -> names.stream()
                            .filter(name -> !order.contains(name))
                            .map(name -> Stream.concat(order.stream(), Stream.of(name))
                                    .toList()))
                    .limit(most)
                    .toList();
        }
        return orders;
    }
}
