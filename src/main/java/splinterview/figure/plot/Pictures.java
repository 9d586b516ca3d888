package splinterview.figure.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import splinterview.engine.Answer;
import splinterview.engine.Outcome;
import splinterview.engine.Solution;
import splinterview.exploration.Timeline;
import splinterview.geometry.Part;
import splinterview.geometry.Scene;
import splinterview.geometry.Scenes;
import splinterview.geometry.Shadows;
import splinterview.geometry.Slice;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.search.Step;
import splinterview.simplify.Simplifier;

/** Which pictures go with a step of a solution. */
public final class Pictures {
    /** The work for a lemma's interpolant, which is only an extra in its picture. */
    private static final long LEMMA_TICKS = 1_000_000;

    private Pictures() {}

    /**
     * One or more scenes, the main one first.
     *
     * @param timeline of the run, or of one of its lemmas; if it has no such step, the picture is of the whole pair
     */
    public static List<Scene> of(Solution solution, Timeline timeline, int step, Budget budget) {
        if (step < 0 || step >= timeline.size()) {
            return List.of(whole(solution, budget));
        }
        List<Step> steps =
                IntStream.range(0, timeline.size()).mapToObj(timeline::step).toList();
        List<Scene> scenes = new ArrayList<>(new Scenes(steps, timeline.annotation(), budget).of(step));
        if (timeline.node(step).isPresent() && timeline.node(step).equals(timeline.proof())) {
            boolean ofRun = solution.run().outcome() instanceof Outcome.Refuted refuted
                    && timeline.proof().equals(Optional.of(refuted.proof()));
            scenes.add(0, ofRun ? whole(solution, budget) : lemma(timeline, budget));
        }
        return scenes;
    }

    /** The same, with a point marked in each scene that is over the problem's variables. That of the main one is. */
    public static List<Scene> marked(
            Solution solution, Timeline timeline, int step, Model point, String caption, Budget budget) {
        Model extended = withSigmas(point, timeline, step);
        Predicate<Scene> markable = scene -> scene.slice().axes().stream()
                .noneMatch(axis -> axis.kind() == Variable.Kind.INDEX && !axis.equals(Slice.NO_AXIS));
        List<Scene> scenes = new ArrayList<>(of(solution, timeline, step, budget));
        if (!markable.test(scenes.get(0))) {
            scenes.add(0, whole(solution, budget));
        }
        scenes.replaceAll(scene -> markable.test(scene) ? scene.marking(extended, Part.HOLE, caption) : scene);
        return scenes;
    }

    /** Gives the σ of each Rename its value. Branches reuse the names, so the latest definition counts. */
    private static Model withSigmas(Model point, Timeline timeline, int step) {
        Model extended = point;
        for (int i = 0; i <= step && i < timeline.size(); i++) {
            if (timeline.fact(i).map(Fact::justification).orElse(null) instanceof Justification.Rename rename) {
                extended = extended.with(rename.sigma(), extended.value(rename.definition()));
            }
        }
        return extended;
    }

    private static Scene whole(Solution solution, Budget budget) {
        Answer answer = solution.answer();
        List<Shadows.Named> between = new ArrayList<>();
        if (answer instanceof Answer.Interpolant interpolant) {
            between.add(new Shadows.Named("interpolant", interpolant.formula()));
        } else if (answer instanceof Answer.Unsound unsound) {
            between.add(new Shadows.Named("unsound candidate", unsound.candidate()));
        }
        Scene scene = Shadows.scene(solution.run().problem(), between, budget);
        return answer instanceof Answer.Satisfiable satisfiable
                ? scene.marking(satisfiable.model(), Part.RESULT, "model")
                : scene;
    }

    private static Scene lemma(Timeline timeline, Budget budget) {
        Refutation proof = timeline.proof().orElseThrow();
        Function<Side, Formula> side = wanted -> Formula.and(proof.core().stream()
                .filter(hypothesis -> hypothesis.side() == wanted)
                .map(Hypothesis::constraint)
                .toList());
        List<Shadows.Named> between = timeline
                .annotation()
                .flatMap(by ->
                        budget.attempt(LEMMA_TICKS, part -> Simplifier.simplify(by.interpolant(proof, part), part)))
                .map(formula -> new Shadows.Named("interpolant", formula))
                .stream()
                .toList();
        return Shadows.scene(Problem.of(side.apply(Side.A), side.apply(Side.B)), between, budget);
    }
}
