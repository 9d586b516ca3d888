package splinterview.syntax.smtlib;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.notation.Polarity;
import splinterview.syntax.source.Conjunct;

/** The commands of a script that change its state: declarations, assertions, push and pop. */
final class AssertionStack {
    private static final Set<String> IGNORED =
            Set.of("set-logic", "set-info", "set-option", "declare-sort", "declare-datatype", "declare-datatypes");

    /**
     * An assertion on the stack.
     *
     * @param labels every name and group that it has
     * @param coreName its first {@code :named} as written, or empty
     * @param skolemized whether it has variables that stand for quantifiers
     */
    record Entry(Script.PlacedAssertion placed, List<String> labels, String coreName, boolean skolemized) {}

    /** The sizes of the signature and of the stack at a {@code push}, and the number of levels that it pushed. */
    private record Mark(int symbols, int assertions, long levels) {}

    private final Signature signature = new Signature();
    private final List<Entry> assertions = new ArrayList<>();
    private final Deque<Mark> marks = new ArrayDeque<>();
    private boolean globalDeclarations;

    Signature signature() {
        return signature;
    }

    List<Entry> entries() {
        return assertions;
    }

    List<Script.PlacedAssertion> placed() {
        return assertions.stream().map(Entry::placed).toList();
    }

    List<Assertion> assertions() {
        return assertions.stream().map(entry -> entry.placed().assertion()).toList();
    }

    Map<String, List<Assertion>> named() {
        Map<String, List<Assertion>> named = new LinkedHashMap<>();
        for (Entry entry : assertions) {
            for (String label : entry.labels()) {
                named.computeIfAbsent(label, key -> new ArrayList<>())
                        .add(entry.placed().assertion());
            }
        }
        return named;
    }

    long levels() {
        return marks.stream().mapToLong(Mark::levels).sum();
    }

    void keepDeclarations(boolean keep) {
        globalDeclarations = keep;
    }

    /** False if the command is none of these. */
    boolean execute(SourceText source, Sexp command, Budget budget) {
        switch (command.head()) {
            case "assert" -> add(source, shaped(source, command, 1, "(assert formula)"), budget);
            case "declare-const" -> {
                shaped(source, command, 2, "(declare-const x Int)");
                declare(source, command.item(1), List.of(), command.item(2));
            }
            case "declare-fun" -> {
                shaped(
                        source,
                        command,
                        command.size() == 4 && command.item(2).isList() ? 3 : -1,
                        "(declare-fun x () Int)");
                declare(source, command.item(1), command.item(2).items(), command.item(3));
            }
            case "define-const" -> define(source, shaped(source, command, 3, "(define-const x Int 1)"), List.of());
            case "define-fun" -> {
                boolean parameters = command.size() == 5
                        && command.item(2).isList()
                        && command.item(2).items().stream()
                                .allMatch(
                                        item -> item.size() == 2 && item.item(0).isSymbol());
                shaped(source, command, parameters ? 4 : -1, "(define-fun f ((x Int)) Int (+ x 1))");
                define(source, command, command.item(2).items());
            }
            case "define-fun-rec" -> {
                shaped(source, command, 4, "(define-fun f ((x Int)) Int (+ x 1))");
                signature.add(source, command.item(1), new Signature.Unsupported("a recursive function"));
            }
            case "define-sort" ->
                signature.defineSort(
                        shaped(source, command, 3, "(define-sort I () Int)").item(1),
                        command.item(2).items(),
                        command.item(3));
            case "push" -> marks.push(new Mark(signature.size(), assertions.size(), levels(source, command)));
            case "pop" -> pop(source, command);
            case "reset-assertions" -> {
                marks.clear();
                restore(new Mark(0, 0, 0));
            }
            default -> {
                return IGNORED.contains(command.head());
            }
        }
        return true;
    }

    static Sexp shaped(SourceText source, Sexp command, int arguments, String usage) {
        if (command.size() != arguments + 1) {
            throw source.about(command, "is malformed", "write " + usage);
        }
        return command;
    }

    private void add(SourceText source, Sexp command, Budget budget) {
        SmtTerms terms = new SmtTerms(source, signature, budget);
        Assertion assertion = terms.assertion(command.item(1), Polarity.POSITIVE, source.line(command.start()));
        List<String> labels = new ArrayList<>();
        List<Sexp> names = new ArrayList<>();
        for (Sexp term : command.item(1).bodies()) {
            if (term.head().equals("!")) {
                names.addAll(term.attribute(":named"));
                term.attribute(":named").forEach(name -> labels.add(name.text()));
                term.attribute(":interpolation-group").forEach(name -> labels.add(name.text()));
            }
        }
        String name = labels.isEmpty() ? "" : labels.get(0);
        List<Conjunct> conjuncts = terms.conjuncts(assertion, command.item(1));
        String coreName = names.isEmpty() ? "" : source.text(names.get(0));
        Script.PlacedAssertion placed =
                new Script.PlacedAssertion(name, assertion, conjuncts, command.start(), command.end());
        assertions.add(new Entry(placed, labels, coreName, terms.isSkolemized()));
    }

    private void declare(SourceText source, Sexp name, List<Sexp> arguments, Sexp sort) {
        String sortName = signature.sortName(sort);
        Signature.Binding binding;
        if (!arguments.isEmpty()) {
            binding = new Signature.Unsupported("an uninterpreted function");
        } else if (sortName.equals("Int") || sortName.equals("Bool")) {
            Variable.Kind kind = sortName.equals("Int") ? Variable.Kind.INTEGER : Variable.Kind.BOOLEAN;
            binding = new Signature.Constant(new Variable(name.text(), kind));
        } else {
            binding = new Signature.Unsupported("of sort " + sortName);
        }
        signature.add(source, name, binding);
    }

    private void define(SourceText source, Sexp command, List<Sexp> parameters) {
        Sexp sort = command.item(command.size() - 2);
        Sexp body = command.item(command.size() - 1);
        signature.add(source, command.item(1), new Signature.Macro(source, parameters, sort, body, new HashMap<>()));
    }

    private static long levels(SourceText source, Sexp command) {
        if (command.size() == 1) {
            return 1;
        }
        boolean numeral = command.item(1).kind() == Sexp.Kind.NUMERAL
                && command.item(1).text().length() < 10;
        return Long.parseLong(shaped(source, command, numeral ? 1 : -1, "(" + command.head() + " 1)")
                .item(1)
                .text());
    }

    private void pop(SourceText source, Sexp command) {
        long levels = levels(source, command);
        while (levels > 0) {
            Mark mark = marks.poll();
            if (mark == null) {
                throw source.about(command, "pops more than was pushed", "add a (push 1) before it");
            }
            restore(mark);
            if (mark.levels() > levels) {
                marks.push(new Mark(mark.symbols(), mark.assertions(), mark.levels() - levels));
            }
            levels -= mark.levels();
        }
    }

    private void restore(Mark mark) {
        assertions.subList(mark.assertions(), assertions.size()).clear();
        if (!globalDeclarations) {
            signature.truncate(mark.symbols());
        }
    }
}
