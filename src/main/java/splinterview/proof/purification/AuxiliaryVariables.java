package splinterview.proof.purification;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Variable;

/** The fresh variables of an encoding. Each is local to the side that asked for it. */
public final class AuxiliaryVariables {
    private final Set<Variable> inA;
    private final Set<Variable> inB;
    private final Map<Variable, Formula> meanings = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    public AuxiliaryVariables(Locality given) {
        inA = new HashSet<>(given.inA());
        inB = new HashSet<>(given.inB());
    }

    /** A variable that no side has yet. Its meaning is for display, and may mention the variable. */
    public Variable fresh(String stem, Side side, Function<Variable, Formula> meaning) {
        Variable fresh;
        do {
            fresh = Variable.numbered(stem, counts.merge(stem, 1, Integer::sum), Variable.Kind.AUXILIARY);
        } while (inA.contains(fresh) || inB.contains(fresh));
        (side == Side.A ? inA : inB).add(fresh);
        meanings.put(fresh, meaning.apply(fresh));
        return fresh;
    }

    public Locality locality() {
        return new Locality(inA, inB);
    }

    public Map<Variable, Formula> meanings() {
        return meanings;
    }
}
