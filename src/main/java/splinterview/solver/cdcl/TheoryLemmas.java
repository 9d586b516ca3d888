package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.InvalidProof;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;
import splinterview.solver.encoding.Literals;
import splinterview.solver.simplex.Bound;
import splinterview.solver.simplex.Farkas;
import splinterview.solver.simplex.FarkasReplay;
import splinterview.solver.simplex.Simplex;

/** Translates between the literals of the search and the hypotheses of arithmetic proofs. */
final class TheoryLemmas {
    private final Clauses clauses;
    private final AtomTable atoms;

    /** By literal. */
    private final @Nullable Hypothesis[] hypotheses;

    /** Finds the Farkas multipliers of propagation lemmas. One simplex serves all, as the same literals recur in them. */
    private final Simplex<Integer> simplex = new Simplex<>();

    private final Map<Integer, Bound<Integer>> bounds = new HashMap<>();

    TheoryLemmas(Clauses clauses, AtomTable atoms) {
        this.clauses = clauses;
        this.atoms = atoms;
        this.hypotheses = new Hypothesis[2 * atoms.size()];
    }

    Conjunction conjunction(List<Integer> literals) {
        List<Hypothesis> conjuncts = new ArrayList<>(literals.size());
        for (int literal : literals) {
            conjuncts.add(hypothesis(literal));
        }
        return new Conjunction(conjuncts, clauses.locality());
    }

    Hypothesis hypothesis(int literal) {
        Hypothesis hypothesis = hypotheses[literal];
        if (hypothesis == null) {
            Formula atom = atoms.literal(literal).atom();
            Side side = clauses.owner(atom).orElse(Side.B);
            Constraint constraint = atoms.constraint(literal);
            hypothesis = new Hypothesis(constraint, side, constraint, clauses.line(atom, side));
            hypotheses[literal] = hypothesis;
        }
        return hypothesis;
    }

    /** The clause that a refutation of some literals proves. */
    SearchClause of(Refutation proof) {
        int[] literals = proof.core().stream()
                .mapToInt(hypothesis -> atoms.number(Literals.of(hypothesis.constraint())) ^ 1)
                .distinct()
                .toArray();
        return new SearchClause(literals, new ClauseReason.Integral(proof));
    }

    /** A lemma of the search, with its proof written out. */
    Clause.Lemma prove(SearchClause lemma, Budget budget) {
        List<Literal> literals = new ArrayList<>();
        List<Integer> opposites = new ArrayList<>();
        for (int literal : lemma.literals) {
            literals.add(atoms.literal(literal));
            opposites.add(literal ^ 1);
        }
        return new Clause.Lemma(literals, conjunction(opposites), refutation(lemma, budget));
    }

    private Refutation refutation(SearchClause lemma, Budget budget) {
        if (lemma.origin instanceof ClauseReason.Integral integral) {
            return integral.proof();
        }
        Farkas<Integer> multipliers = lemma.origin instanceof ClauseReason.Rational rational
                ? rational.multipliers()
                : multipliers(lemma, budget);
        List<Farkas.Summand<Fact>> summands = new ArrayList<>();
        for (Farkas.Summand<Integer> summand : multipliers.summands()) {
            summands.add(new Farkas.Summand<>(Fact.hypothesis(hypothesis(summand.tag())), summand.factor()));
        }
        return new Refutation.Close(FarkasReplay.replay(new Farkas<>(summands), budget));
    }

    private Farkas<Integer> multipliers(SearchClause lemma, Budget budget) {
        simplex.push();
        for (int literal : lemma.literals) {
            simplex.assume(bounds.computeIfAbsent(
                    literal ^ 1, key -> simplex.prepare(hypothesis(key).constraint(), key)));
        }
        Optional<Farkas<Integer>> conflict = simplex.check(budget);
        simplex.pop();
        return conflict.orElseThrow(() -> new InvalidProof("a propagation does not follow"));
    }
}
