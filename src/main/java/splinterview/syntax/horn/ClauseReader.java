package splinterview.syntax.horn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.smtlib.Sexp;
import splinterview.syntax.smtlib.TermReader;

/**
 * Reads one clause, however it is spelt, by splitting its negation into conjuncts. A predicate that holds there is the
 * body, one that fails is the head, and whatever has no predicate belongs to the constraint.
 */
final class ClauseReader {
    /** The names in scope. A {@code let} whose value has a predicate or a quantifier is read where it is used. */
    private record Scope(Map<String, Object> values, Map<String, Deferred> deferred) {
        Scope copy() {
            return new Scope(new HashMap<>(values), new HashMap<>(deferred));
        }

        void bind(String name, Object value) {
            values.put(name, value);
            deferred.remove(name);
        }
    }

    private record Deferred(Sexp term, Scope scope) {}

    private final SourceText source;
    private final TermReader terms;
    private final Map<String, HornClause.Declaration> predicates;
    private final Scope outermost = new Scope(new HashMap<>(), new HashMap<>());
    private final Set<String> names = new HashSet<>();
    private final Set<Formula> constraints = new LinkedHashSet<>();

    /** Each deferred value is read once in each polarity, so that nested lets cannot take exponential time. */
    private final Set<List<Object>> expanded = new HashSet<>();

    private Optional<HornClause.Application> body = Optional.empty();
    private Optional<HornClause.Application> head = Optional.empty();

    ClauseReader(
            SourceText source,
            TermReader terms,
            Map<String, HornClause.Declaration> predicates,
            Map<String, Variable.Kind> ruleVariables) {
        this.source = source;
        this.terms = terms;
        this.predicates = predicates;
        ruleVariables.forEach((name, sort) -> outermost.bind(name, fresh(name, sort)));
    }

    HornClause clause(Sexp term) {
        assume(term, false, outermost);
        return finished(term);
    }

    /** The clause term → ⊥. A bare predicate stands for itself with any arguments. */
    HornClause query(Sexp term) {
        HornClause.Declaration predicate = term.isSymbol() ? predicates.get(term.text()) : null;
        if (predicate == null) {
            assume(term, true, outermost);
        } else {
            List<Term> arguments = predicate.sorts().stream()
                    .map(sort -> TermReader.asTerm(fresh("x", sort)))
                    .toList();
            body = Optional.of(new HornClause.Application(predicate, arguments));
        }
        return finished(term);
    }

    Variable.Kind sort(Sexp sort) {
        return switch (terms.sortName(sort)) {
            case "Int" -> Variable.Kind.INTEGER;
            case "Bool" -> Variable.Kind.BOOLEAN;
            default -> throw source.about(sort, "is not a sort of integer arithmetic", "use Int or Bool");
        };
    }

    private HornClause finished(Sexp term) {
        return new HornClause(body, Formula.and(constraints), head, source.line(term.start()));
    }

    private Object fresh(String name, Variable.Kind sort) {
        String unique = name;
        for (int copy = 2; !names.add(unique); copy++) {
            unique = name + copy;
        }
        return TermReader.valueOf(new Variable(unique, sort));
    }

