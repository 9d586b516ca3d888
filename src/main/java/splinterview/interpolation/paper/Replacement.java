package splinterview.interpolation.paper;

import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;

/** The substitution {variable ← value}. */
public record Replacement(Variable variable, Term value) {
    /** Solves t = 0 for a variable that has a unit coefficient in it. */
    static Replacement solving(Term equality, Variable variable) {
        return new Replacement(variable, Terms.solve(equality, variable));
    }

    Term apply(Term term) {
        return term.replace(variable, value);
    }
}
