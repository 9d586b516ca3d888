package splinterview.explain.exploration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.engine.Outcome;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.SavedExploration;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.proof.Checker;
import splinterview.proof.Justification;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.syntax.Printer;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

/** Whatever a user chooses, undoes or hands back to the search, the run ends in a checked proof or a model. */
class SteeringPropertiesTest {
    private final Set<Class<?>> kinds = new HashSet<>();

    @Test
    void anySequenceOfChoicesGivesAProofOrAModel() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = new Generator(seed).pair(2, 3);
            Random random = new Random(seed);
            boolean consistent = Z3.satisfiable(problem.formula(Side.A), problem.formula(Side.B));
            History history = History.of(Runs.pair(text(problem, Side.A), text(problem, Side.B)));
            SolutionSteps steps = Runs.steps(history.present());
            for (int action = 0; action < 8; action++) {
                history = act(history, steps.timeline(Place.MAIN), random);
                steps = Runs.steps(history.present());
                check(steps, consistent, "seed " + seed + ", " + history.present());
            }
            checkInterpolant(steps);
            checkSaving(history.present(), steps);
        }
        assertThat(kinds)
                .contains(
                        Move.Pivot.class,
                        Move.Project.class,
                        Move.Splinter.class,
                        Outcome.Refuted.class,
                        Outcome.Consistent.class);
    }

    private static String text(Problem problem, Side side) {
        return Printer.WRITTEN.string(problem.formula(side));
    }

    private History act(History history, Timeline timeline, Random random) {
        Optional<DecisionPoint> here = DecisionPoint.governing(timeline, random.nextInt(timeline.size()));
        int action = random.nextInt(10);
        if (action < 2 || here.isEmpty()) {
            return action == 0 ? history.redo() : history.undo();
        }
        DecisionPoint decision = here.get();
        if (action == 2) {
            return history.after("Finishing", decision.release(history.present()));
        }
        List<Option> options = decision.options();
        int fact = random.nextInt(decision.system().size());
        Move move = action < 5 && !decision.system().get(fact).isEquality()
                ? new Move.Splinter(fact, random.nextInt(3))
                : options.get(random.nextInt(options.size())).move();
        kinds.add(move.getClass());
        Exploration steered = decision.take(move, history.present());
        checkMade(Runs.timeline(steered), decision.step(), move);
        return history.after("Steering", steered);
    }

    /** The move is made where it was asked for, and a projection derives no more facts than were announced. */
    private static void checkMade(Timeline timeline, int step, Move move) {
        Option made =
                DecisionPoint.governing(timeline, step).orElseThrow().choice().option();
        assertThat(made.move()).isEqualTo(move);
        if (move instanceof Move.Project) {
            assertThat(IntStream.range(step, timeline.size())
                            .filter(later -> timeline.cause(later).orElse(-1) == step)
                            .boxed()
                            .flatMap(later -> timeline.fact(later).stream())
                            .filter(fact -> fact.justification() instanceof Justification.Sum sum
                                    && sum.eliminated().equals(made.variable()))
                            .count())
                    .isLessThanOrEqualTo(made.facts());
        }
    }

    private void check(SolutionSteps steps, boolean consistent, String description) {
        Outcome outcome = steps.solution().run().outcome();
        kinds.add(outcome.getClass());
        assertThat(outcome).as(description).isInstanceOf(consistent ? Outcome.Consistent.class : Outcome.Refuted.class);
        if (outcome instanceof Outcome.Refuted refuted) {
            Checker.check(refuted.conjunction().hypotheses(), refuted.proof(), Budget.unlimited());
        } else {
            Problem problem = steps.solution().run().problem();
            Formula both = Formula.and(problem.formula(Side.A), problem.formula(Side.B));
            assertThat(((Outcome.Consistent) outcome).model().satisfies(both))
                    .as(description)
                    .isTrue();
        }
    }

    private static void checkInterpolant(SolutionSteps steps) {
        if (steps.solution().answer() instanceof Answer.Interpolant found) {
            Problem problem = steps.solution().run().problem();
            assertThat(Z3.tryToSatisfy(problem.formula(Side.A), Formula.not(found.formula())))
                    .isNotEqualTo(Optional.of(true));
            assertThat(Z3.tryToSatisfy(problem.formula(Side.B), found.formula()))
                    .isNotEqualTo(Optional.of(true));
        }
    }

    private static void checkSaving(Exploration exploration, SolutionSteps steps) {
        SavedExploration read = ExplorationFile.read(ExplorationFile.write(SavedExploration.of(exploration, steps)));
        assertThat(read.restore(steps)).isEqualTo(new SavedExploration.Restored(exploration, List.of()));
    }
}
