package splinterview.syntax.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.print.Junctions;
import splinterview.syntax.smtlib.Script.Asked;
import splinterview.syntax.smtlib.Script.Command;
import splinterview.syntax.smtlib.Script.Dialect;
import splinterview.syntax.smtlib.Script.Reply;
import splinterview.syntax.smtlib.Script.Stated;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.GuideHeaders;

/** Runs an SMT-LIB script from one command that needs an answer to the next, so that a late fault spoils no early query. */
public final class ScriptReader {
    private static final Set<String> UNSUPPORTED = Set.of("simplify", "apply", "eval", "display", "help", "labels");

    private SourceText source;
    private SexpReader expressions;
    private AssertionStack stack = new AssertionStack();
    private List<Stated> checked = List.of();
    private boolean assertedSinceCheck;
    private @Nullable Asked last;
    private boolean printSuccess;
    private boolean exited;

    public ScriptReader(String text) {
        source = new SourceText(text);
        expressions = new SexpReader(source);
    }

    /** Goes on in a further piece of the script, which starts on the given line. */
    public void resume(String text, int line) {
        source = new SourceText(text, null, line);
        expressions = new SexpReader(source);
    }

    public boolean hasExited() {
        return exited;
    }

    /** Empty at the end of the text. Throws a {@link SyntaxError} at a fault. */
    public Optional<Command> next(Budget budget) {
        return DeepStack.call(() -> {
            while (!exited) {
                Sexp expression = expressions.next(budget);
                if (expression == null) {
                    break;
                }
                Command command = execute(expression, budget);
                if (command != null || printSuccess) {
                    return Optional.of(command != null ? command : new Reply("success"));
                }
            }
            return Optional.empty();
        });
    }

    /** The assertions in scope under each {@code :named} and group. */
    public Map<String, List<Assertion>> named() {
        return stack.named();
    }

    public List<Variable> declared() {
        return stack.signature().variables();
    }

    /**
     * The assertions of the last {@code check-sat}, or those on the stack if some came after it. A lone conjunction
     * counts as its conjuncts.
     */
    public List<Stated> assertions() {
        List<Stated> all = assertedSinceCheck && !stack.labelled().isEmpty() ? stack.stated() : checked;
        if (all.size() != 1 || !(all.get(0).assertion().formula() instanceof Junction and) || !and.isAnd()) {
            return all;
        }
        Stated whole = all.get(0);
        int line = whole.assertion().line();
        Map<Formula, Conjunct> placed = new HashMap<>();
        whole.conjuncts().forEach(conjunct -> placed.put(conjunct.formula(), conjunct));
        return DeepStack.call(() -> Junctions.parts(and, part -> true, Integer.MAX_VALUE).stream()
                .map(part -> part(new Assertion(part, Assertion.of(part).variables(), line), whole, placed))
                .toList());
    }

    /** A conjunct of a lone assertion, as an assertion of its own. */
    private Stated part(Assertion part, Stated whole, Map<Formula, Conjunct> placed) {
        List<Conjunct> conjuncts = new ArrayList<>();
        for (Conjunct conjunct : Conjunct.unplaced(part)) {
            Conjunct at = placed.get(conjunct.formula());
            conjuncts.add(
                    at == null
                            ? new Conjunct(conjunct.formula(), part, "", null, part.line(), whole.start(), whole.end())
                            : new Conjunct(conjunct.formula(), part, "", null, at.line(), at.start(), at.end()));
        }
        return new Stated("", part, conjuncts, whole.start(), whole.end());
    }

    private @Nullable Command execute(Sexp command, Budget budget) {
        String head = command.head();
        assertedSinceCheck |= head.equals("assert");
        if (head.equals("set-option") && command.size() == 3) {
            setOption(command.item(1).text(), command.item(2).text().equals("true"));
        }
        if (stack.execute(source, command, budget)) {
            return null;
        }
        return switch (head) {
            case "check-sat", "check-sat-assuming" -> checkSat(command, budget);
            case "get-interpolants" ->
                ask(
                        command,
                        command.size() == 1
                                ? Partitions.sequence(stack.stated())
                                : new Partitions(source, stack.labelled()).tree(command),
                        stack.stated(),
                        Dialect.SMTINTERPOL,
                        "");
            case "get-interpolant", "get-interpol" -> getInterpolant(command, budget);
            case "compute-interpolant" -> ofFormulas(command, budget);
            case "get-interpolant-next", "get-interpol-next" -> again(command);
            case "get-model" -> new Script.GetModel();
            case "get-value" -> getValue(command, budget);
            case "get-info" -> new Reply(info(command));
            case "echo" ->
                new Reply(written(AssertionStack.shaped(source, command, 1, "(echo \"text\")")
                        .item(1)));
            case "reset" -> {
                stack = new AssertionStack();
                last = null;
                yield null;
            }
            case "exit" -> {
                exited = true;
                yield null;
            }
            default -> {
                if (!head.startsWith("get-") && !UNSUPPORTED.contains(head)) {
                    Sexp culprit = command.size() > 0 ? command.item(0) : command;
                    throw source.about(
                            culprit.start(),
                            culprit.end(),
                            "is not an SMT-LIB command",
                            "check its spelling, and the brackets before it");
                }
                yield new Reply("unsupported");
            }
        };
    }

