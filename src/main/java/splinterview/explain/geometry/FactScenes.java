package splinterview.explain.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.explain.Phrase;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The pictures of the steps that derive a fact, but for projections and splits. */
record FactScenes(Notation notation, List<Fact> system, Budget budget) {
    private static final String NAME = "Variables";
    private static final Variable VALUE = new Variable("value", Variable.Kind.INDEX);

    private SceneBuilder builder() {
        return new SceneBuilder(notation, system);
    }

    private SceneBuilder bareBuilder() {
        return new SceneBuilder(notation, List.of());
    }

    /** One fact and its integer solutions. A fact on one variable borrows a second axis from its neighbours. */
    Scene single(Fact fact, String lead) {
        if (fact.term().isConstant()) {
            return constant(fact);
        }
        List<Variable> axes = new ArrayList<>(SceneBuilder.axes(fact.term()));
        Variable first = axes.get(0);
        system.stream()
                .filter(other -> other.term().contains(first))
                .limit(8)
                .forEach(other -> axes.addAll(SceneBuilder.axes(other.term())));
        SceneBuilder builder = builder()
                .solutions(List.of(fact.shown()), "this fact")
                .line(fact)
                .landmark(fact.term());
        MathText title = MathText.of(lead).plus(builder.label(fact));
        return builder.scene(
                NAME,
                fact.shown().isContradiction() ? title.plus(" misses every lattice point") : title,
                Slice.on(axes, Witness.first(budget, Witness.onBoundary(fact.term()))));
    }

    /** A fact with no variable: its constant, beside the values that its relation allows. */
    private Scene constant(Fact fact) {
        Model value = new Model(Map.of(VALUE, fact.term().constant()));
        boolean fails = fact.shown().isContradiction();
        SceneBuilder builder = bareBuilder()
                .line(fact.shown().with(Term.of(VALUE)), notation.origin(fact), "")
                .landmark(Term.of(VALUE))
                .add(new Layer.Spot(value, fails ? Part.HOLE : Part.RESULT, ""));
        return builder.scene(
                NAME, builder.label(fact).plus(fails ? " is false" : " is true"), Slice.on(List.of(VALUE), value));
    }

    /** A stride's sub-lattice first, and then the equality with σ that stands for it. */
    List<Scene> hypothesis(Fact fact, Hypothesis given) {
        String says = notation.side().apply(given) + " says ";
        Scene plain = single(fact, says);
        if (!(given.source() instanceof Formula.Stride stride) || stride.term().isConstant()) {
            return List.of(plain);
        }
        MathText formula = SceneBuilder.LABELS.text(stride);
        Part part = notation.origin(fact);
        Scene lattice = bareBuilder()
                .add(new Layer.Points(PointSet.of(stride), part, Layer.Marker.DOT, "satisfies the stride", formula))
                .scene(
                        "Stride",
                        MathText.of(says).plus(formula),
                        Slice.on(SceneBuilder.axes(stride.term()), plain.slice().point()));
        return List.of(lattice, plain);
    }

    Scene tighten(Fact fact, Fact premise) {
        Term from = premise.term();
        Term to = fact.term();
        SceneBuilder builder = bareBuilder()
                .solutions(List.of(fact.shown()), "this fact")
                .add(new Layer.Area(
                        List.of(premise.shown(), Constraint.atMostZero(to.negate())),
                        Part.THIN,
                        "no lattice point is lost"))
                .line(premise)
                .line(fact.shown(), Part.RESULT, "")
                .add(new Layer.Slide(from, to))
                .landmark(to);
        return builder.sceneAt(to, MathText.of("Tighten slides the bound to the nearest lattice points"), budget);
    }

    Scene scale(Fact fact, Justification.Scale scale) {
        Term term = fact.term();
        return bareBuilder()
                .solutions(List.of(fact.shown()), "this fact")
                .line(fact)
                .landmark(term)
                .sceneAt(term, Phrase.sentence("Dividing {} by {} moves nothing", scale.premise(), scale.g()), budget);
    }

    /** Two facts, and their sum through the place where they cross. */
    Scene sum(Fact fact, Justification.Sum sum) {
        Term first = sum.first().term();
        Term second = sum.second().term();
        if (first.isConstant() && second.isConstant()) {
            return constant(fact);
        }
        SceneBuilder builder = builder()
                .solutions(List.of(sum.first().shown(), sum.second().shown()), "both facts")
                .line(sum.first())
                .line(sum.second())
                .landmark(second)
                .landmark(first);
        if (!fact.term().isConstant()) {
            builder.line(fact, Part.RESULT);
        }
        Model point = Witness.first(
                budget,
                Formula.and(Witness.onBoundary(second), Witness.onBoundary(fact.term())),
                Witness.onBoundary(second));
        List<Variable> axes = Stream.of(fact.term(), second, first)
                .flatMap(term -> SceneBuilder.axes(term).stream())
                .toList();
        Slice slice = sum.eliminated()
                .flatMap(x -> axes.stream()
                        .filter(other -> !other.equals(x))
                        .findFirst()
                        .map(other -> new Slice(other, Optional.of(x), point)))
                .orElse(Slice.on(axes, point));
        MathText lead = sum.eliminated()
                .map(x -> Phrase.sentence("Eliminating {} leaves ", x))
                .orElse(MathText.of("The sum is "));
        return builder.scene(NAME, lead.plus(builder.label(fact)), slice);
    }

    /** The lines on which σ is constant, across the pivot; and the mod-hat equality in the new coordinates. */
    List<Scene> rename(Fact fact, Justification.Rename rename) {
        Fact pivot = rename.pivot();
        Variable sigma = rename.sigma();
        Model point = Witness.first(budget, Witness.onBoundary(pivot.term()));
        List<Variable> axes = new ArrayList<>(List.of(rename.variable()));
        axes.addAll(SceneBuilder.axes(pivot.term()));
        Slice old = Slice.on(axes, point);
        Scene before = bareBuilder()
                .add(new Layer.Family(
                        rename.definition().negate(),
                        Optional.empty(),
                        Printer.name(sigma),
                        "one value of " + Printer.name(sigma)))
                .solutions(List.of(pivot.shown()), "the pivot")
                .line(pivot)
                .landmark(pivot.term())
                .scene("Before", Phrase.sentence("The new coordinate {} = {}", sigma, rename.definition()), old);
        // The mod-hat equality gives the old variable; putting that into the pivot is the same line, sheared.
        Term value = Terms.solve(fact.term(), rename.variable());
        Constraint sheared = Constraint.zero(pivot.term().replace(rename.variable(), value));
        Scene after = bareBuilder()
                .solutions(List.of(sheared), "the pivot")
                .line(sheared, Part.RESULT, "")
                .landmark(sheared.term())
                .scene(
                        "After",
                        Phrase.sentence("The same solutions, with {} = {}", rename.variable(), value),
                        Slice.on(
                                axes.stream()
                                        .map(axis -> axis.equals(rename.variable()) ? sigma : axis)
                                        .toList(),
                                point.with(sigma, point.value(rename.definition()))));
        return List.of(before, after);
    }
}
