package splinterview.interpolation.resolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import splinterview.interpolation.Labelling;
import splinterview.interpolation.SoundAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variables;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;
import splinterview.proof.resolution.Resolution;
import splinterview.solver.CheckedSearch;
import splinterview.solver.cdcl.BooleanGenerator;
import splinterview.solver.cdcl.Puzzles;
import splinterview.solver.omega.Omega;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

class ResolutionAnnotationTest {
    private static final Budget BUDGET = Budget.unlimited();

    @ParameterizedTest
    @EnumSource
    void everyClauseHasAPartialInterpolant(Labelling labelling) {
        int refuted = 0;
        for (int seed = 0; refuted < 20; seed++) {
            Problem problem = new BooleanGenerator(seed).pair();
            Optional<Resolution> refutation =
                    CheckedSearch.decide(problem, Omega.UNATTENDED, BUDGET, model -> Optional.empty(), Optional::of);
            if (refutation.isPresent()) {
                refuted++;
                Resolution proof = refutation.get();
                ResolutionAnnotation annotation = guarded(proof, labelling);
                for (Clause clause : proof.nodes()) {
                    Formula partial = annotation.interpolant(clause, BUDGET);
                    assertThat(problem.locality().shared()).containsAll(Variables.of(partial));
                    assertThat(Z3.satisfiable(denial(annotation, clause, Side.A), Formula.not(partial))
                                    || Z3.satisfiable(denial(annotation, clause, Side.B), partial))
                            .as("seed %d, %s", seed, clause)
                            .isFalse();
                }
                assertThat(Z3.interpolates(problem, annotation.interpolant(proof.root(), BUDGET)))
                        .isTrue();
            }
        }
    }

    @Test
    void theLabellingsRunFromStrongToWeak() {
        Problem problem = Itp.problem("x > 0\ny > 0 -> z > 0", "x > 0 -> y > 0\nz <= 0");
        Resolution proof = Puzzles.refute(problem, Omega.UNATTENDED, BUDGET);
        Formula strong = guarded(proof, Labelling.MCMILLAN).interpolant(proof.root(), BUDGET);
        Formula middle = guarded(proof, Labelling.PUDLAK).interpolant(proof.root(), BUDGET);
        Formula weak = guarded(proof, Labelling.DUAL).interpolant(proof.root(), BUDGET);
        assertThat(Z3.implies(strong, middle) && Z3.implies(middle, weak)).isTrue();
        assertThat(Z3.implies(weak, strong)).isFalse();
    }

    private static ResolutionAnnotation guarded(Resolution proof, Labelling labelling) {
        return new ResolutionAnnotation(
                proof,
                labelling,
                (lemma, sides) -> new SoundAnnotation(
                        lemma.locality(), sides, SoundAnnotation.Tightening.HAND_OVER, BigInteger.ZERO));
    }

    /** The side's clauses that this one rests on, with the side's share of its literals false. */
    private static Formula denial(ResolutionAnnotation annotation, Clause clause, Side side) {
        List<Formula> inputs = Resolution.ancestry(clause, new HashSet<>()).stream()
                .filter(leaf -> leaf instanceof Clause.Input input && input.side() == side)
                .map(Clause::formula)
                .toList();
        List<Formula> share = clause.literals().stream()
                .filter(literal -> !annotation.label(literal).equals(Optional.of(side.other())))
                .map(Literal::formula)
                .toList();
        return Formula.and(Formula.and(inputs), Formula.not(Formula.or(share)));
    }
}
