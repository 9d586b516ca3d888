package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.proof.resolution.Literal;

/** Numbers the atoms, and translates between literals and their numbers. */
final class AtomTable {
    private final Map<Formula, Integer> numbers = new HashMap<>();
    private final List<Literal> literals = new ArrayList<>();

    int size() {
        return numbers.size();
    }

    int number(Literal literal) {
        Integer atom = numbers.get(literal.atom());
        if (atom == null) {
            atom = numbers.size();
            numbers.put(literal.atom(), atom);
            literals.add(literal.positive() ? literal : literal.negate());
            literals.add(literal.positive() ? literal.negate() : literal);
        }
        return 2 * atom + (literal.positive() ? 0 : 1);
    }

    int[] numbers(List<Literal> clause) {
        int[] result = new int[clause.size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = number(clause.get(i));
        }
        return result;
    }

    Literal literal(int number) {
        return literals.get(number);
    }

    boolean isArithmetic(int literal) {
        return literals.get(literal).atom() instanceof Constraint;
    }

    /** Whether a literal is arithmetic, and no negated equality. */
    boolean isConstraint(int literal) {
        return literals.get(literal).atom() instanceof Constraint atom && ((literal & 1) == 0 || !atom.isEquality());
    }

    /** What an arithmetic literal says, unless it is a negated equality. */
    Constraint constraint(int literal) {
        return (Constraint) literals.get(literal).formula();
    }
}
