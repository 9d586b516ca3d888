package splinterview.syntax.horn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.smtlib.Sexp;
import splinterview.syntax.smtlib.TermReader;

/** Reads the commands of a Horn script. Bad or non-linear input throws a {@link SyntaxError}. */
public final class HornReader {
    private static final Pattern MARK =
            Pattern.compile("^[^;\\n]*?\\(\\s*(set-logic\\s+HORN\\s*\\)|declare-rel\\s)", Pattern.MULTILINE);

    private final SourceText source;
    private final TermReader terms;
    private final Map<String, HornClause.Declaration> predicates = new LinkedHashMap<>();

    /** From Z3's {@code declare-var}: these are quantified in every rule. */
    private final Map<String, Variable.Kind> ruleVariables = new LinkedHashMap<>();

    private final List<HornClause> clauses = new ArrayList<>();
    private boolean queried;
    private boolean asksForModel;

    private HornReader(String text, Budget budget) {
        this.source = new SourceText(text);
        this.terms = new TermReader(source, budget);
    }

    /** Whether an SMT-LIB text sets the logic HORN or declares a relation. */
    public static boolean isHorn(String text) {
        return (text.contains("HORN") || text.contains("declare-rel"))
                && MARK.matcher(text).find();
    }

    public static HornScript read(String text, Budget budget) {
        return DeepStack.call(() -> new HornReader(text, budget).script());
    }

    private HornScript script() {
        for (Sexp command = terms.next(); command != null && !command.head().equals("exit"); command = terms.next()) {
            execute(command);
        }
        if (clauses.isEmpty()) {
            throw source.error(0, 0, "there is no Horn clause", "write one with (assert …) or (rule …)");
        }
        return new HornScript(List.copyOf(predicates.values()), clauses, queried, asksForModel);
    }

    private void execute(Sexp command) {
        switch (command.head()) {
            case "declare-rel" -> declare(command, 3, "(declare-rel inv (Int Int))");
            case "declare-fun" -> declare(command, 4, "(declare-fun inv (Int Int) Bool)");
            case "declare-const" -> declare(command, 3, "(declare-const error Bool)");
            case "declare-var" -> {
                require(command, command.size() == 3 && command.item(1).isSymbol(), "(declare-var x Int)");
                ruleVariables.put(command.item(1).text(), clauseReader().sort(command.item(2)));
            }
            case "assert", "rule" -> {
                require(command, command.size() >= 2, "(" + command.head() + " (=> body head))");
                clauses.add(clauseReader().clause(command.item(1)));
            }
            case "query" -> {
                require(command, command.size() >= 2, "(query error)");
                clauses.add(clauseReader().query(command.item(1)));
                queried = true;
                asksForModel |= command.arguments().stream()
                        .anyMatch(item -> item.text().equals(":print-certificate"));
            }
            case "get-model" -> asksForModel = true;
            case "define-fun", "define-const", "define-sort" -> terms.declare(command);
            case "set-logic", "set-info", "set-option", "check-sat", "get-info", "get-proof", "echo" -> {}
            default ->
                throw source.about(
                        command.size() > 0 ? command.item(0) : command,
                        "is not a command of a Horn script",
                        "declare predicates, assert clauses, and end with (check-sat)");
        }
    }

    private ClauseReader clauseReader() {
        return new ClauseReader(source, terms, predicates, ruleVariables);
    }

    private void declare(Sexp command, int size, String example) {
        boolean constant = command.head().equals("declare-const");
        boolean relation = command.head().equals("declare-rel");
        require(
                command,
                (relation ? command.size() >= size : command.size() == size)
                        && command.item(1).isSymbol()
                        && (constant || command.item(2).isList()),
                example);
        Sexp name = command.item(1);
        if (!relation && !terms.sortName(command.item(size - 1)).equals("Bool")) {
            throw source.about(
                    name, "is not a predicate", "a Horn script declares only predicates; bind numbers with forall");
        }
        List<Sexp> sorts = constant ? List.of() : command.item(2).items();
        HornClause.Declaration predicate = new HornClause.Declaration(
                name.text(), sorts.stream().map(clauseReader()::sort).toList());
        if (predicates.putIfAbsent(name.text(), predicate) != null) {
            throw source.about(name, "is already declared", "choose another name");
        }
    }

    private void require(Sexp command, boolean wellFormed, String example) {
        if (!wellFormed) {
            throw source.about(command, "is malformed", "write it as " + example);
        }
    }
}
