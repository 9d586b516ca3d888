package splinterview.syntax.smtlib;

import java.util.List;
import splinterview.logic.Assertion;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** A command other than an interpolation query, to which a solver responds. */
public sealed interface SolverCommand extends Script.Command {
    /** {@code check-sat}, with or without assumptions. */
    record CheckSat(List<Premise> premises, List<Variable> declared) implements SolverCommand {}

    /**
     * An assertion or an assumption of a {@link CheckSat}.
     *
     * @param name how an unsat core lists it; empty for an assertion with no {@code :named}
     */
    record Premise(Assertion assertion, String name, boolean assumed) {}

    /** {@code get-model}. MathSAT's clients read pairs of a name and a value in place of definitions. */
    record GetModel(boolean asPairs) implements SolverCommand {}

    /** {@code get-value} or {@code get-assignment}. */
    record GetValue(List<RequestedTerm> terms) implements SolverCommand {}

    /** One term of a {@link GetValue}, as written. A formula is the term that is 1 where it holds. */
    record RequestedTerm(String text, Term term, boolean isBoolean) {}

    /** {@code get-unsat-core}, or {@code get-unsat-assumptions}. */
    record GetCore(boolean onlyAssumptions) implements SolverCommand {}

    /** {@code get-info}. */
    record GetInfo(String flag) implements SolverCommand {}

    /** From here on, responses go to standard error or to standard output; first {@code success}, if it is wanted. */
    record Redirect(boolean toStandardError, boolean printSuccess) implements SolverCommand {}

    /** A response that the script alone decides, such as an echo, {@code success} or {@code unsupported}. */
    record Fixed(String text) implements SolverCommand {
        public static Fixed error(String message) {
            return new Fixed("(error " + string(message) + ")");
        }

        /** A string literal. */
        public static String string(String text) {
            return "\"" + text.replace("\"", "\"\"") + "\"";
        }
    }
}
