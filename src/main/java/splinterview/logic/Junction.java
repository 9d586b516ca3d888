package splinterview.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A conjunction or a disjunction of two or more different parts. Nested ones stay nested, which keeps them shared. */
public final class Junction implements Formula {
    /** The two connectives, which are dual. */
    public enum Connective {
        AND,
        OR;

        public Connective dual() {
            return this == AND ? OR : AND;
        }

        /** The value of the empty junction. */
        public Formula neutral() {
            return Formula.of(this == AND);
        }
    }

    private static final Interner<Junction> ALL = new Interner<>();

    /** Among so few parts, a scan finds repeats sooner than a hash table. */
    private static final int MOST_TO_SCAN = 6;

    private final Connective connective;
    private final List<Formula> parts;
    private final int hash;

    private Junction(Connective connective, List<Formula> parts) {
        this.connective = connective;
        this.parts = parts;
        int mixed = connective == Connective.AND ? 3 : 5;
        for (Formula part : parts) {
            mixed = Interner.mix(mixed, part.hashCode());
        }
        this.hash = mixed;
    }

    /** Joins the parts, without ⊤, ⊥ and repeats. */
    public static Formula of(Connective connective, Collection<? extends Formula> parts) {
        List<Formula> kept = new ArrayList<>(parts.size());
        Set<Formula> seen = parts.size() > MOST_TO_SCAN ? new HashSet<>(2 * parts.size()) : null;
        for (Formula part : parts) {
            if (part instanceof Truth truth) {
                if (truth.value() != (connective == Connective.AND)) {
                    return connective.dual().neutral();
                }
            } else if (seen == null ? !kept.contains(part) : seen.add(part)) {
                kept.add(part);
            }
        }
        return switch (kept.size()) {
            case 0 -> connective.neutral();
            case 1 -> kept.get(0);
            default -> ALL.intern(new Junction(connective, List.copyOf(kept)));
        };
    }

    public Connective connective() {
        return connective;
    }

    public boolean isAnd() {
        return connective == Connective.AND;
    }

    public List<Formula> parts() {
        return parts;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Junction that
                        && hash == that.hash
                        && connective == that.connective
                        && parts.equals(that.parts));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return parts.stream().map(Formula::toString).collect(Collectors.joining(isAnd() ? " ∧ " : " ∨ ", "(", ")"));
    }
}
