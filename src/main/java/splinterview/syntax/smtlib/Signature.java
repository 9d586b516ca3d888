package splinterview.syntax.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Formula;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;

/** The symbols that a script has declared or defined, as a stack. */
final class Signature {
    /** What a symbol stands for. */
    sealed interface Binding {}

    record Constant(Variable variable) implements Binding {}

    /** A name given with {@code :named}, and its term or formula. */
    record Label(Object value) implements Binding {}

    /**
     * A {@code define-fun}. It is read when it is used, so an unused one may be outside the logic.
     *
     * @param values its results so far, by arguments
     */
    record Macro(SourceText source, List<Sexp> parameters, Sexp sort, Sexp body, Map<List<Object>, Object> values)
            implements Binding {}

    /** Declared with a sort or with arguments that integer arithmetic does not have. An error only if it is used. */
    record Unsupported(String what) implements Binding {}

    /** A symbol's meaning, its place on the stack, and the line of its declaration. */
    record Entry(String name, Binding binding, int position, int line) {}

    /** A {@code define-sort}: a sort's name, or else the index of the parameter that it stands for. */
    private record SortAlias(String name, int parameter) {}

    private final List<Entry> stack = new ArrayList<>();
    private final Map<String, Entry> byName = new HashMap<>();
    private final Map<String, SortAlias> sortAliases = new HashMap<>();
    private int skolems;

    void add(SourceText source, Sexp name, Binding binding) {
        if (!name.isSymbol()) {
            throw source.about(name, "is not a symbol", "write a name here");
        }
        Entry entry = new Entry(name.text(), binding, stack.size(), source.line(name.start()));
        Entry earlier = byName.putIfAbsent(name.text(), entry);
        if (earlier != null) {
            throw source.about(name, "is already declared, on line " + earlier.line(), "choose another name");
        }
        stack.add(entry);
    }

    @Nullable
    Entry find(String name) {
        return byName.get(name);
    }

    int size() {
        return stack.size();
    }

    void truncate(int size) {
        while (stack.size() > size) {
            byName.remove(stack.remove(stack.size() - 1).name());
        }
    }

    List<Variable> variables() {
        List<Variable> variables = new ArrayList<>();
        for (Entry entry : stack) {
            if (entry.binding() instanceof Constant constant) {
                variables.add(constant.variable());
            }
        }
        return variables;
    }

    /** The formulas that have a {@code :named}, in order. */
    Map<String, Formula> namedFormulas() {
        Map<String, Formula> formulas = new LinkedHashMap<>();
        for (Entry entry : stack) {
            if (entry.binding() instanceof Label label && label.value() instanceof Formula formula) {
                formulas.put(entry.name(), formula);
            }
        }
        return formulas;
    }

    /** A variable for a quantified name. Its own name is taken from here on, and no term can use it. */
    Variable skolem(SourceText source, Sexp bound, Variable.Kind kind) {
        String name;
        do {
            name = bound.text() + ".ex" + ++skolems;
        } while (byName.containsKey(name));
        add(
                source,
                new Sexp(Sexp.Kind.SYMBOL, name, List.of(), bound.start(), bound.end()),
                new Unsupported("a quantified variable"));
        return new Variable(name, kind);
    }

    void defineSort(Sexp name, List<Sexp> parameters, Sexp sort) {
        sortAliases.put(
                name.text(), resolve(sort, parameters.stream().map(Sexp::text).toList()));
    }

    /** Int, Bool, or the name of another sort, such as Real, Array or BitVec. */
    String sortName(Sexp sort) {
        return resolve(sort, List.of()).name();
    }

    private SortAlias resolve(Sexp sort, List<String> parameters) {
        String name = !sort.isList()
                ? sort.text()
                : sort.head().equals("_") && sort.size() > 1 ? sort.item(1).text() : sort.head();
        SortAlias alias = sortAliases.get(name);
        if (parameters.contains(name) || alias == null) {
            return new SortAlias(name, parameters.indexOf(name));
        }
        if (alias.parameter() < 0) {
            return alias;
        }
        return alias.parameter() + 1 < sort.size()
                ? resolve(sort.item(alias.parameter() + 1), parameters)
                : new SortAlias(name, -1);
    }
}
