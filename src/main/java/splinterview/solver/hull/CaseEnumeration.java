package splinterview.solver.hull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;
import splinterview.solver.encoding.Literals;

/**
 * The cases of one disjunction. Each literal is assumed in turn and followed through the gates by unit propagation, so
 * c → φ and ¬c → ψ make two cases as φ ∨ ψ does. Nested disjunctions are split too, while the cases stay few.
 */
final class CaseEnumeration {
    private static final int MOST_NESTED_CASES = 32;
    private static final int MOST_DEFINITIONS = 32;

    /**
     * One case.
     *
     * @param cube the literals that were assumed
     * @param constraints what those imply
     */
    record Case(List<Literal> cube, List<Constraint> constraints) {}

    private final ClauseIndex index;
    private final Set<Variable> variables;
    private final Budget budget;
    private final List<Case> cases = new ArrayList<>();
    private final Set<Clause.Input> premises = new LinkedHashSet<>();
    private final List<Literal> cube = new ArrayList<>();
    private final List<Literal> trail = new ArrayList<>();
    private final Set<Literal> assigned = new HashSet<>();
    private final Clause.Input root;
    private final Set<Variable> common = new HashSet<>();
    private int nestedCases;
    private int definitions;

    CaseEnumeration(Clause.Input root, ClauseIndex index, Budget budget) {
        this.variables = ClauseIndex.variables(root);
        this.root = root;
        this.index = index;
        this.budget = budget;
        split(root);
    }

    /** The premises imply that one of the cubes holds, and that each cube implies its constraints. */
    List<Case> cases() {
        return cases;
    }

    /** Whether all cases constrain some one variable. If not, a hull is unlikely. */
    boolean shareAVariable() {
        return !common.isEmpty();
    }

    Set<Clause.Input> premises() {
        return premises;
    }

    /** Whether a clause has t &lt; 0 ∨ t &gt; 0, or another gap in one term. Those two cases have no hull. */
    static boolean hasGap(List<Literal> literals) {
        for (int i = 1; i < literals.size(); i++) {
            if (literals.get(i - 1).atom() instanceof Constraint first
                    && literals.get(i).atom() instanceof Constraint second
                    && !first.isEquality()
                    && first.direction().equals(second.direction())) {
                return true;
            }
        }
        return false;
    }

    /** Makes a case of each open literal. If the first is no gate, it may be the condition of an ite, so the later cases
     * also assume its negation. */
    private void split(Clause.Input clause) {
        premises.add(clause);
        List<Literal> open = open(clause);
        for (Literal literal : open) {
            int depth = cube.size();
            int size = trail.size();
            if (!Literals.isGate(open.get(0)) && !literal.equals(open.get(0))) {
                cube.add(open.get(0).negate());
            }
            cube.add(literal);
            cube.subList(depth, cube.size()).forEach(this::assume);
            if (propagate(size)) {
                descend();
            }
            cube.subList(depth, cube.size()).clear();
            while (trail.size() > size) {
                assigned.remove(trail.remove(trail.size() - 1));
            }
        }
    }

    /** An equality t = 0 also makes t < 0 and t > 0 false. */
    private void assume(Literal literal) {
        assign(literal);
        if (ClauseIndex.isEquation(literal) && literal.atom() instanceof Constraint atom) {
            assign(Literals.of(Constraint.atMostZero(atom.term())));
            assign(Literals.of(Constraint.atMostZero(atom.term().negate())));
        }
    }

    private void assign(Literal literal) {
        if (assigned.add(literal)) {
            trail.add(literal);
        }
    }

    /** Unit propagation from the assumed literals and from gates only, so that it stays within the disjunction. False on
     * a conflict. */
    private boolean propagate(int start) {
        int assumed = trail.size();
        for (int i = start; i < trail.size(); i++) {
            if (i >= assumed && !Literals.isGate(trail.get(i))) {
                continue;
            }
            for (Clause.Input clause : index.with(trail.get(i).negate())) {
                budget.tick(1 + clause.literals().size() / 4);
                List<Literal> open = open(clause);
                if (open.size() <= 1) {
                    premises.add(clause);
                    if (open.isEmpty()) {
                        return false;
                    }
                    assign(open.get(0));
                }
            }
        }
        return true;
    }

    /** The literals that are not false, the gates last. */
    private List<Literal> open(Clause.Input clause) {
        List<Literal> open = new ArrayList<>(clause.literals().size());
        int others = 0;
        for (Literal literal : clause.literals()) {
            if (!assigned.contains(literal.negate())) {
                open.add(Literals.isGate(literal) ? open.size() : others++, literal);
            }
        }
        return open;
    }

    private void descend() {
        Clause.Input nested = nested();
        if (nested != null) {
            split(nested);
            return;
        }
        List<Constraint> constraints = new ArrayList<>();
        Set<Variable> mentioned = new HashSet<>();
        for (Literal literal : trail) {
            if (literal.formula() instanceof Constraint constraint) {
                constraints.add(constraint);
                if (!root.literals().contains(literal.negate())) {
                    Terms.addVariables(constraint.term(), mentioned);
                }
            }
        }
        if (cases.isEmpty()) {
            common.addAll(mentioned);
        }
        common.retainAll(mentioned);
        cases.add(new Case(List.copyOf(cube), constraints));
    }

    /** A clause of a true gate, or a disjunction that defines a temporary, that no literal satisfies yet. */
    private Clause.@Nullable Input nested() {
        for (Literal literal : trail) {
            for (Clause.Input clause :
                    Literals.isGate(literal) ? index.with(literal.negate()) : List.<Clause.Input>of()) {
                if (clause.literals().size() > 2 && isUnsatisfied(clause)) {
                    List<Literal> open = open(clause);
                    if (!hasGap(open) && nestedCases + open.size() - 1 <= MOST_NESTED_CASES) {
                        nestedCases += open.size() - 1;
                        return clause;
                    }
                }
            }
        }
        Literal last = cube.get(cube.size() - 1);
        if (definitions < MOST_DEFINITIONS && !variables.isEmpty() && ClauseIndex.isEquation(last)) {
            for (Clause.Input clause : index.definitions(last, variables)) {
                if (isUnsatisfied(clause)) {
                    definitions++;
                    return clause;
                }
            }
        }
        return null;
    }

    private boolean isUnsatisfied(Clause.Input clause) {
        budget.tick();
        return Collections.disjoint(assigned, clause.literals());
    }
}
