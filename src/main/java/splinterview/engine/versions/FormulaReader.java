package splinterview.engine.versions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Variable;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;

/** Reads a formula that the user typed, as mathematics or as SMT-LIB. Bad text throws a {@code SyntaxError}. */
public final class FormulaReader {
    private FormulaReader() {}

    /** The known variables keep their sorts. Of two with one name, the later counts. */
    public static Formula read(String text, Collection<Variable> known, Budget budget) {
        Map<String, Variable> byName = new HashMap<>();
        known.forEach(variable -> byName.put(variable.name(), variable));
        Problem scope = new Problem(List.of(new Assertion(Formula.TRUE, Set.copyOf(byName.values()), 0)), List.of());
        return Script.isTerm(text) ? Script.formula(text, scope, budget) : Itp.formula(text, scope);
    }

    /** A formula about a cut. A variable without its version stands for {@link Versions#instance its version there}. */
    public static Formula atCut(String text, Versions versions, int cut, Budget budget) {
        Map<Variable, List<Variable>> groups = versions.groups();
        List<Variable> known = new ArrayList<>(groups.keySet());
        groups.values().forEach(known::addAll);
        return versions.instance(cut, read(text, known, budget));
    }
}
