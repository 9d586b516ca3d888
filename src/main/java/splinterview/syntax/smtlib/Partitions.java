package splinterview.syntax.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import splinterview.logic.Assertion;
import splinterview.logic.Query;
import splinterview.syntax.SourceText;

/** Builds one query out of the assertions on the stack. */
final class Partitions {
    /** An assertion with every name and group that it has. */
    record Labelled(Script.Stated stated, List<String> labels) {}

    private final SourceText source;
    private final List<Labelled> stack;
    private final Map<String, List<Integer>> byLabel = new HashMap<>();
    private final boolean[] used;
    private final List<Query.Part> parts = new ArrayList<>();

    Partitions(SourceText source, List<Labelled> stack) {
        this.source = source;
        this.stack = stack;
        this.used = new boolean[stack.size()];
        for (int i = 0; i < stack.size(); i++) {
            for (String label : stack.get(i).labels()) {
                byLabel.computeIfAbsent(label, key -> new ArrayList<>()).add(i);
            }
        }
    }

    /** Each formula is a part, in order. */
    static Query sequence(List<Script.Stated> formulas) {
        List<Query.Part> parts = new ArrayList<>();
        for (Script.Stated stated : formulas) {
            parts.add(new Query.Part(
                    stated.name().isEmpty() ? "#" + (parts.size() + 1) : stated.name(),
                    List.of(stated.assertion()),
                    parts.isEmpty() ? List.of() : List.of(parts.size() - 1)));
        }
        return new Query(parts, List.of());
    }

    /** SMTInterpol's form: a sequence, in which a bracketed sequence is a further subtree of the part after it. */
    Query tree(Sexp command) {
        subtree(command, command.arguments());
        return new Query(parts, unused());
    }

    /** MathSAT's form: the listed groups are A, and all else is B. */
    Query groups(Sexp listed) {
        List<Sexp> names = listed.isList() ? listed.items() : List.of(listed);
        parts.add(part(names, List.of()));
        parts.add(new Query.Part("the rest", unused(), List.of(0)));
        return new Query(parts, List.of());
    }

    private int subtree(Sexp whole, List<Sexp> items) {
        List<Integer> children = new ArrayList<>();
        boolean rooted = false;
        for (Sexp item : items) {
            rooted = !item.isList() || item.head().equals("and");
            if (rooted) {
                List<Sexp> names = new ArrayList<>();
                collect(item, names);
                parts.add(part(names, List.copyOf(children)));
                children.clear();
                children.add(parts.size() - 1);
            } else {
                children.add(subtree(item, item.items()));
            }
        }
        if (!rooted) {
            throw source.about(
                    whole.start(),
                    whole.end(),
                    "is a tree with no root",
                    "end it with the name of an assertion, or write (and A B) for a group");
        }
        return parts.size() - 1;
    }

    private static void collect(Sexp item, List<Sexp> names) {
        if (item.head().equals("and")) {
            item.arguments().forEach(inner -> collect(inner, names));
        } else {
            names.add(item);
        }
    }

    private Query.Part part(List<Sexp> names, List<Integer> children) {
        TreeSet<Integer> indices = new TreeSet<>();
        for (Sexp name : names) {
            List<Integer> found = name.isList() ? null : byLabel.get(name.text());
            if (found == null) {
                throw source.about(
                        name.start(),
                        name.end(),
                        "names no assertion",
                        "name one with (assert (! formula :named A)), before this query and not popped since");
            }
            if (found.stream().anyMatch(index -> used[index])) {
                throw source.about(name.start(), name.end(), "is in two partitions", "name each assertion once");
            }
            indices.addAll(found);
        }
        indices.forEach(index -> used[index] = true);
        return new Query.Part(
                String.join(" ∧ ", names.stream().map(Sexp::text).toList()),
                indices.stream()
                        .map(index -> stack.get(index).stated().assertion())
                        .toList(),
                children);
    }

    private List<Assertion> unused() {
        List<Assertion> rest = new ArrayList<>();
        for (int i = 0; i < stack.size(); i++) {
            if (!used[i]) {
                rest.add(stack.get(i).stated().assertion());
            }
        }
        return rest;
    }
}
