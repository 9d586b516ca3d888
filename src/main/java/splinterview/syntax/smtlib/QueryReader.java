package splinterview.syntax.smtlib;

import java.util.ArrayList;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.syntax.SourceText;
import splinterview.syntax.notation.Polarity;
import splinterview.syntax.smtlib.Script.Dialect;
import splinterview.syntax.smtlib.Script.PlacedAssertion;
import splinterview.syntax.smtlib.Script.QueryCommand;

/** Reads one interpolation command, and tells its dialect from its shape. */
final class QueryReader {
    private final SourceText source;
    private final AssertionStack stack;
    private final ScriptOptions options;
    private final Sexp command;
    private final Budget budget;
    private final Partitions partitions;
    /** The assertions on the stack, and the formulas in the command. */
    private final List<PlacedAssertion> placed;

    QueryReader(SourceText source, AssertionStack stack, ScriptOptions options, Sexp command, Budget budget) {
        this.source = source;
        this.stack = stack;
        this.options = options;
        this.command = command;
        this.budget = budget;
        this.partitions = new Partitions(source, stack.entries());
        this.placed = new ArrayList<>(stack.placed());
    }

    QueryCommand read() {
        if (command.head().equals("get-interpolants")) {
            return command.size() == 1
                    ? ask(Partitions.sequence(placed), List.of(), Dialect.SMTINTERPOL, "")
                    : ask(
                            partitions.tree(command, options.unlisted()),
                            partitions.background(command),
                            Dialect.SMTINTERPOL,
                            "");
        }
        if (command.head().equals("compute-interpolant")) {
            return ask(pattern(), List.of(), Dialect.IZ3_COMPUTE, "");
        }
        // Four solvers use the name get-interpolant.
        if (command.size() == 2 && !hasMark(command.item(1))) {
            return ask(partitions.groups(command.item(1)), List.of(), Dialect.MATHSAT, "");
        }
        if (command.size() > 2 && isNewSymbol(command.item(1))) {
            return conjecture();
        }
        if (command.size() == 3 && !hasMark(command.item(1)) && !hasMark(command.item(2))) {
            return ask(pattern(), List.of(), Dialect.Z3, "");
        }
        // iZ3 takes the other assertions for background. A pattern with formulas of its own stands alone.
        List<Query.Part> parts = pattern();
        List<Assertion> background =
                placed.size() == stack.entries().size() ? partitions.background(command) : List.of();
        return ask(
                parts,
                background,
                command.size() == 2 && isMark(command.item(1)) ? Dialect.IZ3_TERMS : Dialect.IZ3,
                "");
    }

    private boolean isNewSymbol(Sexp term) {
        return term.isSymbol()
                && !List.of("true", "false").contains(term.text())
                && stack.signature().find(term.text()) == null;
    }

    /** cvc5's form: the assertions imply the interpolant, and the interpolant implies the conjecture. */
    private QueryCommand conjecture() {
        Sexp term = command.item(2);
        SmtTerms terms = new SmtTerms(source, stack.signature(), budget);
        Assertion conjecture = terms.assertion(term, Polarity.NEGATIVE, source.line(term.start()));
        Assertion b = new Assertion(Formula.not(conjecture.formula()), conjecture.variables(), conjecture.line());
        placed.add(new PlacedAssertion("", b, terms.conjuncts(b, term), term.start(), term.end()));
        return ask(
                Query.of(new Problem(stack.assertions(), List.of(b))).parts(),
                List.of(),
                Dialect.CVC5,
                source.text(command.item(1)));
    }

    /**
     * The forms of Z3 and iZ3. Each argument is a part, and the parent of the one before it. Within an argument,
     * {@code (interp φ)} under {@code and} marks φ as a subtree. A mark around the whole pattern adds no part.
     */
    private List<Query.Part> pattern() {
        List<Query.Part> parts = new ArrayList<>();
        for (Sexp argument : command.arguments()) {
            Sexp root = command.size() == 2 && isMark(argument) ? marked(argument) : argument;
            addPart(root, parts.isEmpty() ? List.of() : List.of(parts.size() - 1), parts);
        }
        return parts;
    }

    private void addPart(Sexp pattern, List<Integer> earlier, List<Query.Part> parts) {
        List<Integer> children = new ArrayList<>(earlier);
        List<Sexp> leaves = new ArrayList<>();
        collect(pattern, leaves, children, parts);
        List<PlacedAssertion> own = leaves.stream().map(this::leaf).toList();
        boolean named = !leaves.isEmpty() && leaves.stream().allMatch(Sexp::isSymbol);
        parts.add(new Query.Part(
                named ? Partitions.name(leaves) : "#" + (parts.size() + 1),
                own.stream().map(PlacedAssertion::assertion).toList(),
                children));
    }

    private void collect(Sexp term, List<Sexp> leaves, List<Integer> children, List<Query.Part> parts) {
        budget.tick();
        if (isMark(term)) {
            addPart(marked(term), List.of(), parts);
            children.add(parts.size() - 1);
        } else if (term.head().equals("and") && term.arguments().stream().anyMatch(this::isPattern)) {
            term.arguments().forEach(argument -> collect(argument, leaves, children, parts));
        } else {
            leaves.add(term);
        }
    }

    /** Whether it is more than a plain formula: it has a mark, or is the name of an assertion. */
    private boolean isPattern(Sexp term) {
        return hasMark(term) || partitions.isName(term);
    }

    private PlacedAssertion leaf(Sexp term) {
        PlacedAssertion asserted = partitions.take(term);
        if (asserted != null) {
            return asserted;
        }
        SmtTerms terms = new SmtTerms(source, stack.signature(), budget);
        Assertion assertion = terms.assertion(term, Polarity.POSITIVE, source.line(term.start()));
        PlacedAssertion own =
                new PlacedAssertion(term.text(), assertion, terms.conjuncts(assertion, term), term.start(), term.end());
        placed.add(own);
        return own;
    }

    private boolean isMark(Sexp term) {
        return term.head().equals("interp") && stack.signature().find("interp") == null;
    }

    private boolean hasMark(Sexp term) {
        budget.tick();
        return isMark(term)
                || (term.head().equals("and") && term.arguments().stream().anyMatch(this::hasMark));
    }

    private Sexp marked(Sexp mark) {
        return AssertionStack.shaped(source, mark, 1, "(interp formula)").item(1);
    }

    private QueryCommand ask(List<Query.Part> parts, List<Assertion> background, Dialect dialect, String name) {
        if (parts.isEmpty()) {
            throw source.about(command, "has no partitions", "an interpolant needs an A and a B");
        }
        boolean lone = parts.size() == 1;
        return new QueryCommand(
                new Query(
                        lone ? List.of(parts.get(0), new Query.Part("the rest", List.of(), List.of(0))) : parts,
                        background),
                lone,
                source.line(command.start()),
                dialect,
                name,
                0,
                stack.signature().variables(),
                Script.sourceMap(placed),
                stack.named(),
                options.guides());
    }
}
