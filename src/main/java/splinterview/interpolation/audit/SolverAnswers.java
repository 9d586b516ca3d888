package splinterview.interpolation.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Sexp;
import splinterview.syntax.smtlib.TermReader;

/**
 * Reads the interpolants in a solver's output. They may be a list {@code (I₁ I₂)}, as from SMTInterpol, OpenSMT and
 * Princess; iZ3's {@code (interpolants I₁ I₂)}; bare terms, as from MathSAT and Z3; cvc5's {@code define-fun}; or mathematics,
 * one formula on each line. Verdicts, echoes, logs, models, unsat cores and statistics are passed over.
 */
public final class SolverAnswers {
    private static final Set<String> NO_ANSWER = Set.of("error", "fail", "null");
    private static final Set<String> OPERATORS = Set.of(
            "and",
            "or",
            "not",
            "xor",
            "=>",
            "implies",
            "iff",
            "ite",
            "=",
            "distinct",
            "<",
            "<=",
            ">",
            ">=",
            "let",
            "!",
            "exists",
            "forall");
    private static final Pattern OWN_ANSWER = Pattern.compile("(?m)^interpolant(?: after .*?)?: (.+)$");
    private static final Pattern LINE = Pattern.compile("(?m)^(?!\\h*(?:[#;]|unsat\\h*$))\\h*(\\S.*)$");
    private static final Pattern LOG = Pattern.compile("(?m)^(FATAL|ERROR|WARN|INFO|DEBUG|TRACE) - .*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|;.*");
    private static final Pattern INFIX = Pattern.compile("[<>=≤≥≠∣⊤⊥¬∧∨&]|\\d\\s*\\|\\s|\\b(and|or|not)\\b");

    /** An interpolant, still to be read over the variables of its query; or a solver's refusal to give one. */
    private record Item(int start, int end, Optional<Function<Collection<Variable>, Formula>> formula) {}

    private final SourceText source;
    private final Budget budget;
    private final Set<String> propositions = new HashSet<>(Set.of("true", "false"));
    private final List<Item> items = new ArrayList<>();

    private SolverAnswers(String output, Collection<Variable> variables, Budget budget) {
        // Log lines are overwritten with spaces, so that errors report positions in the original text.
        String text =
                LOG.matcher(output).replaceAll(line -> " ".repeat(line.group().length()));
        this.source = new SourceText(text);
        this.budget = budget;
        variables.stream()
                .filter(variable -> variable.kind() == Variable.Kind.BOOLEAN)
                .forEach(variable -> propositions.add(variable.name()));
        if (OWN_ANSWER.matcher(text).find()) {
            addLines(OWN_ANSWER.matcher(text));
        } else if (INFIX.matcher(outsideBrackets(text)).find()) {
            addLines(LINE.matcher(text));
        } else {
            addExpressions();
        }
    }

    /**
     * One formula for each cut of the query.
     *
     * @throws SyntaxError if a formula cannot be read, or their number is wrong
     */
    public static List<Formula> read(String text, Query query, Budget budget) {
        return readAll(text, List.of(query), List.of(), budget).get(0).orElseThrow();
    }

    /**
     * The answers to the queries of one script, in order. An entry is empty where the solver gave an error instead, as it
     * does for a satisfiable query; but a single query must have an answer.
     *
     * @param declared variables that an answer may name, although its query lacks them
     */
    public static List<Optional<List<Formula>>> readAll(
            String text, List<Query> queries, Collection<Variable> declared, Budget budget) {
        Set<Variable> all = new TreeSet<>(declared);
        queries.forEach(query -> all.addAll(query.variables()));
        return DeepStack.call(() -> new SolverAnswers(text, all, budget).assignTo(queries, declared));
    }

    private List<Optional<List<Formula>>> assignTo(List<Query> queries, Collection<Variable> declared) {
        int wanted = queries.stream().mapToInt(Query::cuts).sum();
        List<Item> formulas =
                items.stream().filter(item -> item.formula().isPresent()).toList();
        // If there are as many formulas as cuts, any error must have answered another command, and is skipped.
        Deque<Item> rest = new ArrayDeque<>(formulas.size() == wanted || queries.size() == 1 ? formulas : items);
        List<Optional<List<Formula>>> answers = new ArrayList<>();
        for (Query query : queries) {
            if (!rest.isEmpty() && rest.element().formula().isEmpty()) {
                rest.remove();
                answers.add(Optional.empty());
                continue;
            }
            List<Variable> variables = new ArrayList<>(declared);
            variables.addAll(query.variables());
            List<Formula> answer = new ArrayList<>();
            while (answer.size() < query.cuts()) {
                answer.add(Optional.ofNullable(rest.poll())
                        .flatMap(Item::formula)
                        .orElseThrow(() -> miscount(formulas.size(), wanted))
                        .apply(variables));
            }
            answers.add(Optional.of(answer));
        }
        if (rest.stream().anyMatch(item -> item.formula().isPresent())) {
            throw miscount(formulas.size(), wanted);
        }
        return answers;
    }

