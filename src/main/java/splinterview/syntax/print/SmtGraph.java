package splinterview.syntax.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import splinterview.limits.Budget;

/** SMT-LIB terms with equal parts merged, written out with a {@code let} wherever that saves symbols. */
final class SmtGraph {
    private static final long HUGE = Long.MAX_VALUE >> 32;

    /** A symbol, applied to no or more arguments. Equal terms are the same object. */
    static final class Vertex {
        private final String symbol;
        private final List<Vertex> arguments;
        private final long treeSize;
        private int uses;
        /** In symbols, with the named parts counted as one each. */
        private long size;
        /** How many nested lets it needs around it. */
        private int level;

        private String name = "";

        private Vertex(String symbol, List<Vertex> arguments) {
            this.symbol = symbol;
            this.arguments = arguments;
            long sum = 1;
            for (Vertex argument : arguments) {
                sum += argument.treeSize;
            }
            this.treeSize = Math.min(sum, HUGE);
        }

        long treeSize() {
            return treeSize;
        }
    }

    private record Key(String symbol, List<Vertex> arguments) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key that && symbol.equals(that.symbol) && arguments.equals(that.arguments);
        }

        @Override
        public int hashCode() {
            return 31 * symbol.hashCode() + arguments.hashCode();
        }
    }

    private final Budget budget;
    private final Map<Key, Vertex> vertices = new HashMap<>();
    private final List<List<Vertex>> lets = new ArrayList<>();
    private int names;

    SmtGraph(Budget budget) {
        this.budget = budget;
    }

    Vertex of(String symbol, Vertex... arguments) {
        return of(symbol, List.of(arguments));
    }

    Vertex of(String symbol, List<Vertex> arguments) {
        budget.tick(1L + arguments.size());
        Key key = new Key(symbol, arguments);
        Vertex vertex = vertices.get(key);
        if (vertex == null) {
            vertex = new Vertex(symbol, arguments);
            vertices.put(key, vertex);
        }
        return vertex;
    }

    /** Chooses the parts of the root to name, and gives the number of symbols in its text. Call it once. */
    long share(Vertex root) {
        count(root);
        measure(root);
        long size = root.size;
        for (List<Vertex> let : lets) {
            size += 1 + let.stream().mapToLong(bound -> 1 + bound.size).sum();
        }
        return size;
    }

    private void count(Vertex vertex) {
        budget.tick();
        if (vertex.uses++ == 0) {
            for (Vertex argument : vertex.arguments) {
                count(argument);
            }
        }
    }

    private void measure(Vertex vertex) {
        if (vertex.size > 0) {
            return;
        }
        budget.tick();
        vertex.size = 1;
        for (Vertex argument : vertex.arguments) {
            measure(argument);
            vertex.size += argument.name.isEmpty() ? argument.size : 1;
            vertex.level = Math.max(vertex.level, argument.level);
        }
        long keyword = vertex.level == lets.size() ? 1 : 0;
        if (vertex.uses * vertex.size > keyword + 1 + vertex.size + vertex.uses) {
            if (keyword == 1) {
                lets.add(new ArrayList<>());
            }
            lets.get(vertex.level++).add(vertex);
            do {
                vertex.name = "s!" + ++names;
            } while (vertices.containsKey(new Key(vertex.name, List.of())));
        }
    }

    /** Shares the parts of the root, and gives its text. */
    String write(Vertex root) {
        share(root);
        StringBuilder text = new StringBuilder();
        for (List<Vertex> let : lets) {
            text.append("(let (");
            for (Vertex bound : let) {
                write(bound, text.append('(').append(bound.name).append(' '));
                text.append(") ");
            }
            text.insert(text.length() - 1, ')');
        }
        write(root, text);
        return text.append(")".repeat(lets.size())).toString();
    }

    private void write(Vertex vertex, StringBuilder text) {
        budget.tick();
        text.append(vertex.arguments.isEmpty() ? "" : "(").append(vertex.symbol);
        for (Vertex argument : vertex.arguments) {
            text.append(' ').append(argument.name);
            if (argument.name.isEmpty()) {
                write(argument, text);
            }
        }
        text.append(vertex.arguments.isEmpty() ? "" : ")");
    }
}
