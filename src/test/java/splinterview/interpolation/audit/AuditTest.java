package splinterview.interpolation.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Samples;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Context;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Refutation;
import splinterview.search.Step;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

class AuditTest {
    private static final SolverSettings PAPER = SolverSettings.DEFAULT.withSystem(InterpolationSystem.PAPER);

    private final Budget budget = Budget.of(Duration.ofMinutes(5));

    private CutProof sample(String name) {
        Exploration sample = Samples.named(name);
        return Solving.pair(sample.source().query(budget).pair(0), sample.settings(), budget);
    }

    private static Outcome.Refuted refuted(CutProof solution) {
        return (Outcome.Refuted) solution.run().outcome();
    }

    private static Audit audit(CutProof solution) {
        return new Audit(refuted(solution).conjunction(), solution.annotation().orElseThrow());
    }

    private UnsoundStep blame(CutProof solution) {
        PaperAnnotation paper = (PaperAnnotation) solution.annotation().orElseThrow();
        return UnsoundStep.find(
                        refuted(solution).conjunction(),
                        paper,
                        refuted(solution).proof(),
                        budget)
                .orElseThrow();
    }

    @Test
    void aNodeOfExample3FailsWhileTheRootHolds() {
        CutProof solution = sample("example-3");
        Audit audit = audit(solution);
        Refutation proof = refuted(solution).proof();

        List<String> failed = proof.facts().stream()
                .flatMap(fact -> audit.check(fact, budget).orElseThrow().trouble().stream())
                .map(finding -> finding.claim().toString())
                .toList();

        assertThat(failed).contains("B ⊨ −x + 2 ≤ 0");
        assertThat(audit.check(proof, budget).status()).isEqualTo(Status.HOLDS);
        assertThat(solution.answer()).isInstanceOf(Answer.Interpolant.class);
    }

    @ParameterizedTest
    @CsvSource({"flaw-proj, PROJ, Proj at step", "flaw-comb, COMB, Comb at step", "flaw-splin, SPLIN, Splin at step"})
    void eachFlawSampleIsBlamedOnItsRule(String name, UnsoundStep.Flaw flaw, String message) {
        CutProof solution = sample(name);

        Answer.Unsound unsound = (Answer.Unsound) solution.answer();

        assertThat(blame(solution).flaw()).isEqualTo(flaw);
        assertThat(unsound.message()).startsWith(message);
        assertThat(Z3.interpolates(solution.run().problem(), unsound.candidate()))
                .isFalse();
    }

    @Test
    void inTheSplinSampleNothingElseFailsAndNoSplitIsForced() {
        CutProof solution = sample("flaw-splin");
        Audit audit = audit(solution);
        Refutation proof = refuted(solution).proof();

        assertThat(proof.facts())
                .allMatch(fact -> audit.check(fact, budget).orElseThrow().status() == Status.HOLDS);
        assertThat(proof.branches())
                .allMatch(branch -> audit.check(branch, budget).status() == Status.HOLDS);
        assertThat(solution.run().steps().stream().map(Step::action))
                .filteredOn(Step.Open.class::isInstance)
                .singleElement()
                .matches(open -> ((Step.Open) open).reason() instanceof Step.Thin);
    }

    @Test
    void catchesAnAnnotationThatGivesHypothesesToTheWrongSide() {
        CutProof solution = Solving.pair(Itp.problem("x <= 0", "x >= 1"), SolverSettings.DEFAULT, budget);
        Conjunction conjunction = refuted(solution).conjunction();
        Audit audit = new Audit(
                conjunction,
                new PaperAnnotation(conjunction, given -> given.side().other()));

        assertThat(refuted(solution).proof().facts())
                .allMatch(fact -> audit.check(fact, budget).orElseThrow().status() == Status.FAILS);
    }

    @Test
    void aNodeIsUndecidedAtALimit() {
        CutProof solution = sample("example-4");
        Budget spent = Budget.unlimited();
        spent.cancel();

        assertThat(audit(solution).check(refuted(solution).proof(), spent).status())
                .isEqualTo(Status.UNDECIDED);
    }

    @ParameterizedTest
    @EnumSource(names = {"GUARDED", "ROUNDING", "DUAL"})
    void everyStepOfASoundSystemHolds(InterpolationSystem system) {
        int branches = 0;
        for (int seed = 0; seed < 60; seed++) {
            CutProof solution =
                    Solving.pair(new Generator(seed).pair(2, 3), SolverSettings.DEFAULT.withSystem(system), budget);
            if (solution.run().outcome() instanceof Outcome.Refuted refuted) {
                Audit audit = audit(solution);
                for (Fact fact : refuted.proof().facts()) {
                    assertThat(audit.check(fact, budget).orElseThrow().trouble())
                            .as("seed %d", seed)
                            .isEmpty();
                }
                for (Refutation node : refuted.proof().nodes()) {
                    assertThat(audit.check(node, budget).trouble())
                            .as("seed %d", seed)
                            .isEmpty();
                    branches += node.branches().size();
                }
            }
        }
        assertThat(branches).isPositive();
    }

    @Test
    void underThePapersRulesEachAnswerIsValidOrReallyUnsound() {
        Set<UnsoundStep.Flaw> flaws = EnumSet.noneOf(UnsoundStep.Flaw.class);
        int valid = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = new Generator(seed).pair(2, 3);
            CutProof solution = Solving.pair(problem, PAPER, budget);
            if (solution.answer() instanceof Answer.Interpolant interpolant) {
                assertThat(Z3.interpolates(problem, interpolant.formula()))
                        .as("seed %d", seed)
                        .isTrue();
                valid++;
            } else if (solution.answer() instanceof Answer.Unsound unsound) {
                assertThat(Z3.interpolates(problem, unsound.candidate()))
                        .as("seed %d", seed)
                        .isFalse();
                flaws.add(blame(solution).flaw());
            }
        }
        assertThat(valid).isGreaterThan(30);
        assertThat(flaws).contains(UnsoundStep.Flaw.PROJ, UnsoundStep.Flaw.COMB);
    }

    @Test
    void agreesWithTheOracleAtEachInequalityOfThePapersRules() {
        int failed = 0;
        for (int seed = 0; seed < 40; seed++) {
            CutProof solution = Solving.pair(new Generator(seed).pair(2, 3), PAPER, budget);
            if (!(solution.run().outcome() instanceof Outcome.Refuted refuted)) {
                continue;
            }
            Annotation paper = solution.annotation().orElseThrow();
            Audit audit = audit(solution);
            Formula b = Formula.and(refuted.conjunction().hypotheses().stream()
                    .filter(given -> given.side() == Side.B)
                    .map(Hypothesis::constraint)
                    .toList());
            for (Fact fact : refuted.proof().facts()) {
                Context context = paper.context(fact);
                boolean holds = paper.partial(fact)
                        .map(partial ->
                                Z3.implies(Formula.and(b, Formula.and(context.b())), partial.ofB(paper.plain(fact))))
                        .orElse(true);
                assertThat(audit.check(fact, budget).orElseThrow().status())
                        .as("seed %d: %s", seed, fact)
                        .isEqualTo(holds ? Status.HOLDS : Status.FAILS);
                failed += holds ? 0 : 1;
            }
        }
        assertThat(failed).isPositive();
    }
}
