package splinterview.proof.resolution;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Variable;

/**
 * A pair in clause form: what a Boolean search refutes. Each side's clauses have the same models as the side, but for
 * auxiliary variables, which are local to it.
 */
public final class Clauses {
    private final List<Clause.Input> inputs;
    private final Locality locality;
    private final Map<Variable, Formula> meanings;
    /** The first clause of each side that has an atom. */
    private final Map<Formula, Clause.Input> inA = new HashMap<>();

    private final Map<Formula, Clause.Input> inB = new HashMap<>();

    public Clauses(List<Clause.Input> inputs, Locality locality, Map<Variable, Formula> meanings) {
        this.inputs = List.copyOf(inputs);
        this.locality = locality;
        this.meanings = Collections.unmodifiableMap(new LinkedHashMap<>(meanings));
        for (Clause.Input input : inputs) {
            for (Literal literal : input.literals()) {
                uses(input.side()).putIfAbsent(literal.atom(), input);
            }
        }
    }

    private Map<Formula, Clause.Input> uses(Side side) {
        return side == Side.A ? inA : inB;
    }

    public List<Clause.Input> inputs() {
        return inputs;
    }

    /** Covers the auxiliary variables too. */
    public Locality locality() {
        return locality;
    }

    /** For display: the formula that each auxiliary proposition names, and the definition of each auxiliary integer. */
    public Map<Variable, Formula> meanings() {
        return meanings;
    }

    /** The one side whose clauses have the atom, or whose local variable it has; empty for a shared atom. */
    public Optional<Side> owner(Formula atom) {
        boolean ofA = inA.containsKey(atom);
        if (ofA != inB.containsKey(atom)) {
            return Optional.of(ofA ? Side.A : Side.B);
        }
        for (Side side : Side.values()) {
            if (atom instanceof Constraint constraint && locality.hasLocal(constraint.term(), side)) {
                return Optional.of(side);
            }
        }
        return Optional.empty();
    }

    /** The first line of a side that has the atom, or 0. */
    public int line(Formula atom, Side side) {
        Clause.Input first = uses(side).get(atom);
        return first == null ? 0 : first.line();
    }
}
