package splinterview.logic;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which variables each side uses. */
public record Locality(Set<Variable> inA, Set<Variable> inB) {
    /** The classes of variables, which the views show in different colours. */
    public enum Role {
        A_LOCAL,
        SHARED,
        B_LOCAL,
        AUXILIARY
    }

    public Locality {
        inA = Collections.unmodifiableSet(new HashSet<>(inA));
        inB = Collections.unmodifiableSet(new HashSet<>(inB));
    }

    /** The role for display: a stride's σ is auxiliary, although it is also local to a side. */
    public Role role(Variable variable) {
        if (variable.kind() == Variable.Kind.AUXILIARY || variable.kind() == Variable.Kind.INDEX) {
            return Role.AUXILIARY;
        }
        return isLocal(variable, Side.A) ? Role.A_LOCAL : isLocal(variable, Side.B) ? Role.B_LOCAL : Role.SHARED;
    }

    /** The variables that occur in a side. */
    public Set<Variable> in(Side side) {
        return side == Side.A ? inA : inB;
    }

    /** Whether the symbol is a variable that occurs in this side alone. */
    public boolean isLocal(Symbol symbol, Side side) {
        return symbol instanceof Variable variable
                && in(side).contains(variable)
                && !in(side.other()).contains(variable);
    }

    /** Whether the variable occurs in both sides. */
    public boolean isShared(Variable variable) {
        return inA.contains(variable) && inB.contains(variable);
    }

    /** Whether one of the term's summands is a variable local to the side. */
    public boolean hasLocal(Term term, Side side) {
        for (int i = 0; i < term.size(); i++) {
            if (isLocal(term.symbol(i), side)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the term has local variables of both sides. */
    public boolean isMixed(Term term) {
        return hasLocal(term, Side.A) && hasLocal(term, Side.B);
    }

    /** The shared variables, sorted; the paper's 𝒢. */
    public List<Variable> shared() {
        return inA.stream().filter(inB::contains).sorted().toList();
    }

    /** The variables that are local to a side, sorted; the paper's ℒ. */
    public List<Variable> local(Side side) {
        return in(side).stream()
                .filter(variable -> isLocal(variable, side))
                .sorted()
                .toList();
    }

    /** The locality of the pair (B, A). */
    public Locality swapped() {
        return new Locality(inB, inA);
    }
}
