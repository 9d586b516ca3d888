package splinterview.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.GuidedQuery;
import splinterview.interpolation.Labelling;
import splinterview.interpolation.bounds.BoundsAnalysis;
import splinterview.interpolation.simplify.NegationNormalForm;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variables;
import splinterview.modelcheck.AutoGuide;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.source.ParsedQuery;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

class SequenceSolvingTest {
    private static final Budget BUDGET = Budget.unlimited();

    @ParameterizedTest
    @EnumSource(names = "PAPER", mode = EnumSource.Mode.EXCLUDE)
    void longSequencesAndTreesAreInductiveUnderEveryLabelling(InterpolationSystem system) {
        int seed = 0;
        // The projections read no proof, and simplest tries all labellings itself.
        boolean labelled = system.compareTo(InterpolationSystem.DUAL) <= 0;
        for (Labelling labelling : labelled ? List.of(Labelling.values()) : List.of(Labelling.MCMILLAN)) {
            SolverSettings settings = SolverSettings.DEFAULT.withSystem(system).withLabelling(labelling);
            for (int refuted = 0; refuted < 2; seed++) {
                Query query = new RandomQueries(seed, refuted > 0).query(9, seed % 2 == 1);
                QueryResult solved = Solving.query(query, settings, BUDGET);
                if (solved.answers().get(0) instanceof Answer.Satisfiable found) {
                    assertThat(found.model().satisfies(query.formula())).isTrue();
                } else {
                    refuted++;
                    assertInductive(query, solved.interpolants());
                    assertProofGivesAnswer(solved, seed % query.cuts());
                }
            }
        }
    }

    @Test
    void candidatesFromBoundsAreInductive() {
        int found = 0;
        for (int seed = 0; seed < 40; seed++) {
            Query query = new RandomQueries(seed, true).query(4, seed % 2 == 0);
            Optional<List<Formula>> candidates = BoundsAnalysis.candidates(query, BUDGET);
            candidates.ifPresent(bounds -> assertInductive(query, bounds));
            found += candidates.isPresent() ? 1 : 0;
        }
        assertThat(found).isGreaterThan(10);
    }

    @Test
    void theProofOfAGivenInterpolantYieldsIt() {
        Query query = sequence(3, "x0 = 0 and y0 = 0", "x# = x@ + 1 and y# = y@ + 2", "y# > 2x#");
        List<Formula> given = Stream.of("y0 = 2x0 and x0 >= 0", "y1 = 2x1 and x1 >= 0", "y2 = 2x2")
                .map(Itp::formula)
                .toList();
        List<AutomaticGuide.GuidedInterpolant> found = given.stream()
                .map(formula -> new AutomaticGuide.GuidedInterpolant(formula, List.of()))
                .toList();

        CutProof solution = new QuerySolver(SolverSettings.DEFAULT, Guide.NONE, AutoGuide::interpolants)
                .guided(ParsedQuery.of(query), found)
                .cuts()
                .get(1)
                .proof(BUDGET);

        assertThat(Z3.equivalent(rawResult(solution).orElseThrow(), given.get(1)))
                .isTrue();
    }