    private SyntaxError miscount(int found, int wanted) {
        if (found == 0 && !items.isEmpty()) {
            return source.about(items.get(0).start(), items.get(0).end(), "is no interpolant", "the solver gave none");
        }
        int end = source.text().stripTrailing().length();
        return source.error(
                end,
                end,
                (found == 1 ? "there is 1 formula" : "there are " + found + " formulas") + " for " + wanted
                        + (wanted == 1 ? " cut" : " cuts"),
                "give one for each cut, in order");
    }

    private static String outsideBrackets(String text) {
        StringBuilder outside = new StringBuilder();
        int depth = 0;
        for (char c : QUOTED.matcher(text).replaceAll(" ").toCharArray()) {
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            outside.append(depth == 0 ? String.valueOf(c) : "");
        }
        return outside.toString();
    }

    private void addLines(Matcher lines) {
        while (lines.find()) {
            int start = lines.start(1);
            String line = lines.group(1);
            items.add(new Item(start, lines.end(1), Optional.of(variables -> mathematics(line, start, variables))));
        }
    }

    private Formula mathematics(String line, int start, Collection<Variable> variables) {
        try {
            Assertion scope = new Assertion(Formula.TRUE, new HashSet<>(variables), 0);
            return Itp.formula(line, new Problem(List.of(scope), List.of()));
        } catch (SyntaxError error) {
            int at = start + error.offset();
            throw source.error(at, at + error.length(), error.problem(), error.mend());
        }
    }

    private void addExpressions() {
        TermReader reader = new TermReader(source, budget);
        List<Sexp> expressions = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (Sexp next = reader.next(); next != null; next = reader.next()) {
            expressions.add(next);
            collectSymbols(isDefinition(next) ? next.item(4) : next, used);
        }
        // MathSAT names shared subterms by definitions, where cvc5's definition is the answer itself.
        List<Sexp> definitions = new ArrayList<>();
        for (Sexp expression : expressions) {
            if (isDefinition(expression) && used.contains(expression.item(1).text())) {
                definitions.add(expression);
                propositions.add(expression.item(1).text());
            } else if (NO_ANSWER.contains(expression.isList() ? expression.head() : expression.text())) {
                items.add(new Item(expression.start(), expression.end(), Optional.empty()));
            } else {
                List<Sexp> inScope = List.copyOf(definitions);
                for (Sexp term : terms(expression)) {
                    items.add(new Item(
                            term.start(), term.end(), Optional.of(variables -> smtLib(term, inScope, variables))));
                }
            }
        }
    }

    private static boolean isDefinition(Sexp expression) {
        return expression.head().equals("define-fun") && expression.size() == 5;
    }

    private static void collectSymbols(Sexp expression, Set<String> symbols) {
        symbols.add(expression.text());
        expression.items().forEach(item -> collectSymbols(item, symbols));
    }

    /** The interpolants in one response. */
    private List<Sexp> terms(Sexp response) {
        if (isFormula(response)) {
            return List.of(response);
        }
        if (isDefinition(response)) {
            return response.item(3).text().equals("Bool") ? List.of(response.item(4)) : List.of();
        }
        if (response.head().equals("interpolants") || response.head().equals("assert")) {
            return response.arguments();
        }
        return response.items().stream().anyMatch(this::isFormula) ? response.items() : List.of();
    }

    private boolean isFormula(Sexp expression) {
        if (!expression.isList()) {
            return expression.isSymbol() && propositions.contains(expression.text());
        }
        return OPERATORS.contains(expression.head())
                || (expression.size() > 0 && expression.item(0).head().equals("_"));
    }

    private Formula smtLib(Sexp term, List<Sexp> definitions, Collection<Variable> variables) {
        Map<String, Object> names = new HashMap<>();
        for (Variable variable : variables) {
            names.put(
                    variable.name(),
                    variable.kind() == Variable.Kind.BOOLEAN ? new Formula.Proposition(variable) : Term.of(variable));
        }
        TermReader reader = new TermReader(source, budget);
        definitions.forEach(
                definition -> names.put(definition.item(1).text(), reader.value(definition.item(4), names)));
        return reader.formula(term, names);
    }
}
