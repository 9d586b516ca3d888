package splinterview.engine.guide;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.Printer;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;

/** The names that a guide may use, which are a query's variables with and without their versions, and a reader over them. */
final class Vocabulary {
    private static final int MOST_LISTED = 12;
    private static final Pattern SMT_TERM = Pattern.compile("\\(\\s*([-+*]|div|mod|abs|ite)\\s.*", Pattern.DOTALL);

    private final Versions versions;
    private final Map<String, Variable> byName = new HashMap<>();
    private final Problem scope;
    private final Budget budget;

    Vocabulary(Query query, Versions versions, Budget budget) {
        this.versions = versions;
        this.budget = budget;
        versions.groups().keySet().forEach(variable -> byName.put(variable.name(), variable));
        query.variables().forEach(variable -> byName.put(variable.name(), variable));
        scope = new Problem(List.of(new Assertion(Formula.TRUE, new TreeSet<>(byName.values()), 0)), List.of());
    }

    /** The variable that the whole text names, with or without bars or quotes around it. */
    Optional<Variable> named(String text) {
        return Optional.ofNullable(byName.getOrDefault(text, byName.get(unquoted(text))));
    }

    static String unquoted(String text) {
        return text.replaceFirst("(?s)^([|\"])(.*)\\1$", "$2");
    }

    /** Throws a {@link GuideError} that starts with {@code kind}, as do the other readers. */
    Variable variable(String kind, String text) {
        return named(text).orElseGet(() -> {
            Term term = term(kind, text);
            if (term.size() == 1 && term.symbol(0) instanceof Variable variable && term.equals(Term.of(variable))) {
                return variable;
            }
            throw new GuideError(kind, text, "this is not a variable");
        });
    }

    Term term(String kind, String text) {
        try {
            List<Term> terms = SMT_TERM.matcher(text).matches() || Script.isTerm(text)
                    ? List.of(Script.term(text, byName.values(), budget))
                    : Itp.terms(quoteNames(text), byName.values());
            if (terms.size() != 1) {
                throw new GuideError(kind, text, "this is not one term");
            }
            requireKnown(kind, text, Variables.of(terms.get(0)));
            return terms.get(0);
        } catch (SyntaxError error) {
            throw new GuideError(kind, text, error.problem() + "; " + error.mend());
        }
    }

    Formula formula(String kind, String text) {
        try {
            Formula formula =
                    Script.isTerm(text) ? Script.formula(text, scope, budget) : Itp.formula(quoteNames(text), scope);
            requireKnown(kind, text, Variables.of(formula));
            return formula;
        } catch (SyntaxError error) {
            throw new GuideError(kind, text, error.problem() + "; " + error.mend());
        }
    }

    /** Lets a name such as {@code main::i} or {@code |i#3|} stand in a term as the script spells it. */
    private String quoteNames(String text) {
        String names = byName.values().stream()
                .filter(variable ->
                        text.contains(variable.name()) && Printer.name(variable).startsWith("\""))
                .map(Variable::name)
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        if (names.isEmpty()) {
            return text;
        }
        return Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|(?<![\\p{L}_])(\\|?)(" + names + ")\\1(?![\\p{L}\\d_])")
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(2) == null ? match.group() : Printer.name(Variable.integer(match.group(2)))));
    }

    private void requireKnown(String kind, String text, Set<Variable> variables) {
        for (Variable variable : variables) {
            if (!byName.containsKey(variable.name())) {
                throw new GuideError(kind, text, "the problem has no variable " + variable.name() + "; " + choices());
            }
        }
    }

    private String choices() {
        SortedSet<Variable> known = new TreeSet<>(versions.groups().keySet());
        return known.isEmpty()
                ? "it has none at all"
                : known.stream()
                        .limit(MOST_LISTED)
                        .map(Variable::name)
                        .collect(Collectors.joining(", ", "it has ", known.size() > MOST_LISTED ? ", …" : ""));
    }
}
