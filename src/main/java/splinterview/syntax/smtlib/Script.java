package splinterview.syntax.smtlib;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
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
import splinterview.syntax.Token;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.GuideHeaders;
import splinterview.syntax.source.ParsedQuery;
import splinterview.syntax.source.SourceMap;

/**
 * An SMT-LIB script, read whole.
 *
 * @param assertions what the user assigns to A and B when there is no query: see {@link ScriptReader#assertions}
 */
public record Script(List<QueryCommand> queries, List<PlacedAssertion> assertions) {
    private static final Pattern FIRST_COMMAND = Pattern.compile(
            "\\(\\s*((set|declare|define|check|get|compute)-[a-z]{3}|assert[\\s(]|(push|pop|reset|exit)[\\s\\d]*\\)|echo\\s*\")");

    private static final Pattern FIRST_OPERATOR = Pattern.compile(
            "\\s*\\(\\s*(not\\s*\\(\\s*)?((and|or|xor|=>|[<>]=?|=|distinct|ite)\\s|let\\s*\\(\\s*\\(|\\(\\s*_\\s)");

    /** A command that a solver answers. */
    public sealed interface Command permits QueryCommand, SolverCommand {}

    /** How a query was put, which says how a solver would write its answer. */
    public enum Dialect {
        /** {@code get-interpolants}: a list of terms. */
        SMTINTERPOL,
        /** A {@code define-fun} with the query's name, or {@code fail}. */
        CVC5,
        /** The term alone. */
        MATHSAT,
        /** The term alone, or {@code null}. */
        Z3,
        /** {@code (interpolants …)}. */
        IZ3,
        /** {@code compute-interpolant}: the verdict, and after {@code unsat} the same list. */
        IZ3_COMPUTE,
        /** Z3 4.5 and before, whose clients mark the root too: a term on a line for each mark, so the last is false. */
        IZ3_TERMS
    }

    /**
     * An interpolation query.
     *
     * @param onePartition whether it has a single part, and so asks for no interpolant; the query then has an empty root
     * @param line of the command; 0 if there is none, as in a problem file
     * @param name what cvc5's dialect calls the interpolant; else empty
     * @param repeat how many {@code get-interpolant-next} have led here
     * @param declared all the variables in scope
     * @param named the assertions in scope under each {@code :named} and group
     * @param guides what {@code set-option} has said for {@code :only}, {@code :forbid}, {@code :ignore} and {@code :guide}
     */
    public record QueryCommand(
            Query query,
            boolean onePartition,
            int line,
            Dialect dialect,
            String name,
            int repeat,
            List<Variable> declared,
            SourceMap sourceMap,
            Map<String, List<Assertion>> named,
            GuideHeaders guides)
            implements Command {
        /** A query that no command asks. */
        public static QueryCommand unwritten(
                ParsedQuery parsed, List<Variable> declared, Map<String, List<Assertion>> named, GuideHeaders guides) {
            return new QueryCommand(
                    parsed.query(), false, 0, Dialect.SMTINTERPOL, "", 0, declared, parsed.sourceMap(), named, guides);
        }

        QueryCommand repeatedOn(int later) {
            return new QueryCommand(
                    query, onePartition, later, dialect, name, repeat + 1, declared, sourceMap, named, guides);
        }

        public ParsedQuery parsed() {
            return new ParsedQuery(query, sourceMap, named);
        }
    }

    /**
     * An assertion, and the range of its command in the text.
     *
     * @param name its {@code :named} or its group; empty if it has neither
     */
    public record PlacedAssertion(String name, Assertion assertion, List<Conjunct> conjuncts, int start, int end) {}

    /** Throws a {@link SyntaxError} at the first fault. */
    public static Script read(String text, Budget budget) {
        return DeepStack.call(() -> {
            ScriptReader reader = new ScriptReader(text);
            List<QueryCommand> queries = new ArrayList<>();
            for (Optional<Command> next = reader.next(budget); next.isPresent(); next = reader.next(budget)) {
                if (next.get() instanceof QueryCommand asked) {
                    queries.add(asked);
                }
            }
            return new Script(queries, reader.assertions());
        });
    }

    /** Whether a text starts with an SMT-LIB command, after any comments. */
    public static boolean recognises(String text) {
        int first = new SexpReader(new SourceText(text)).skipSpace();
        return FIRST_COMMAND.matcher(text).region(first, text.length()).lookingAt();
    }

    /** Whether a text starts as only an SMT-LIB formula does, with an operator after its bracket. */
    public static boolean isTerm(String text) {
        return FIRST_OPERATOR.matcher(text).lookingAt();
    }

    /** One SMT-LIB formula over the variables of a problem. */
    public static Formula formula(String text, Problem about, Budget budget) {
        return readOne(text, about.variables(), budget, SmtTerms::formula);
    }

    /** One SMT-LIB term over these variables. A formula is the term that is 1 where it holds, and else 0. */
    public static Term term(String text, Collection<Variable> variables, Budget budget) {
        return readOne(text, variables, budget, (terms, term) -> TermReader.asTerm(terms.value(term)));
    }

    private static <T> T readOne(
            String text, Collection<Variable> variables, Budget budget, BiFunction<SmtTerms, Sexp, T> meaning) {
        return DeepStack.call(() -> {
            SourceText source = new SourceText(text);
            Signature signature = new Signature();
            for (Variable variable : variables) {
                Sexp name = new Sexp(Sexp.Kind.SYMBOL, variable.name(), List.of(), 0, 0);
                signature.add(source, name, new Signature.Constant(variable));
            }
            SexpReader reader = new SexpReader(source);
            Sexp term = reader.next(budget);
            int rest = reader.skipSpace();
            if (term == null || rest < text.length()) {
                throw source.error(rest, text.length(), "this is not one formula", "write one, such as (<= x 3)");
            }
            return meaning.apply(new SmtTerms(source, signature, budget), term);
        });
    }

    /** What to colour, in order. It never fails. */
    public static List<Token> tokens(String text) {
        return SexpReader.tokens(text);
    }

    /** The query with this index, or the last; in a script with none, the pair that {@link #split} gives. */
    public ParsedQuery parsed(int query, Set<Integer> toA) {
        return queries.isEmpty()
                ? new ParsedQuery(split(toA), sourceMap(assertions))
                : queries.get(Math.min(query, queries.size() - 1)).parsed();
    }

    static SourceMap sourceMap(List<PlacedAssertion> assertions) {
        return new SourceMap(
                assertions.stream()
                        .flatMap(placed -> placed.conjuncts().stream())
                        .toList(),
                List.of());
    }

    /** The pair in which the assertions at these indices are A, and the others B. */
    public Query split(Set<Integer> toA) {
        List<Assertion> a = new ArrayList<>();
        List<Assertion> b = new ArrayList<>();
        for (int i = 0; i < assertions.size(); i++) {
            (toA.contains(i) ? a : b).add(assertions.get(i).assertion());
        }
        return Query.of(new Problem(a, b));
    }
}
