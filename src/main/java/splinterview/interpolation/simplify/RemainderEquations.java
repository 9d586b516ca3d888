package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.logic.Rewriter;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.solver.Satisfiability;

/**
 * Recovers an equation v = t mod d from the atoms that a proof breaks it into, such as 0 ≤ v ≤ 11 ∧ 12 ∣ v − t, or two
 * bounds on ⌊(v − t)/12⌋. The atoms suggest v, t and d, a model gives the constant of t, and the prover confirms the
 * equation. A disjunction is treated as the negation of a conjunction.
 */
final class RemainderEquations extends Rewriter {
    private static final int MOST_ATOMS = 8;

    RemainderEquations(Budget budget) {
        super(budget);
    }

    @Override
    protected Formula rewrite(Formula formula) {
        if (!(formula instanceof Junction) || !(super.rewrite(formula) instanceof Junction junction)) {
            return formula;
        }
        List<Formula> conjuncts = new ArrayList<>();
        junction.parts().forEach(part -> conjuncts.add(junction.isAnd() ? part : Formula.not(part)));
        return withEquation(conjuncts)
                .map(parts -> Junction.of(
                        junction.connective(),
                        parts.stream()
                                .map(part -> junction.isAnd() ? part : Formula.not(part))
                                .toList()))
                .orElse(junction);
    }

    private Optional<List<Formula>> withEquation(List<Formula> conjuncts) {
        Set<AtomAxis> residues = new LinkedHashSet<>();
        Set<Term> bounded = new LinkedHashSet<>();
        List<Formula> atoms = conjuncts.stream()
                .filter(part -> part instanceof Constraint || part instanceof Formula.Stride)
                .toList();
        atoms.forEach(atom -> suggest(atom, residues, bounded));
        if (residues.isEmpty() || atoms.size() > MOST_ATOMS || !hasRange(atoms)) {
            return Optional.empty();
        }
        Formula known = Formula.and(atoms);
        Optional<Model> model = Satisfiability.model(known, budget);
        List<Formula> equations = new ArrayList<>();
        model.ifPresent(point ->
                residues.forEach(residue -> bounded.forEach(v -> equations.addAll(candidates(v, residue, point)))));
        for (Formula equation : equations) {
            if (Satisfiability.implies(known, equation, budget)) {
                List<Formula> replaced = atoms.stream()
                        .filter(atom -> Satisfiability.implies(equation, atom, budget))
                        .toList();
                if (replaced.size() > 1 && Satisfiability.implies(Formula.and(replaced), equation, budget)) {
                    List<Formula> result = new ArrayList<>(conjuncts);
                    result.set(result.indexOf(replaced.get(0)), equation);
                    result.removeAll(replaced.stream()
                            .filter(atom -> !atom.equals(equation))
                            .toList());
                    return Optional.of(withEquation(result).orElse(result));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether two atoms bound the same term. The equation implies 0 ≤ v &lt; d, which takes two. */
    private static boolean hasRange(List<Formula> atoms) {
        Set<Term> bounded = new HashSet<>();
        for (Formula atom : atoms) {
            Set<Term> own = new HashSet<>();
            suggest(atom, new HashSet<>(), own);
            if (!own.isEmpty() && !bounded.addAll(own)) {
                return true;
            }
        }
        return false;
    }

    /** Up to a remainder, k⌈n/d⌉ + t is (kn + dt)/d, so that is the linear form which the atom bounds. */
    private static void suggest(Formula atom, Set<AtomAxis> residues, Set<Term> bounded) {
        if (atom instanceof Formula.Stride stride) {
            residues.add(new AtomAxis(stride.term().linear(), stride.period()));
            return;
        }
        Term t = ((Constraint) atom).term().linear();
        if (!t.isConstant() && t.symbol(t.size() - 1) instanceof Ceiling ceiling) {
            residues.add(new AtomAxis(ceiling.numerator().linear(), ceiling.divisor()));
            t = Term.sum(t.coefficient(ceiling), ceiling.numerator().linear(), ceiling.divisor(), t.without(ceiling));
        }
        if (!t.isConstant() && t.symbol(t.size() - 1) instanceof Variable) {
            bounded.add(
                    t.divide(t.coefficient(0).signum() > 0 ? t.gcd() : t.gcd().negate()));
        }
    }

    /** The equations ±v = e + (t + c) mod d that hold in the model, with e = 0, e = 1 or c = 0. */
    private static List<Formula> candidates(Term v, AtomAxis residue, Model model) {
        BigInteger d = residue.period();
        BigInteger k = residue.u().coefficient(v.symbol(0));
        if (!Integers.gcd(k, d).equals(BigInteger.ONE)) {
            return List.of();
        }
        // A multiple of the residue's term has v's first coefficient modulo d, so it cancels that variable.
        Term congruent = v.minus(residue.u().times(k.modInverse(d).multiply(v.coefficient(0))));
        List<Formula> equations = new ArrayList<>();
        for (BigInteger sign : List.of(BigInteger.ONE, BigInteger.ONE.negate())) {
            Term t = Normaliser.remainders(congruent.times(sign), d);
            BigInteger value = model.value(v).multiply(sign);
            BigInteger gap = value.subtract(model.value(t).mod(d));
            for (BigInteger offset : List.of(BigInteger.ZERO, BigInteger.ONE, gap)) {
                Term remainder = Ceiling.mod(t.plus(gap.subtract(offset).mod(d)), d);
                Formula equation = Constraint.zero(v.times(sign).minus(remainder.plus(offset)));
                if (!t.isConstant() && model.satisfies(equation)) {
                    equations.add(equation);
                }
            }
        }
        return equations;
    }
}
