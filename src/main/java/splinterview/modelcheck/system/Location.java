package splinterview.modelcheck.system;

import java.util.List;
import splinterview.logic.Variable;

/** A point of control with its variables: the head of a loop, or a predicate of Horn clauses. Compared by identity. */
public final class Location {
    /** Where initial transitions come from. It has one state, which is reached. */
    public static final Location ENTRY = new Location("entry", List.of());

    /** Where the transitions from bad states lead. A system is safe if this is never reached. */
    public static final Location ERROR = new Location("error", List.of());

    private final String name;
    private final List<Variable> variables;

    /** The variables must differ from each other and from their primed forms. */
    public Location(String name, List<Variable> variables) {
        this.name = name;
        this.variables = List.copyOf(variables);
    }

    /** x′, the value of x after a transition. */
    public static Variable primed(Variable variable) {
        return new Variable(variable.name() + "'", variable.kind());
    }

    public String name() {
        return name;
    }

    public List<Variable> variables() {
        return variables;
    }

    public List<Variable> primedVariables() {
        return variables.stream().map(Location::primed).toList();
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    /** The same in every run, so that hash tables keep their order. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
