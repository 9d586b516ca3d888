package splinterview.modelcheck;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import splinterview.limits.Budget;
import splinterview.logic.Variable;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.SmtPrinter;

/** The result of model checking in SMT-LIB terms, as the JSON of the command line and of the exports has it. */
public final class VerificationFields {
    private VerificationFields() {}

    /** The verdict, and then the invariants, the trace or a message. A value is a string or a list of strings. */
    public static Map<String, Object> of(Verification result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (result.conclusion() instanceof Verification.Safe safe) {
            fields.put("verdict", "safe");
            fields.put("invariants", definitions(safe.invariant(), result.system()));
        } else if (result.conclusion() instanceof Verification.Unsafe unsafe) {
            fields.put("verdict", "unsafe");
            fields.put(
                    "trace",
                    unsafe.trace().stream().map(VerificationFields::application).toList());
        } else {
            fields.put("verdict", "unknown");
            fields.put("message", ((Verification.Undecided) result.conclusion()).message());
        }
        return fields;
    }

    /** A {@code define-fun} for each location. */
    public static List<String> definitions(StateSet invariant, TransitionSystem system) {
        return system.locations().stream()
                .map(location -> "(define-fun " + symbol(location) + " "
                        + location.variables().stream()
                                .map(variable ->
                                        "(" + SmtPrinter.symbol(variable) + " " + SmtPrinter.sort(variable) + ")")
                                .collect(Collectors.joining(" ", "(", ")"))
                        + " Bool " + SmtPrinter.term(invariant.at(location), Budget.unlimited()) + ")")
                .toList();
    }

    private static String application(State state) {
        StringJoiner application = new StringJoiner(" ", "(", ")").add(symbol(state.location()));
        for (Variable variable : state.location().variables()) {
            BigInteger value = state.values().value(variable);
            application.add(
                    variable.kind() == Variable.Kind.BOOLEAN
                            ? String.valueOf(value.signum() != 0)
                            : SmtPrinter.number(value));
        }
        return state.location().variables().isEmpty() ? symbol(state.location()) : application.toString();
    }

    private static String symbol(Location location) {
        return SmtPrinter.symbol(Variable.integer(location.name()));
    }
}
