package splinterview.interpolation.audit;

import java.util.Optional;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;

/**
 * Checks the nodes of a resolution proof. A clause's partial interpolant must be an interpolant of A and B once each
 * side assumes the opposite of its own literals in the clause.
 */
public final class ClauseAudit {
    private final ResolutionAnnotation annotation;
    private final Locality locality;
    private final Formula a;
    private final Formula b;

    public ClauseAudit(ResolutionAnnotation annotation) {
        Clauses clauses = annotation.proof().clauses();
        this.annotation = annotation;
        this.locality = clauses.locality();
        this.a = input(clauses, Side.A);
        this.b = input(clauses, Side.B);
    }

    private static Formula input(Clauses clauses, Side side) {
        return Formula.and(clauses.inputs().stream()
                .filter(input -> input.side() == side)
                .map(Clause::formula)
                .toList());
    }

    public Report check(Clause clause, Budget budget) {
        return Craig.undecidedAtLimit(() -> {
            Formula interpolant = annotation.interpolant(clause, budget);
            Formula ofA = assumed(clause, Side.A);
            Formula ofB = assumed(clause, Side.B);
            // An input clause or a lemma can be checked without the other clauses, which is much cheaper.
            if (clause.premises().isEmpty()) {
                Report alone = check(
                        Formula.and(own(clause, Side.A), ofA),
                        Formula.and(own(clause, Side.B), ofB),
                        interpolant,
                        clause,
                        budget);
                if (alone.status() == Status.HOLDS) {
                    return alone;
                }
            }
            return check(Formula.and(a, ofA), Formula.and(b, ofB), interpolant, clause, budget);
        });
    }

    private Report check(Formula ofA, Formula ofB, Formula interpolant, Clause clause, Budget budget) {
        return Craig.check(
                ofA, ofB, interpolant, locality::isShared, !clause.literals().isEmpty(), budget);
    }

    private static Formula own(Clause clause, Side side) {
        return clause instanceof Clause.Input input && input.side() == side ? clause.formula() : Formula.TRUE;
    }

    private Formula assumed(Clause clause, Side side) {
        return Formula.and(clause.literals().stream()
                .filter(literal -> !annotation.label(literal).equals(Optional.of(side.other())))
                .map(Literal::negate)
                .map(Literal::formula)
                .toList());
    }
}
