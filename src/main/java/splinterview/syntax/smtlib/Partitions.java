package splinterview.syntax.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Assertion;
import splinterview.logic.Query;
import splinterview.syntax.SourceText;

/** Builds one query out of the assertions on the stack. */
final class Partitions {
    private final SourceText source;
    private final List<AssertionStack.Entry> stack;
    private final Map<String, List<Integer>> byLabel = new HashMap<>();
    private final boolean[] used;
    private final List<Query.Part> parts = new ArrayList<>();

    Partitions(SourceText source, List<AssertionStack.Entry> stack) {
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
    static List<Query.Part> sequence(List<Script.PlacedAssertion> formulas) {
        List<Query.Part> parts = new ArrayList<>();
        for (Script.PlacedAssertion placed : formulas) {
            parts.add(new Query.Part(
                    placed.name().isEmpty() ? "#" + (parts.size() + 1) : placed.name(),
                    List.of(placed.assertion()),
                    parts.isEmpty() ? List.of() : List.of(parts.size() - 1)));
        }
        return parts;
    }

    /** SMTInterpol's form: a sequence, in which a bracketed sequence is a further subtree of the part after it. */
    List<Query.Part> tree(Sexp command, Unlisted unlisted) {
        subtree(command, command.arguments());
        if (unlisted == Unlisted.LAST) {
            Query.Part root = parts.remove(parts.size() - 1);
            List<Assertion> all = new ArrayList<>(root.assertions());
            all.addAll(takeRest());
            parts.add(new Query.Part(root.name(), all, root.children()));
        }
        return parts;
    }

    /** MathSAT's form: the listed groups are A, and all else is B. */
    List<Query.Part> groups(Sexp listed) {
        List<Sexp> names = listed.isList() ? listed.items() : List.of(listed);
        parts.add(part(names, List.of()));
        parts.add(new Query.Part("the rest", takeRest(), List.of(0)));
        return parts;
    }

    /** Whether the term is the {@code :named} of an assertion that no part has yet. */
    boolean isName(Sexp term) {
        List<Integer> found = term.isSymbol() ? byLabel.getOrDefault(term.text(), List.of()) : List.of();
        return found.size() == 1
                && !used[found.get(0)]
                && stack.get(found.get(0)).coreName().replace("|", "").equals(term.text());
    }

    /** The assertion that the term names, which is then in a part; null unless {@link #isName}. */
    Script.@Nullable PlacedAssertion take(Sexp term) {
        if (!isName(term)) {
            return null;
        }
        int index = byLabel.getOrDefault(term.text(), List.of()).get(0);
        used[index] = true;
        return stack.get(index).placed();
    }

    /** The assertions that are in no part. Their variables are shared, so a quantified one could enter an interpolant. */
    List<Assertion> background(Sexp command) {
        for (int i = 0; i < stack.size(); i++) {
            if (!used[i] && stack.get(i).skolemized()) {
                throw source.about(
                        command,
                        "leaves out the quantified assertion on line "
                                + stack.get(i).placed().assertion().line(),
                        "name it, and put it in a partition");
            }
        }
        return takeRest();
    }

    static String name(List<Sexp> names) {
        return String.join(" ∧ ", names.stream().map(Sexp::text).toList());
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
                    whole,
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
                        name,
                        "names no assertion",
                        "name one with (assert (! formula :named A)), before this query and not popped since");
            }
            if (found.stream().anyMatch(index -> used[index])) {
                throw source.about(name, "is in two partitions", "name each assertion once");
            }
            indices.addAll(found);
        }
        indices.forEach(index -> used[index] = true);
        return new Query.Part(
                name(names),
                indices.stream()
                        .map(index -> stack.get(index).placed().assertion())
                        .toList(),
                children);
    }

    private List<Assertion> takeRest() {
        List<Assertion> rest = new ArrayList<>();
        for (int i = 0; i < stack.size(); i++) {
            if (!used[i]) {
                used[i] = true;
                rest.add(stack.get(i).placed().assertion());
            }
        }
        return rest;
    }
}
