package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import splinterview.engine.Answer;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.geometry.Notation;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Scenes;
import splinterview.explain.geometry.Shadows;
import splinterview.explain.geometry.Slice;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** Which pictures go with a step of a solution. */
public final class Pictures {
    /** The work for a lemma's interpolant, which is only an extra in its picture. */
    private static final long LEMMA_TICKS = 1_000_000;

    private Pictures() {}

    /** One or more scenes, the main one first. Where there is no such step, the picture is of the whole pair. */
    public static List<Scene> of(SolutionSteps proofSteps, Place place, Budget budget) {
        Place subject = subject(proofSteps, place);
        if (!proofSteps.has(subject)) {
            return List.of(whole(proofSteps, budget));
        }
        if (proofSteps.clause(subject).isPresent()) {
            return List.of(lemma(proofSteps.timeline(subject.step()), budget));
        }
        Timeline timeline = proofSteps.timeline(subject.lemma());
        int step = subject.step();
        List<Step> steps =
                IntStream.range(0, timeline.size()).mapToObj(timeline::step).toList();
        List<Scene> scenes = new ArrayList<>(
                new Scenes(steps, new Notation(timeline::written, timeline::side, timeline.sides()), budget).of(step));
        if (timeline.node(step).isPresent() && timeline.node(step).equals(timeline.proof())) {
            scenes.add(0, subject.lemma() == Place.MAIN ? whole(proofSteps, budget) : lemma(timeline, budget));
        }
        return scenes;
    }

    /** The same for all places with the same pictures: a clause that is no lemma has only that of the whole pair. */
    public static Place subject(SolutionSteps proofSteps, Place place) {
        return proofSteps.clause(place).isPresent() && !proofSteps.isLemma(place.step()) ? Place.END : place;
    }

    /** What colours the variables in a place's pictures. */
    public static Locality locality(SolutionSteps proofSteps, Place place) {
        if (proofSteps.clause(place).isPresent() && proofSteps.isLemma(place.step())) {
            return proofSteps.timeline(place.step()).locality();
        }
        Place subject = subject(proofSteps, place);
        boolean whole = place.lemma() == Place.MAIN
                && (!proofSteps.has(subject) || subject.step() == proofSteps.size(Place.MAIN) - 1);
        return whole
                ? proofSteps.truePair().locality()
                : proofSteps.timeline(place.lemma()).locality();
    }

    /** The same, with a point marked in each scene that is over the problem's variables. That of the main one is. */
    public static List<Scene> marked(
            SolutionSteps proofSteps, Place place, Model point, String caption, Budget budget) {
        Model extended = withSigmas(point, proofSteps.timeline(place.lemma()), place.step());
        Predicate<Scene> markable = scene -> scene.slice().axes().stream()
                .noneMatch(axis -> axis.kind() == Variable.Kind.INDEX && !axis.equals(Slice.NO_AXIS));
        List<Scene> scenes = new ArrayList<>(of(proofSteps, place, budget));
        scenes.removeIf(scene -> scene.solid().isPresent());
        if (!markable.test(scenes.get(0))) {
            scenes.add(0, whole(proofSteps, budget));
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

    /** At a cut of a sequence, or under a guide, the pair that was proved is not the user's; the picture is of the user's. */
    private static Scene whole(SolutionSteps proofSteps, Budget budget) {
        Answer answer = proofSteps.solution().answer();
        List<Shadows.Named> between = new ArrayList<>();
        if (answer instanceof Answer.Interpolant interpolant) {
            between.add(new Shadows.Named("interpolant", interpolant.formula()));
        } else if (answer instanceof Answer.Unsound unsound) {
            between.add(new Shadows.Named("unsound candidate", unsound.candidate()));
        }
        Scene scene = Shadows.scene(proofSteps.truePair(), between, budget);
        return answer instanceof Answer.Satisfiable satisfiable
                ? scene.marking(satisfiable.model(), Part.RESULT, "model")
                : scene;
    }

    private static Scene lemma(Timeline timeline, Budget budget) {
        Refutation proof = timeline.proof().orElseThrow();
        Function<Side, Formula> side = wanted -> Formula.and(proof.core().stream()
                .filter(hypothesis -> timeline.side(hypothesis) == wanted)
                .map(Hypothesis::constraint)
                .toList());
        List<Shadows.Named> between = timeline
                .annotation()
                .flatMap(by ->
                        budget.attempt(LEMMA_TICKS, part -> Simplifier.simplify(by.interpolant(proof, part), part)))
                .map(formula -> new Shadows.Named("interpolant", formula))
                .stream()
                .toList();
        return Shadows.scene(Problem.of(side.apply(Side.A), side.apply(Side.B)), between, budget)
                .titled(MathText.of("Shadows of the lemma’s A and B parts"));
    }
}
