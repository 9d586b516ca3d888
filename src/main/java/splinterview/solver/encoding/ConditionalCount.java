package splinterview.solver.encoding;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import splinterview.logic.Assertion;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;

/** Counts the different conditionals of a problem. */
final class ConditionalCount {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private int count;

    private ConditionalCount() {}

    static int of(Problem problem) {
        ConditionalCount counter = new ConditionalCount();
        for (Side side : Side.values()) {
            for (Assertion assertion : problem.assertions(side)) {
                counter.visit(assertion.formula());
            }
        }
        return counter.count;
    }

    private void visit(Formula formula) {
        if (formula instanceof Constraint constraint) {
            visit(constraint.term());
        } else if (formula instanceof Formula.Not not) {
            visit(not.body());
        } else if (formula instanceof Junction junction && seen.add(junction)) {
            for (Formula part : junction.parts()) {
                visit(part);
            }
        }
    }

    /** Conditionals sort last in a term. */
    private void visit(Term term) {
        for (int i = term.size() - 1; i >= 0 && term.symbol(i) instanceof Conditional choice; i--) {
            if (seen.add(choice)) {
                count++;
                visit(choice.condition());
                visit(choice.then());
                visit(choice.otherwise());
            }
        }
    }
}
