package splinterview.interpolation.paper;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import splinterview.logic.Variable;

/** New variables, named as in the paper: σ and i at first, and then σ₂, i₂ and so on. */
final class FreshVariables {
    private final Set<String> taken = new HashSet<>();

    FreshVariables(Collection<Variable> inUse) {
        inUse.forEach(variable -> taken.add(variable.name()));
    }

    Variable sigma() {
        return next("σ", Variable.Kind.AUXILIARY);
    }

    Variable index(String stem) {
        return next(stem, Variable.Kind.INDEX);
    }

    private Variable next(String stem, Variable.Kind kind) {
        Variable variable = new Variable(stem, kind);
        for (int number = 2; !taken.add(variable.name()); number++) {
            variable = Variable.numbered(stem, number, kind);
        }
        return variable;
    }
}
