package splinterview.syntax.print;

import java.util.Map;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.logic.Variable;

/** Writes one formula as an SMT-LIB term. */
public final class SmtWriter {
    private SmtWriter() {}

    /** With other names for some variables, as {@link SmtNames#renaming} gives them. */
    public static String term(Formula formula, Map<Variable, String> renamed, Budget budget) {
        return DeepStack.call(() -> {
            SmtGraph graph = new SmtGraph(budget);
            SmtGraph.Vertex root = new SmtEncoder(graph, renamed, budget).formula(formula);
            graph.share(root);
            return graph.write(root);
        });
    }

    /** The number of symbols in the term: everything but its brackets. */
    public static long size(Formula formula, Budget budget) {
        return DeepStack.call(() -> {
            SmtGraph graph = new SmtGraph(budget);
            return graph.share(new SmtEncoder(graph, Map.of(), budget).formula(formula));
        });
    }
}
