package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Move;
import splinterview.search.Option;
import splinterview.search.Step;
import splinterview.syntax.MathText;

/** The pictures of the steps of one search. Every step has at least one. */
public final class Scenes {
    private final List<Step> steps;
    private final Notation notation;
    private final Budget budget;

    public Scenes(List<Step> steps, Notation notation, Budget budget) {
        this.steps = steps;
        this.notation = notation;
        this.budget = budget;
    }

    public List<Scene> of(int index) {
        Step step = steps.get(index);
        Step.Action action = step.action();
        if (action instanceof Step.Derive derive) {
            return derivation(step, derive.fact());
        }
        if (action instanceof Step.Choose choose) {
            return choice(index, choose.option());
        }
        if (action instanceof Step.Retreat retreat) {
            return projection(
                    step,
                    retreat.variable(),
                    bounds(step.system(), retreat.variable()),
                    "The real shadow along ",
                    " has a hole");
        }
        if (action instanceof Step.Open open) {
            return split(open.split(), OptionalInt.empty());
        }
        if (action instanceof Step.Satisfy satisfy) {
            return List.of(model(step, satisfy.model()));
        }
        Refutation node = ((Step.Conclude) action).node();
        return node instanceof Refutation.Close close
                ? close(step, close.fact())
                : retitled(
                        split(((Refutation.Cases) node).split(), OptionalInt.empty()),
                        MathText.of("Every branch is closed"));
    }

    private FactScenes facts(Step step) {
        return new FactScenes(notation, step.system(), budget);
    }

    private List<Scene> derivation(Step step, Fact fact) {
        Justification by = fact.justification();
        if (by instanceof Justification.Hyp hyp) {
            return facts(step).hypothesis(fact, hyp.hypothesis());
        }
        if (by instanceof Justification.Sum sum) {
            return sum.isProjection()
                    ? projection(step, sum.eliminated().orElseThrow(), sum.premises(), "Projecting ", "")
                    : List.of(facts(step).sum(fact, sum));
        }
        if (by instanceof Justification.Tighten tighten) {
            return List.of(facts(step).tighten(fact, tighten.premise()));
        }
        if (by instanceof Justification.Scale scale) {
            return List.of(facts(step).scale(fact, scale));
        }
        if (by instanceof Justification.Rename rename) {
            return facts(step).rename(fact, rename);
        }
        Justification.Assume assume = (Justification.Assume) by;
        return split(assume.split(), OptionalInt.of(assume.branch()));
    }

    private List<Scene> choice(int index, Option option) {
        Step step = steps.get(index);
        if (option.move() instanceof Move.Project) {
            Variable x = option.variable().orElseThrow();
            return projection(step, x, bounds(step.system(), x), "Projecting ", "");
        }
        if (index + 1 < steps.size() && steps.get(index + 1).action() instanceof Step.Open open) {
            return split(open.split(), OptionalInt.empty());
        }
        return List.of(facts(step).single(option.fact().orElseThrow(), "The pivot "));
    }

    /** A false constant that is a sum is drawn as its two premises. */
    private List<Scene> close(Step step, Fact fact) {
        return fact.term().isConstant() && fact.justification() instanceof Justification.Sum
                ? retitled(derivation(step, fact), MathText.of("No point meets both"))
                : List.of(facts(step).single(fact, ""));
    }

    private static List<Scene> retitled(List<Scene> scenes, MathText title) {
        MathText old = scenes.get(0).title();
        return scenes.stream()
                .map(scene -> scene.title().equals(old) ? scene.titled(title) : scene)
                .toList();
    }

    /** The inequalities of a system that have the variable. */
    static List<Fact> bounds(List<Fact> system, Variable x) {
        return system.stream()
                .filter(fact -> !fact.isEquality() && fact.term().contains(x))
                .toList();
    }

    /** The actions of one kind that the search takes on the same system as this step. */
    private <T extends Step.Action> Stream<T> onSameSystem(Step step, Class<T> kind) {
        budget.tick(steps.size() / 64);
        return steps.stream()
                .filter(other ->
                        kind.isInstance(other.action()) && other.system().equals(step.system()))
                .map(other -> kind.cast(other.action()));
    }

    private ProjectionScenes along(Step step, Variable x, List<Fact> bounds) {
        Optional<Model> hole = onSameSystem(step, Step.Retreat.class)
                .filter(retreat -> retreat.variable().equals(x))
                .map(Step.Retreat::hole)
                .findFirst();
        return new ProjectionScenes(x, bounds, step.system(), hole, budget);
    }

