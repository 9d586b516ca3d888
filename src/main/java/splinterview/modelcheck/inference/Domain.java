package splinterview.modelcheck.inference;

import java.util.List;
import java.util.Map;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * What the facts of one location may say.
 *
 * @param variables the integer variables of the lattice hull
 * @param templates the linear terms that get an upper bound
 * @param candidates formulas that are kept until a state breaks them, as in Houdini
 * @param splits the conditions whose truth values tell the phases apart; each phase has its own facts
 */
record Domain(
        List<Variable> variables,
        Map<Term, InductiveFact.Origin> templates,
        List<Formula> candidates,
        List<Formula> splits) {}