    @Test
    void aWrongCandidateIsRejected() {
        Query query = sequence(3, "x0 = 0", "x# = x@ + 1", "x# > 9");
        List<Formula> wrong =
                Stream.of("x0 <= 0", "x1 <= 0", "x2 <= 2").map(Itp::formula).toList();

        assertThat(StepwiseInterpolator.solve(
                        GuidedQuery.unguided(ParsedQuery.of(query)),
                        wrong,
                        InterpolationMethod.Source.BOUNDS,
                        SolverSettings.DEFAULT,
                        BUDGET))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"y# > 2x#", "y# != 2x#", "2 | y# + 1"})
    void theWorkOnTwoCountersIsLinear(String bad) {
        long[] work = new long[2];
        for (int i = 0; i < 2; i++) {
            Budget budget = Budget.unlimited();
            Query query = sequence(i == 0 ? 30 : 300, "x0 = 0 and y0 = 0", "x# = x@ + 1 and y# = y@ + 2", bad);
            assertThat(Solving.query(query, SolverSettings.DEFAULT, budget).interpolants())
                    .hasSize(query.cuts());
            work[i] = budget.progress();
        }
        assertThat(work[1]).isLessThan(13 * work[0]);
    }

    @Test
    void aBranchingSequenceGetsConvexInterpolants() {
        Query query = sequence(
                8, "x0 = 1 and y0 = 1", "(x# = x@ + y@ and y# = y@) or (x# = x@ and y# = x@ + y@)", "x# + y# > 55");

        QueryResult solved = Solving.query(query, SolverSettings.DEFAULT, BUDGET);

        assertInductive(query, solved.interpolants());
        assertThat(solved.interpolants())
                .allMatch(formula -> NegationNormalForm.literals(formula).size() <= 3);
        assertProofGivesAnswer(solved, 5);
    }

    @Test
    void boundsAreKeptApartByBooleanVariables() {
        Query query = sequence(
                12,
                "x0 = 1 and y0 = 1 and not p0",
                "(p@ and x# = x@ + r@ and y# = y@ and not p#) or (p@ and y# = y@ + r@ and x# = x@ and not p#)"
                        + " or (not p@ and p# and x# = x@ and y# = y@ and (r# = x@ or r# = y@))",
                "x# > 1000");

        assertInductive(query, BoundsAnalysis.candidates(query, BUDGET).orElseThrow());
    }

    @Test
    void aSecondThreadChangesNoAnswer() {
        Query query = sequence(
                40, "x0 = 0 and y0 = 0", "(x# = x@ + 1 and y# = y@ + 2) or (x# = x@ + 3 and y# = y@ + 6)", "y# != 2x#");
        SolverSettings dual = SolverSettings.DEFAULT.withSystem(InterpolationSystem.DUAL);
        Budget oneThread = Budget.unlimited().part(Long.MAX_VALUE - 1);

        assertThat(Solving.query(query, dual, Budget.unlimited()).answers())
                .isEqualTo(Solving.query(query, dual, oneThread).answers());
    }

    @Test
    void inOrderEachCutHasThePairOfNextCut() {
        Query query = sequence(10, "x0 = 0", "x# = x@ + 1", "x# > 50");
        QueryResult solved = new QuerySolver(SolverSettings.DEFAULT, Guide.NONE, AutoGuide::interpolants, true)
                .solve(ParsedQuery.of(query), BUDGET);

        assertThat(solved.cuts().get(4).proof(BUDGET).run().problem())
                .isEqualTo(query.nextCut(solved.interpolants().subList(0, 4)));
        assertThat(solved.cuts().get(4).pair().assumptions())
                .containsExactly(new Assumption(
                        Assumption.Kind.INTERPOLANT,
                        3,
                        Side.A,
                        Assertion.of(solved.interpolants().get(3))));
    }

    @Test
    void aLongConsistentSequenceHasOneAnswerAtItsFirstCut() {
        Query query = sequence(12, "x0 = 0", "x# = x@ + 1", "x# > 5");
        List<CutResult> solutions =
                Solving.query(query, SolverSettings.DEFAULT, BUDGET).cuts();

        assertThat(solutions).hasSize(1);
        assertThat(solutions.get(0).answer()).isInstanceOf(Answer.Satisfiable.class);
        assertThat(solutions.get(0).proof(BUDGET).run().problem()).isEqualTo(query.pair(0));
    }

    @Test
    void aLimitEndsTheAnswersWithItsReason() {
        Query query = sequence(40, "x0 = 0", "x# = x@ + 1 or x# = x@ + 2", "x# > 500");
        List<Answer> answers = Solving.query(
                        query, SolverSettings.DEFAULT, Budget.unlimited().part(500))
                .answers();

        assertThat(answers.get(answers.size() - 1)).isEqualTo(new Answer.Unknown("no answer within 500 units of work"));
    }

    /** In the step and the end, # stands for the number of the current version and @ for the one before. */
    private static Query sequence(int cuts, String start, String step, String end) {
        List<Formula> parts = new ArrayList<>(List.of(Itp.formula(start)));
        for (int i = 1; i < cuts; i++) {
            parts.add(Itp.formula(step.replace("#", "" + i).replace("@", "" + (i - 1))));
        }
        parts.add(Itp.formula(end.replace("#", "" + (cuts - 1))));
        return Query.sequence(parts);
    }

    private static void assertInductive(Query query, List<Formula> interpolants) {
        assertThat(interpolants).hasSize(query.cuts());
        for (int i = 0; i <= query.cuts(); i++) {
            List<Formula> step = new ArrayList<>();
            query.parts().get(i).assertions().forEach(assertion -> step.add(assertion.formula()));
            query.parts().get(i).children().forEach(child -> step.add(interpolants.get(child)));
            if (i < query.cuts()) {
                step.add(Formula.not(interpolants.get(i)));
                assertThat(query.pair(i).locality().shared()).containsAll(Variables.of(interpolants.get(i)));
            }
            assertThat(Z3.satisfiable(Formula.and(step)))
                    .as("part %d of %s", i, interpolants)
                    .isFalse();
        }
    }

    /** The annotation of the cut's proof gives its answer, and its pair has each of its assumptions. */
    private static void assertProofGivesAnswer(QueryResult solved, int cut) {
        CutProof solution = solved.cuts().get(cut).proof(BUDGET);
        assertThat(solution.answer()).isEqualTo(solved.answers().get(cut));
        boolean byBounds = solution.method().source() == InterpolationMethod.Source.BOUNDS;
        assertThat(solution.settings().system())
                .isEqualTo(
                        byBounds
                                ? InterpolationSystem.DUAL
                                : solved.solver().settings().system());
        rawResult(solution)
                .ifPresent(raw -> assertThat(Simplifier.simplify(raw, BUDGET))
                        .isEqualTo(solved.interpolants().get(cut)));
        for (Assumption assumed : solution.result().pair().assumptions()) {
            assertThat(solution.run().problem().assertions(assumed.side())).contains(assumed.assertion());
        }
    }

    private static Optional<Formula> rawResult(CutProof solution) {
        return solution.run().outcome() instanceof Outcome.Refuted refuted
                ? solution.annotation().map(rules -> rules.interpolant(refuted.proof(), BUDGET))
                : solution.resolution()
                        .map(labelled -> labelled.interpolant(labelled.proof().root(), BUDGET));
    }
}