    private void setOption(String option, boolean value) {
        if (option.equals(":print-success")) {
            printSuccess = value;
        } else if (option.equals(":global-declarations") || option.equals(":global-decls")) {
            stack.keepDeclarations(value);
        }
    }

    private static String info(Sexp command) {
        return switch (command.size() == 2 ? command.item(1).text() : "") {
            case ":name" -> "(:name \"Splinterview\")";
            case ":error-behavior" -> "(:error-behavior immediate-exit)";
            default -> "unsupported";
        };
    }

    private String written(Sexp expression) {
        return source.text().substring(expression.start(), expression.end());
    }

    private Assertion formula(Sexp term, Budget budget) {
        return new SmtTerms(source, stack.signature(), budget).assertion(term, source.line(term.start()));
    }

    private Command checkSat(Sexp command, Budget budget) {
        checked = stack.stated();
        assertedSinceCheck = false;
        budget.tick(checked.size());
        List<Assertion> all = new ArrayList<>(stack.assertions());
        boolean listed = command.head().equals("check-sat-assuming")
                && command.size() == 2
                && command.item(1).isList();
        for (Sexp assumption : listed ? command.item(1).items() : command.arguments()) {
            all.add(formula(assumption, budget));
        }
        return new Script.CheckSat(all, declared());
    }

    private Command getValue(Sexp command, Budget budget) {
        List<Script.Wanted> wanted = new ArrayList<>();
        for (Sexp term : AssertionStack.shaped(source, command, 1, "(get-value (x y))")
                .item(1)
                .items()) {
            Object value = new SmtTerms(source, stack.signature(), budget).value(term);
            wanted.add(new Script.Wanted(written(term), SmtTerms.asTerm(value), value instanceof Formula));
        }
        return new Script.GetValue(wanted);
    }

    /** Three solvers use this name. MathSAT gives one argument, and cvc5 starts with a new symbol. */
    private Command getInterpolant(Sexp command, Budget budget) {
        if (command.size() == 2) {
            return ask(
                    command,
                    new Partitions(source, stack.labelled()).groups(command.item(1)),
                    stack.stated(),
                    Dialect.PLAIN,
                    "");
        }
        String name = command.size() > 2 && command.item(1).isSymbol()
                ? command.item(1).text()
                : "true";
        if (name.equals("true") || name.equals("false") || stack.signature().find(name) != null) {
            return ofFormulas(command, budget);
        }
        Sexp term = command.item(2);
        SmtTerms terms = new SmtTerms(source, stack.signature(), budget);
        Assertion conjecture = terms.assertion(term, source.line(term.start()));
        Assertion b = new Assertion(Formula.not(conjecture.formula()), conjecture.variables(), conjecture.line());
        List<Stated> all = new ArrayList<>(stack.stated());
        all.add(new Stated("", b, terms.conjuncts(b, "", term), term.start(), term.end()));
        return ask(
                command,
                Query.of(new Problem(stack.assertions(), List.of(b))),
                all,
                Dialect.CVC5,
                written(command.item(1)));
    }

    /** Z3's form, whose arguments are the formulas themselves. */
    private Command ofFormulas(Sexp command, Budget budget) {
        List<Stated> formulas = new ArrayList<>();
        for (Sexp term : command.arguments()) {
            SmtTerms terms = new SmtTerms(source, stack.signature(), budget);
            Assertion assertion = terms.assertion(term, source.line(term.start()));
            formulas.add(new Stated(
                    term.text(), assertion, terms.conjuncts(assertion, term.text(), term), term.start(), term.end()));
        }
        return ask(command, Partitions.sequence(formulas), formulas, Dialect.PLAIN, "");
    }

    private Command again(Sexp command) {
        if (last == null) {
            throw source.about(command.start(), command.end(), "follows no query", "ask (get-interpolant I C) first");
        }
        last = new Asked(
                last.query(),
                source.line(command.start()),
                last.dialect(),
                last.name(),
                last.repeat() + 1,
                last.declared(),
                last.sourceMap(),
                last.named(),
                last.guides());
        return last;
    }

    private Command ask(Sexp command, Query query, List<Stated> stated, Dialect dialect, String name) {
        if (query.parts().size() < 2) {
            throw source.about(
                    command.start(),
                    command.end(),
                    "has fewer than two partitions",
                    "an interpolant needs an A and a B");
        }
        last = new Asked(
                query,
                source.line(command.start()),
                dialect,
                name,
                0,
                declared(),
                Script.sourceMap(stated),
                stack.named(),
                GuideHeaders.NONE);
        return last;
    }
}
