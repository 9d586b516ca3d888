package splinterview.syntax;

import java.math.BigInteger;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;

/** Writes quantifier-free SMT-LIB, in as few symbols as it readily can. */
public final class SmtPrinter {
    private static final Set<String> RESERVED = Set.of(
            "_", "!", "as", "let", "exists", "forall", "match", "par", "assert", "echo", "exit", "pop", "push",
            "reset");

    private SmtPrinter() {}

    public static String term(Formula formula, Budget budget) {
        return DeepStack.call(() -> {
            SmtGraph graph = new SmtGraph(budget);
            SmtGraph.Vertex root = new SmtEncoder(graph, budget).formula(formula);
            graph.share(root);
            return graph.write(root);
        });
    }

    /** The number of symbols in {@link #term}: everything but its brackets. */
    public static long size(Formula formula, Budget budget) {
        return DeepStack.call(() -> {
            SmtGraph graph = new SmtGraph(budget);
            return graph.share(new SmtEncoder(graph, budget).formula(formula));
        });
    }

    /** A script that asks SMTInterpol for the pair's interpolant. */
    public static String script(Problem problem, Budget budget) {
        StringBuilder text = new StringBuilder("(set-option :produce-interpolants true)\n(set-logic QF_LIA)\n");
        for (Variable variable : problem.variables()) {
            text.append("(declare-fun " + symbol(variable) + " () " + sort(variable) + ")\n");
        }
        String query = "(get-interpolants";
        for (Side side : Side.values()) {
            String name = side.name();
            while (isVariable(problem, name)) {
                name += "_";
            }
            text.append("(assert (! " + term(problem.formula(side), budget) + " :named " + name + "))\n");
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
        String name = variable.name();
        boolean simple = !name.isEmpty() && !Names.isDigit(name.charAt(0)) && !RESERVED.contains(name);
        for (int i = 0; simple && i < name.length(); i++) {
            char c = name.charAt(i);
            simple = c < 128 && (Character.isLetterOrDigit(c) || "~!@$%^&*_-+=<>.?/".indexOf(c) >= 0);
        }
        return simple ? name : "|" + name + "|";
    }
}