    /** Shows the splinters that the search goes on to make on these bounds, or else those that it would make. */
    private List<Scene> projection(Step step, Variable x, List<Fact> bounds, String before, String after) {
        ProjectionScenes scenes = along(step, x, bounds);
        SceneBuilder builder = new SceneBuilder(notation, step.system());
        onSameSystem(step, Step.Open.class)
                .map(Step.Open::split)
                .flatMap(split -> split instanceof Split.Splin splin && bounds.contains(splin.bound())
                        ? Stream.of(splinters(splin))
                        : Stream.empty())
                .findFirst()
                .or(() -> scenes.expectedSplinters(step.system()))
                .ifPresent(builder::add);
        String verdict = !after.isEmpty() ? after : scenes.isExact() ? " is exact" : " is inexact";
        MathText title = MathText.of(before).plus(SceneBuilder.LABELS.text(x)).plus(verdict);
        return SpaceScenes.added(scenes.scenes(builder, title), x, bounds, step.system(), notation);
    }

    private static Layer.Family splinters(Split.Splin splin) {
        return new Layer.Family(splin.bound().term(), Optional.of(BigInteger.valueOf(splin.s())), "i", "splinter");
    }

    /** A split, with the assumption of one branch picked out. */
    private List<Scene> split(Split split, OptionalInt branch) {
        Step opening = steps.stream()
                .filter(step ->
                        step.action() instanceof Step.Open open && open.split().equals(split))
                .findFirst()
                .orElseThrow();
        Step.Reason reason = ((Step.Open) opening.action()).reason();
        SceneBuilder builder = new SceneBuilder(notation, opening.system());
        MathText title = MathText.of(split.rule() + " makes " + split.branches() + " branches");
        if (branch.isPresent()) {
            Fact assumption = split.assume(branch.getAsInt());
            String lead = !(split instanceof Split.Splin)
                    ? "The branch "
                    : assumption.isEquality() ? "Splinter i = " + branch.getAsInt() + ": " : "The rest: ";
            title = MathText.of(lead).plus(SceneBuilder.LABELS.text(assumption.shown()));
            builder.line(assumption.shown(), Part.SPLINTER, "").landmark(assumption.term());
        }
        if (!(split instanceof Split.Splin splin)) {
            return List.of(halves(builder, split, branch, title));
        }
        builder.add(splinters(splin));
        if (reason instanceof Step.Thin thin) {
            int side = splin.bound().term().coefficient(thin.variable()).signum();
            List<Fact> facing = bounds(opening.system(), thin.variable()).stream()
                    .filter(other -> other.equals(splin.bound())
                            || other.term().coefficient(thin.variable()).signum() != side)
                    .toList();
            return SpaceScenes.added(
                    along(opening, thin.variable(), facing).scenes(builder, title),
                    thin.variable(),
                    List.of(),
                    opening.system(),
                    notation);
        }
        List<Fact> sides =
                reason instanceof Step.Band band ? List.of(splin.bound(), band.opposite()) : splin.premises();
        builder.solutions(
                sides.stream().map(Fact::shown).toList(), sides.size() == 1 ? "the bound" : "the band’s two bounds");
        sides.forEach(builder::line);
        Term bound = splin.bound().term();
        builder.landmark(bound).landmark(bound.plus(splin.s()));
        return List.of(builder.sceneAt(bound, title, budget));
    }

    /** t ≤ 0 or t ≥ 1, and the strip between them. */
    private Scene halves(SceneBuilder builder, Split split, OptionalInt branch, MathText title) {
        List<Constraint> gap = new ArrayList<>();
        for (int i = 0; i < split.branches(); i++) {
            Constraint half = split.assume(i).shown();
            gap.add(half.with(half.term().negate()));
            if (branch.equals(OptionalInt.of(i))) {
                builder.solutions(List.of(half), "the assumption");
            } else {
                builder.line(half, Part.RESULT, "");
            }
        }
        Term term = split.assume(0).term();
        return builder.add(new Layer.Area(gap, Part.THIN, "no lattice point is lost"))
                .landmark(term)
                .sceneAt(term, title, budget);
    }

    private Scene model(Step step, Model model) {
        SceneBuilder builder = new SceneBuilder(notation, step.system());
        List<Variable> axes = step.system().stream()
                .flatMap(fact -> SceneBuilder.axes(fact.term()).stream())
                .sorted(Comparator.comparing(variable -> variable.kind() == Variable.Kind.AUXILIARY))
                .toList();
        Slice slice = Slice.on(axes, model);
        builder.solutions(step.system().stream().map(Fact::shown).toList(), notation.sides());
        step.system().stream()
                .filter(fact -> !slice.restrict(fact.term()).isConstant())
                .limit(8)
                .forEach(builder::line);
        return builder.add(new Layer.Spot(model, Part.RESULT, "model"))
                .scene("Model", MathText.of(notation.sides() + " share a lattice point"), slice);
    }
}
