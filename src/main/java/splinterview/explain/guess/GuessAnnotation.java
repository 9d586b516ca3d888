package splinterview.explain.guess;

import java.util.Optional;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Context;
import splinterview.interpolation.Handover;
import splinterview.interpolation.Partial;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.Split;

/** An annotation that gives the guess for every partial interpolant, so that one step can be audited with it. */
record GuessAnnotation(Annotation system, Formula guess) implements Annotation {
    @Override
    public Optional<Partial> partial(Fact fact) {
        return guess instanceof Constraint constraint
                ? Optional.of(new Partial(Fraction.of(constraint.term()), constraint.relation()))
                : Optional.empty();
    }

    @Override
    public Formula interpolant(Refutation node, Budget budget) {
        return guess;
    }

    @Override
    public Constraint plain(Fact fact) {
        return system.plain(fact);
    }

    @Override
    public Optional<Handover> handover(Fact fact) {
        return system.handover(fact);
    }

    @Override
    public Handover handover(Split split) {
        return system.handover(split);
    }

    @Override
    public Context context(Fact fact) {
        return system.context(fact);
    }

    @Override
    public Context context(Refutation node) {
        return system.context(node);
    }
}
