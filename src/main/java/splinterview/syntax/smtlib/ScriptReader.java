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
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.notation.Polarity;
import splinterview.syntax.print.Junctions;
import splinterview.syntax.print.SmtNames;
import splinterview.syntax.smtlib.Script.Command;
import splinterview.syntax.smtlib.Script.PlacedAssertion;
import splinterview.syntax.smtlib.Script.QueryCommand;
import splinterview.syntax.smtlib.SolverCommand.Fixed;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;

/** Runs an SMT-LIB script from one command that needs an answer to the next, so that the queries before an error are still answered. */
public final class ScriptReader {
    private static final Set<String> UNSUPPORTED = Set.of("simplify", "apply", "eval", "display", "help", "labels");
    private static final Set<String> CHANGING = Set.of("assert", "pop", "reset", "reset-assertions");

    private final ScriptOptions options;
    private SourceText source;
    private SexpReader expressions;
    private AssertionStack stack = new AssertionStack();
    private List<PlacedAssertion> checked = List.of();
    private boolean assertedSinceCheck;
    /** Whether the last {@code check-sat} was about the assertions as they are now. */
    private boolean current;

    private boolean mathSat;
    private @Nullable QueryCommand last;
    private boolean exited;

    public ScriptReader(String text) {
        this(text, null);
    }

