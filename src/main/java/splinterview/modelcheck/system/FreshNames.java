package splinterview.modelcheck.system;

import java.util.HashSet;
import java.util.Set;
import splinterview.logic.Variable;

/** Names for the inputs of a transition, which differ from each other and from the variables of its two locations. */
public final class FreshNames {
    private final Set<String> taken = new HashSet<>();

    public FreshNames(Location... locations) {
        for (Location location : locations) {
            for (Variable variable : location.variables()) {
                taken.add(variable.name());
                taken.add(Location.primed(variable).name());
            }
        }
    }

    /** A new variable of the same sort, with the same name if that is free. */
    public Variable like(Variable variable) {
        return named(variable.name(), variable);
    }

    /** A new variable of the same sort as the given one. */
    public Variable named(String stem, Variable sort) {
        String name = stem;
        for (int copy = 2; !taken.add(name); copy++) {
            name = stem + copy;
        }
        return new Variable(name, sort.kind() == Variable.Kind.BOOLEAN ? sort.kind() : Variable.Kind.INTEGER);
    }
}
