package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.SyntaxNode.Form;

/** What the names of one line stand for: a variable of the problem, a bound index, or a {@code where} definition. */
final class NameScope {
    /** The first place where a problem uses a name, which fixes whether it is a number or a Boolean. */
    record Use(
            Variable variable, SourceText source, @Nullable SyntaxNode node) {}

    private final SourceText source;
    private final Map<String, Use> uses;
    private final Set<Variable> written = new TreeSet<>();
    private final Map<String, SyntaxNode> definitions = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private final List<String> bound = new ArrayList<>();
    /** The names that any quantifier of the line binds. A definition is read once, so in it they all count as bound. */
    private final Set<String> boundAnywhere = new HashSet<>();

    NameScope(SourceText source, Map<String, Use> uses) {
        this.source = source;
        this.uses = uses;
    }

    void define(SyntaxNode where) {
        for (int i = 1; i < where.arguments().size(); i += 2) {
            SyntaxNode name = where.argument(i);
            if (definitions.put(name.sign().text(), where.argument(i + 1)) != null) {
                throw source.about(name, "is defined twice", "rename one of the two");
            }
        }
        findIndices(where);
    }

    private void findIndices(SyntaxNode node) {
        if (node.form() == Form.EXISTS || node.form() == Form.FORALL) {
            boundAnywhere.add(node.argument(0).sign().text());
        }
        node.arguments().forEach(this::findIndices);
    }

    boolean isDefined(SyntaxNode name) {
        return definitions.containsKey(name.sign().text())
                && !bound.contains(name.sign().text());
    }

    /** Reads the definition of a name, unless the cache has its value. */
    <T> T expand(SyntaxNode name, Map<String, T> cache, Function<SyntaxNode, T> reader) {
        String key = name.sign().text();
        T value = cache.get(key);
        if (value == null) {
            if (!expanding.add(key)) {
                throw source.about(name, "is defined by itself", "give the definition another name");
            }
            if (expanding.size() > InputLimits.NESTING) {
                throw InputLimits.tooDeep(source, name.start(), name.end());
            }
            value = reader.apply(definitions.getOrDefault(key, name));
            expanding.remove(key);
            cache.put(key, value);
        }
        return value;
    }

    boolean isBoolean(SyntaxNode name) {
        Use use = uses.get(name.sign().text());
        return use != null && use.variable().kind() == Variable.Kind.BOOLEAN;
    }

    /** Adds a variable that the reader made to those of this line. */
    Variable introduce(Variable variable) {
        written.add(variable);
        return variable;
    }

    Variable bind(SyntaxNode name) {
        bound.add(name.sign().text());
        return new Variable(name.sign().text(), Variable.Kind.INDEX);
    }

    void unbind() {
        bound.remove(bound.size() - 1);
    }

    Variable variable(SyntaxNode node, Variable.Kind kind) {
        String name = node.sign().text();
        if (bound.contains(name) || (!expanding.isEmpty() && boundAnywhere.contains(name))) {
            if (kind == Variable.Kind.BOOLEAN) {
                throw notAFormula(source, node);
            }
            return new Variable(name, Variable.Kind.INDEX);
        }
        Use first = uses.computeIfAbsent(name, key -> new Use(new Variable(name, kind), source, node));
        if (first.variable().kind() != kind) {
            if (kind == Variable.Kind.BOOLEAN) {
                throw notAFormula(source, node);
            }
            throw first.node() == null
                    ? source.about(node, "is a Boolean", "write <-> for an equality of Booleans")
                    : notAFormula(first.source(), first.node());
        }
        written.add(first.variable());
        return first.variable();
    }

    /** The finished line. A bound name that a definition carried outside its quantifier becomes a free variable. */
    Assertion assertion(Formula formula, int line, Budget budget) {
        Map<Variable, Term> free = new HashMap<>();
        for (Variable variable : boundAnywhere.isEmpty() ? Set.<Variable>of() : Variables.of(formula)) {
            if (variable.kind() == Variable.Kind.INDEX) {
                written.add(Variable.integer(variable.name()));
                free.put(variable, Term.of(Variable.integer(variable.name())));
            }
        }
        return new Assertion(free.isEmpty() ? formula : new Substitution(free, budget).apply(formula), written, line);
    }

    private static SyntaxError notAFormula(SourceText source, SyntaxNode name) {
        return source.about(
                name,
                "stands here as a formula, and elsewhere as a number",
                "compare it with something, or write <-> for an equality of Booleans");
    }
}