    /** With a rule for unlisted assertions that overrides the script's own, or null. */
    public ScriptReader(String text, @Nullable Unlisted unlisted) {
        options = new ScriptOptions(unlisted);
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
                if (command != null || options.printsSuccess()) {
                    return Optional.of(command != null ? command : new Fixed("success"));
                }
            }
            return Optional.empty();
        });
    }

    /**
     * For a script that has ended with no query: the pair in which the {@link #assertions} at these indices are A, and
     * the others B.
     */
    public QueryCommand dealt(Set<Integer> toA) {
        ParsedQuery pair = new Script(List.of(), assertions()).parsed(0, toA);
        return QueryCommand.unwritten(pair, declared(), stack.named(), options.guides());
    }

    private List<Variable> declared() {
        return stack.signature().variables();
    }

    /**
     * The assertions of the last {@code check-sat}, or those on the stack if some came after it. A lone conjunction
     * counts as its conjuncts.
     */
    public List<PlacedAssertion> assertions() {
        List<PlacedAssertion> all = assertedSinceCheck && !stack.entries().isEmpty() ? stack.placed() : checked;
        if (all.size() != 1 || !(all.get(0).assertion().formula() instanceof Junction and) || !and.isAnd()) {
            return all;
        }
        PlacedAssertion whole = all.get(0);
        int line = whole.assertion().line();
        Map<Formula, Conjunct> placed = new HashMap<>();
        whole.conjuncts().forEach(conjunct -> placed.put(conjunct.formula(), conjunct));
        return DeepStack.call(() -> Junctions.parts(and, part -> true, Integer.MAX_VALUE).stream()
                .map(part -> part(new Assertion(part, Assertion.of(part).variables(), line), whole, placed))
                .toList());
    }

    /** A conjunct of a lone assertion, as an assertion of its own. */
    private static PlacedAssertion part(Assertion part, PlacedAssertion whole, Map<Formula, Conjunct> placed) {
        List<Conjunct> conjuncts = new ArrayList<>();
        for (Conjunct conjunct : Conjunct.unplaced(part)) {
            Conjunct at = placed.get(conjunct.formula());
            int line = at == null ? part.line() : at.line();
            int start = at == null ? whole.start() : at.start();
            int end = at == null ? whole.end() : at.end();
            conjuncts.add(new Conjunct(conjunct.formula(), part, conjunct.part(), null, line, start, end));
        }
        return new PlacedAssertion("", part, conjuncts, whole.start(), whole.end());
    }

    private @Nullable Command execute(Sexp command, Budget budget) {
        String head = command.head();
        assertedSinceCheck |= head.equals("assert");
        current &= !CHANGING.contains(head);
        if (head.equals("set-option") && command.size() == 3) {
            return setOption(command);
        }
        if (stack.execute(source, command, budget)) {
            return null;
        }
        return switch (head) {
            case "check-sat", "check-sat-assuming", "check-sat-assumptions" -> checkSat(command, budget);
            case "get-interpolants", "get-interpolant", "get-interpol", "compute-interpolant" -> {
                last = new QueryReader(source, stack, options, command, budget).read();
                yield last;
            }
            case "get-interpolant-next", "get-interpol-next" -> again(command);
            case "get-model" -> ifCurrent("model", new SolverCommand.GetModel(mathSat));
            case "get-value" -> ifCurrent("model", getValue(command, budget));
            case "get-assignment" -> ifCurrent("model", getAssignment());
            case "get-unsat-core" -> ifCurrent("unsat core", new SolverCommand.GetCore(false));
            case "get-unsat-assumptions" -> ifCurrent("unsat core", new SolverCommand.GetCore(true));
            case "get-info" -> getInfo(command.size() == 2 ? command.item(1).text() : "");
            case "get-option" ->
                new Fixed(options.get(command.size() == 2 ? command.item(1).text() : ""));
            case "echo" -> new Fixed(source.text(argument(command, "(echo \"text\")")));
            case "reset" -> reset();
            case "exit" -> {
                exited = true;
                yield null;
            }
            default -> {
                if (!head.startsWith("get-") && !UNSUPPORTED.contains(head)) {
                    Sexp culprit = command.size() > 0 ? command.item(0) : command;
                    throw source.about(
                            culprit, "is not an SMT-LIB command", "check its spelling, and the brackets before it");
                }
                yield new Fixed("unsupported");
            }
        };
    }

    private Sexp argument(Sexp command, String usage) {
        return AssertionStack.shaped(source, command, 1, usage).item(1);
    }

    private Command ifCurrent(String what, Command command) {
        return current
                ? command
                : Fixed.error("there is no " + what + ": no check-sat has followed the last change of the assertions");
    }

    /** A client that has not asked for {@code success} reads no response here, so it gets no {@code unsupported}. */
    private @Nullable Command setOption(Sexp command) {
        boolean toError = options.printsToStandardError();
        if (!options.set(source, command.item(1), command.item(2))) {
            return options.printsSuccess() ? new Fixed("unsupported") : null;
        }
        stack.keepDeclarations(options.keepsDeclarations());
        return toError == options.printsToStandardError()
                ? null
                : new SolverCommand.Redirect(!toError, options.printsSuccess());
    }

    /** It resets {@code :print-success} too, but still answers a client that had set it. */
    private Command reset() {
        Command response = new SolverCommand.Redirect(false, options.printsSuccess());
        stack = new AssertionStack();
        last = null;
        options.reset();
        return response;
    }

    private Command getInfo(String flag) {
        return flag.equals(":assertion-stack-levels")
                ? new Fixed("(" + flag + " " + stack.levels() + ")")
                : new SolverCommand.GetInfo(flag);
    }

    private Command checkSat(Sexp command, Budget budget) {
        checked = stack.placed();
        assertedSinceCheck = false;
        current = true;
        mathSat |= command.head().equals("check-sat-assumptions");
        budget.tick(checked.size());
        List<SolverCommand.Premise> premises = new ArrayList<>();
        for (AssertionStack.Entry entry : stack.entries()) {
            premises.add(new SolverCommand.Premise(entry.placed().assertion(), entry.coreName(), false));
        }
        boolean listed = !command.head().equals("check-sat")
                && command.size() == 2
                && command.item(1).isList();
        for (Sexp term : listed ? command.item(1).items() : command.arguments()) {
            Assertion assumption = new SmtTerms(source, stack.signature(), budget)
                    .assertion(term, Polarity.POSITIVE, source.line(term.start()));
            premises.add(new SolverCommand.Premise(assumption, source.text(term), true));
        }
        return new SolverCommand.CheckSat(premises, declared());
    }

    private Command getValue(Sexp command, Budget budget) {
        List<SolverCommand.RequestedTerm> wanted = new ArrayList<>();
        for (Sexp term : argument(command, "(get-value (x y))").items()) {
            wanted.add(wanted(source.text(term), new SmtTerms(source, stack.signature(), budget).value(term)));
        }
        return new SolverCommand.GetValue(wanted);
    }

    private Command getAssignment() {
        List<SolverCommand.RequestedTerm> wanted = new ArrayList<>();
        stack.signature()
                .namedFormulas()
                .forEach((name, formula) -> wanted.add(wanted(SmtNames.symbol(name), formula)));
        return new SolverCommand.GetValue(wanted);
    }

    private static SolverCommand.RequestedTerm wanted(String text, Object value) {
        return new SolverCommand.RequestedTerm(text, TermReader.asTerm(value), value instanceof Formula);
    }

    private Command again(Sexp command) {
        if (last == null) {
            throw source.about(command, "follows no query", "ask (get-interpolant I C) first");
        }
        last = last.repeatedOn(source.line(command.start()));
        return last;
    }
}
