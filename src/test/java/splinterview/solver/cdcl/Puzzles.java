package splinterview.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.interpolation.Labelling;
import splinterview.interpolation.SoundAnnotation;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.proof.resolution.Resolution;
import splinterview.proof.resolution.ResolutionChecker;
import splinterview.search.Procedure;
import splinterview.solver.CheckedSearch;
import splinterview.solver.branchcut.FastStrategy;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

/** Families of inconsistent pairs that need a long search. */
public final class Puzzles {
    private Puzzles() {}

    /** A: one more pigeon than there are holes sits in some hole. B: no two share one. */
    public static Problem pigeons(int holes) {
        List<Formula> seated = new ArrayList<>();
        List<Formula> apart = new ArrayList<>();
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            List<Formula> seats = new ArrayList<>();
            for (int hole = 0; hole < holes; hole++) {
                seats.add(sits(pigeon, hole));
                for (int other = 0; other < pigeon; other++) {
                    apart.add(Formula.not(Formula.and(sits(pigeon, hole), sits(other, hole))));
                }
            }
            seated.add(Formula.or(seats));
        }
        return Problem.of(Formula.and(seated), Formula.and(apart));
    }

    /** Each step from x₀ to xₙ takes one of two paths, with this relation along it; the last line closes the row. */
    static Problem diamonds(int count, String relation, String last) {
        StringBuilder[] sides = {new StringBuilder(), new StringBuilder()};
        for (int i = 0; i < count; i++) {
            sides[2 * i / count].append("(x%1$d # y%1$d # x%2$d) or (x%1$d # z%1$d # x%2$d)\n"
                    .formatted(i, i + 1)
                    .replace("#", relation));
        }
        return Itp.problem(sides[0].toString(), sides[1] + last);
    }

    private static Formula sits(int pigeon, int hole) {
        return new Formula.Proposition(new Variable("p" + pigeon + "_" + hole, Variable.Kind.BOOLEAN));
    }

    /** The checked proof of a problem that must be inconsistent. */
    public static Resolution refute(Problem problem, Procedure procedure, Budget budget) {
        return CheckedSearch.decide(problem, procedure, budget, model -> fail("satisfied by " + model), proof -> proof);
    }

    /** Searches the clauses of a problem, and tests the model or the interpolant. True if they are refuted. */
    static boolean judge(Problem problem, ClauseDatabase database, Labelling labelling) {
        Budget budget = Budget.unlimited();
        CdclSearch search = new CdclSearch(database, FastStrategy::decide, budget)
                .propagatingBounds()
                .finish();
        if (search.model().isPresent()) {
            assertThat(search.model().get().satisfies(Formula.and(problem.formula(Side.A), problem.formula(Side.B))))
                    .as("%s", problem)
                    .isTrue();
            return false;
        }
        Resolution proof = search.proof(budget);
        ResolutionChecker.check(proof, budget);
        Formula interpolant = new ResolutionAnnotation(
                        proof,
                        labelling,
                        (lemma, sides) -> new SoundAnnotation(
                                lemma.locality(), sides, SoundAnnotation.Tightening.ROUND, BigInteger.ZERO))
                .interpolant(proof.root(), budget);
        assertThat(Z3.interpolates(problem, interpolant)).as("%s", problem).isTrue();
        return true;
    }
}