    private void assume(Sexp term, boolean holds, Scope scope) {
        if (!isStructural(term, scope)) {
            Sexp not = new Sexp(Sexp.Kind.SYMBOL, "not", List.of(), term.start(), term.start());
            Sexp negated = new Sexp(Sexp.Kind.LIST, "", List.of(not, term), term.start(), term.end());
            constraints.add(terms.formula(holds ? term : negated, scope.values()));
            return;
        }
        String operator = term.isList() ? term.head() : term.text();
        Deferred deferred = term.isSymbol() ? scope.deferred().get(operator) : null;
        HornClause.Declaration predicate = predicates.get(operator);
        if (deferred != null) {
            if (expanded.add(List.of(deferred.term().start(), holds))) {
                assume(deferred.term(), holds, deferred.scope());
            }
        } else if (predicate != null) {
            apply(term, predicate, holds, scope);
        } else if (operator.equals("not") && term.size() == 2) {
            assume(term.item(1), !holds, scope);
        } else if (operator.equals("!") && term.size() >= 2) {
            assume(term.item(1), holds, scope);
        } else if (operator.equals(holds ? "and" : "or") || (operator.matches("and|or") && term.size() == 2)) {
            term.arguments().forEach(part -> assume(part, holds, scope));
        } else if (operator.matches("=>|implies") && !holds) {
            for (int i = 1; i < term.size(); i++) {
                assume(term.item(i), i < term.size() - 1, scope);
            }
        } else if ((operator.equals("let") || operator.equals(holds ? "exists" : "forall")) && term.size() == 3) {
            assume(term.item(2), holds, inside(term, scope));
        } else {
            throw source.about(
                    term,
                    "cannot stand here in a Horn clause",
                    "write (forall (…) (=> (and predicate constraint …) predicate)), with no other quantifier");
        }
    }

    /** Whether the term has a predicate or a quantifier. */
    private boolean isStructural(Sexp term, Scope scope) {
        if (term.isSymbol()) {
            return scope.deferred().containsKey(term.text())
                    || (predicates.containsKey(term.text()) && !scope.values().containsKey(term.text()));
        }
        if (term.head().equals("forall") || term.head().equals("exists")) {
            return true;
        }
        for (Sexp item :
                term.head().equals("!") && term.size() > 2 ? term.items().subList(1, 2) : term.items()) {
            if (isStructural(item, scope)) {
                return true;
            }
        }
        return false;
    }

    /** The scope in the body of a {@code let} or a quantifier. */
    private Scope inside(Sexp binder, Scope scope) {
        Scope inner = scope.copy();
        Sexp bindings = binder.item(1);
        for (Sexp binding : bindings.isList() ? bindings.items() : List.of(bindings)) {
            if (binding.size() != 2 || !binding.item(0).isSymbol()) {
                throw source.about(
                        binding, "is not a binding", "write (name sort) in a quantifier, and (name term) in a let");
            }
            if (!binder.head().equals("let")) {
                inner.bind(binding.head(), fresh(binding.head(), sort(binding.item(1))));
            } else if (isStructural(binding.item(1), scope)) {
                inner.deferred().put(binding.head(), new Deferred(binding.item(1), scope));
            } else {
                inner.bind(binding.head(), terms.value(binding.item(1), scope.values()));
            }
        }
        return inner;
    }

    private void apply(Sexp term, HornClause.Declaration predicate, boolean holds, Scope scope) {
        List<Sexp> written = term.isList() ? term.arguments() : List.of();
        if (written.size() != predicate.sorts().size()) {
            throw source.about(
                    term,
                    "has " + written.size() + (written.size() == 1 ? " argument" : " arguments"),
                    "`" + predicate.name() + "` is declared with "
                            + predicate.sorts().size());
        }
        List<Term> arguments = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            if (isStructural(written.get(i), scope)) {
                throw source.about(
                        written.get(i), "has a predicate or a quantifier", "an argument must be a plain term");
            }
            Object value = terms.value(written.get(i), scope.values());
            boolean truthValue = predicate.sorts().get(i) == Variable.Kind.BOOLEAN;
            if (value instanceof Formula != truthValue) {
                throw source.about(
                        written.get(i), "has the wrong sort", "write " + (truthValue ? "a Bool" : "an Int") + " here");
            }
            arguments.add(TermReader.asTerm(value));
        }
        Optional<HornClause.Application> application = Optional.of(new HornClause.Application(predicate, arguments));
        if (holds && body.isPresent() && !body.equals(application)) {
            throw source.about(
                    term,
                    "is a second predicate in the body, so the clause is not linear",
                    "only linear clauses, which describe loops, can be verified");
        }
        if (!holds && head.isPresent()) {
            throw source.about(term, "is a second predicate in the head", "a Horn clause concludes at most one");
        }
        body = holds ? application : body;
        head = holds ? head : application;
    }
}
