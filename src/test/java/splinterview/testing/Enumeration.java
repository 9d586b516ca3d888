package splinterview.testing;

import java.math.BigInteger;
import java.util.List;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/** Looks for a solution among the points of a cube around the origin. */
public final class Enumeration {
    private static final int MOST_POINTS = 30_000;
    private static final int WIDEST = 400;

    private Enumeration() {}

    public static boolean satisfiable(Formula formula) {
        List<Variable> variables = List.copyOf(Variables.of(formula));
        int reach = (int) Math.min(WIDEST, Math.pow(MOST_POINTS, 1.0 / Math.max(1, variables.size())) / 2);
        return extendsTo(Model.EMPTY, variables, reach, formula);
    }

    /** Whether values from −reach to reach for the free variables complete the point to a solution. */
    public static boolean extendsTo(Model point, List<Variable> free, int reach, Formula formula) {
        if (free.isEmpty()) {
            return point.satisfies(formula);
        }
        for (int value = -reach; value <= reach; value++) {
            if (extendsTo(
                    point.with(free.get(0), BigInteger.valueOf(value)), free.subList(1, free.size()), reach, formula)) {
                return true;
            }
        }
        return false;
    }
}
