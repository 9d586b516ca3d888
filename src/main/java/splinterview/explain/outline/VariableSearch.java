package splinterview.explain.outline;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import splinterview.limits.Budget;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.Printer;

/**
 * The rules whose fact or clause has a variable.
 *
 * @param variables the one with the name that was asked for or, if there is none, those whose names contain it
 */
public record VariableSearch(List<Variable> variables, BitSet rules) {
    /** A name may be typed as it is written in the input, or as it is printed. */
    public static VariableSearch of(Outline outline, String name, Budget budget) {
        List<Collection<Variable>> mentions = IntStream.range(0, outline.size())
                .mapToObj(rule -> variables(outline, rule, budget))
                .toList();
        Set<Variable> all = new TreeSet<>();
        mentions.forEach(all::addAll);
        List<Variable> named = all.stream()
                .filter(x -> x.name().equals(name) || Printer.name(x).equals(name))
                .toList();
        List<Variable> wanted = named.isEmpty()
                ? all.stream()
                        .filter(x -> loose(Printer.name(x)).contains(loose(name)))
                        .toList()
                : named;
        Set<Variable> lookup = Set.copyOf(wanted);
        BitSet rules = new BitSet();
        IntStream.range(0, outline.size())
                .filter(rule -> mentions.get(rule).stream().anyMatch(lookup::contains))
                .forEach(rules::set);
        return new VariableSearch(wanted, rules);
    }

    private static Collection<Variable> variables(Outline outline, int rule, Budget budget) {
        budget.tick();
        return outline.isResolution()
                ? Variables.of(outline.solution().clauses().get(rule).formula())
                : outline.timeline()
                        .fact(rule)
                        .<Collection<Variable>>map(fact -> Variables.of(fact.term()))
                        .orElse(List.of());
    }

    /** Without case, subscripts and underscores. */
    private static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).replace("_", "").toLowerCase(Locale.ROOT);
    }
}
