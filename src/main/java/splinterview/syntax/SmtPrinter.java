package splinterview.syntax;

import java.math.BigInteger;
import java.util.Map;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.print.SmtNames;
import splinterview.syntax.print.SmtWriter;

/**
 * Writes quantifier-free SMT-LIB, in as few symbols as it readily can. Clients read less than the standard allows, so
 * only {@code and}, {@code or} and {@code +} take more than two arguments, and there is no {@code distinct} or {@code abs}.
 */
public final class SmtPrinter {
    private SmtPrinter() {}

    public static String term(Formula formula, Budget budget) {
        return SmtWriter.term(formula, Map.of(), budget);
    }

    /** The number of symbols in {@link #term}: everything but its brackets. */
    public static long size(Formula formula, Budget budget) {
        return SmtWriter.size(formula, budget);
    }

    /** A script that asks SMTInterpol for the pair's interpolant. A variable whose name SMT-LIB has taken, such as {@code mod}, is renamed, with a comment. */
    public static String script(Problem problem, Budget budget) {
        StringBuilder text = new StringBuilder("(set-option :produce-interpolants true)\n(set-logic QF_LIA)\n");
        Map<Variable, String> renamed = SmtNames.renaming(problem.variables());
        for (Variable variable : problem.variables()) {
            text.append("(declare-fun " + SmtNames.symbol(renamed.getOrDefault(variable, variable.name())) + " () "
                            + sort(variable) + ")")
                    .append(renamed.containsKey(variable) ? " ; for " + Printer.name(variable) + "\n" : "\n");
        }
        String query = "(get-interpolants";
        for (Side side : Side.values()) {
            String name = side.name();
            while (isVariable(problem, name)) {
                name += "_";
            }
            text.append("(assert (! " + SmtWriter.term(problem.formula(side), renamed, budget) + " :named " + name
                    + "))\n");
            query += " " + name;
        }
        return text + "(check-sat)\n" + query + ")\n";
    }

    private static boolean isVariable(Problem problem, String name) {
        return problem.variables().stream().anyMatch(variable -> variable.name().equals(name));
    }

    public static String sort(Variable variable) {
        return variable.kind() == Variable.Kind.BOOLEAN ? "Bool" : "Int";
    }

    public static String number(BigInteger value) {
        return value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
    }

    /** The name, between bars unless it is a simple symbol. */
    public static String symbol(Variable variable) {
        return SmtNames.symbol(variable.name());
    }
}
