package splinterview.modelcheck.system;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import splinterview.logic.Model;
import splinterview.logic.Variable;

/** A location, and a value for each of its variables. A Boolean is 0 or 1. */
public record State(Location location, Model values) {
    public static final State ENTRY = new State(Location.ENTRY, Model.EMPTY);
    public static final State ERROR = new State(Location.ERROR, Model.EMPTY);

    public State {
        values = values.over(location.variables());
    }

    /** The state in a model that has each variable of the location under another name. */
    public static State in(Model model, Location location, UnaryOperator<Variable> names) {
        Map<Variable, BigInteger> values = new HashMap<>();
        location.variables().forEach(variable -> values.put(variable, model.value(names.apply(variable))));
        return new State(location, new Model(values));
    }
}
