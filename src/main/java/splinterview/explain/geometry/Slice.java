package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * A plane or a line through a scene.
 *
 * @param up empty for a number line
 * @param point fixes every variable that is not an axis; on the axes, it is where the picture is centred
 */
public record Slice(Variable across, Optional<Variable> up, Model point) {
    /** The axis of a scene that has no integer variable. */
    public static final Variable NO_AXIS = new Variable("", Variable.Kind.INDEX);

    /** The term au + bv + c, for u across and v up. */
    public record Restriction(BigInteger a, BigInteger b, BigInteger c) {
        public boolean isConstant() {
            return a.signum() == 0 && b.signum() == 0;
        }

        public BigInteger at(BigInteger u, BigInteger v) {
            return a.multiply(u).add(b.multiply(v)).add(c);
        }
    }

    /** The slice on the first two of the variables. */
    public static Slice on(List<Variable> variables, Model point) {
        List<Variable> axes = variables.stream()
                .filter(variable -> variable.kind() != Variable.Kind.BOOLEAN)
                .distinct()
                .limit(2)
                .sorted()
                .toList();
        return new Slice(
                axes.isEmpty() ? NO_AXIS : axes.get(0), axes.stream().skip(1).findFirst(), point);
    }

    public List<Variable> axes() {
        return Stream.concat(Stream.of(across), up.stream()).toList();
    }

    /** A linear term on this slice. */
    public Restriction restrict(Term term) {
        BigInteger c = term.constant();
        for (int i = 0; i < term.size(); i++) {
            Variable variable = term.variable(i);
            if (!variable.equals(across) && !up.equals(Optional.of(variable))) {
                c = c.add(term.coefficient(i).multiply(point.value(variable)));
            }
        }
        return new Restriction(
                term.coefficient(across), up.map(term::coefficient).orElse(BigInteger.ZERO), c);
    }

    /** A point of the slice; v is ignored on a number line. */
    public Model at(BigInteger u, BigInteger v) {
        Map<Variable, BigInteger> values = new HashMap<>(point.values());
        values.put(across, u);
        up.ifPresent(variable -> values.put(variable, v));
        return new Model(values);
    }

    /** The same axes, for a set that has had the fixed integers put in and needs only the fixed Booleans. */
    public Slice bare() {
        return through(point.over(point.values().keySet().stream()
                .filter(variable -> variable.kind() == Variable.Kind.BOOLEAN)
                .toList()));
    }

    public Slice through(Model other) {
        return new Slice(across, up, other);
    }

    /** With another variable across; if that one was up, the two change places. */
    public Slice withAcross(Variable variable) {
        return new Slice(variable, up.map(old -> old.equals(variable) ? across : old), point);
    }

    /** With another variable up; if that one was across, the two change places. */
    public Slice withUp(Optional<Variable> variable) {
        return variable.equals(Optional.of(across))
                ? withAcross(up.orElse(across))
                : new Slice(across, variable, point);
    }
}
